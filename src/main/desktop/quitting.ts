import { app, powerMonitor } from 'electron'
import type { Engine } from '../engine/host'
import { confirmQuit } from './dialogs'
import type { Presence } from './presence'
import { saveWindowPlace } from './window'

/** Every way of ending closes the engine first. The user is warned; the system, which cannot answer, is not. */
export function handleQuitting(engine: Engine, presence: Presence): void {
  let ending = false
  let asking = false

  function end(): void {
    if (ending) return
    ending = true
    void Promise.allSettled([presence.close(), saveWindowPlace(), engine.close()]).then(() => app.exit())
  }

  async function askThenEnd(): Promise<void> {
    const warning = presence.quitWarning()
    asking = true
    try {
      if (!warning || (await confirmQuit(warning))) end()
    } finally {
      asking = false
    }
  }

  app.on('before-quit', (event) => {
    event.preventDefault()
    if (!asking) void askThenEnd()
  })
  powerMonitor.on('shutdown', end)
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, end)
}
