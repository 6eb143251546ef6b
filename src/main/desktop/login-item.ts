import { app } from 'electron'
import type { Folders } from '../server/folders'
import { setAutostart } from './autostart'

export function startedAtLogin(): boolean {
  if (process.platform === 'darwin' && app.getLoginItemSettings().wasOpenedAtLogin) return true
  return app.commandLine.hasSwitch('background')
}

export async function setLoginItem(wanted: boolean, folders: Folders): Promise<void> {
  // An AppImage runs from a folder that is gone when it ends.
  const path = process.env.APPIMAGE ?? process.execPath
  const args = [
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ...(process.defaultApp ? [app.getAppPath()] : []),
    '--background',
    // The login session may lack the variables that chose these.
    `--data=${folders.data}`,
    `--recordings=${folders.recordings}`,
  ]
  if (process.platform === 'linux') return setAutostart(app.getPath('appData'), wanted ? [path, ...args] : null)
  // Windows joins the arguments as they are; macOS takes none.
  app.setLoginItemSettings({ openAtLogin: wanted, path, args: args.map((argument) => `"${argument}"`) })
}
