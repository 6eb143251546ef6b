import { app, session } from 'electron'
import { PAGE_URL } from './page-protocol'

/** The page shows broadcast text, so it gets no way out: no navigation, no new window, no permission but full screen. */
export function lockDownPages(): void {
  session.defaultSession.setPermissionRequestHandler((_contents, permission, grant) =>
    grant(permission === 'fullscreen'),
  )
  session.defaultSession.setPermissionCheckHandler(() => false)
  // The spelling checker would fetch its dictionaries from the internet.
  session.defaultSession.setSpellCheckerLanguages([])
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.on('will-navigate', (event, url) => {
      const reload = url.split('#')[0] === PAGE_URL
      if (!reload) event.preventDefault()
    })
  })
}
