import { app, Menu, Tray } from 'electron'
import { trayIcon, type TrayState } from './icons'
import { say } from './wording'

const LONGEST_LINE = 90

function shorten(line: string): string {
  const characters = [...line.replace(/\s+/g, ' ')]
  return characters.length > LONGEST_LINE ? `${characters.slice(0, LONGEST_LINE).join('')}…` : characters.join('')
}

export class StatusIcon {
  private readonly tray = new Tray(trayIcon('idle'))
  private shown = ''

  constructor(private readonly openWindow: () => void) {
    // On macOS a click opens the menu.
    if (process.platform !== 'darwin') this.tray.on('click', openWindow)
  }

  show(state: TrayState, status: string[]): void {
    const lines = status.map(shorten)
    // Setting a menu closes it if it is open.
    const showing = JSON.stringify([state, lines, say('desktop.open')])
    if (showing === this.shown) return
    this.shown = showing

    this.tray.setImage(trayIcon(state))
    this.tray.setToolTip(['NowNext', ...lines].join('\n'))
    this.tray.setContextMenu(
      Menu.buildFromTemplate([
        // A single & would mark a shortcut key.
        ...lines.map((line) => ({ label: line.replaceAll('&', '&&'), enabled: false })),
        { type: 'separator' },
        { label: say('desktop.open'), click: this.openWindow },
        { label: say('desktop.quit'), click: () => app.quit() },
      ]),
    )
  }
}
