import { join } from 'node:path'

export type TrayState = 'idle' | 'recording' | 'attention'

const folder = join(__dirname, '../../resources')

export const APP_ICON = join(folder, 'icon.png')

export function trayIcon(state: TrayState): string {
  return join(folder, 'tray', `${state}.png`)
}
