import { join } from 'node:path'
import { BrowserWindow, Menu, nativeTheme } from 'electron'
import { APP_ICON } from './icons'
import { PAGE_URL } from './page-protocol'

export function currentWindow(): BrowserWindow | undefined {
  return BrowserWindow.getAllWindows()[0]
}

/** Brings the one window to the front, making it anew if it was closed. */
export function openWindow(): BrowserWindow {
  const window = currentWindow() ?? createWindow()
  if (window.isMinimized()) window.restore()
  window.show()
  return window
}

function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    title: 'NowNext',
    icon: APP_ICON,
    width: 1280,
    height: 800,
    minWidth: 900,
    minHeight: 600,
    autoHideMenuBar: true,
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#111318' : '#ffffff',
    webPreferences: {
      preload: join(__dirname, '../preload/index.js'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  // It rejects if the window is closed while it loads.
  window.loadURL(PAGE_URL).catch(() => {})
  return window
}

/** Electron's own menu, without its Help, which is about Electron. */
export function setApplicationMenu(): void {
  const roles = ['fileMenu', 'editMenu', 'viewMenu', 'windowMenu'] as const
  const menus = process.platform === 'darwin' ? (['appMenu', ...roles] as const) : roles
  Menu.setApplicationMenu(Menu.buildFromTemplate(menus.map((role) => ({ role }))))
}
