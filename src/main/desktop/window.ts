import { join } from 'node:path'
import { BrowserWindow, nativeTheme, screen } from 'electron'
import type { StateFile } from '../storage/state-file'
import { APP_ICON } from './icons'
import { PAGE_URL } from './page-protocol'
import { placeOnScreens, SMALLEST_WINDOW, type WindowPlace } from './window-place'

/** Dragging a window reports every step. */
const SETTLING_MS = 400
/** A page that does not load must not hold up a recording. */
const PAGE_PATIENCE_MS = 1500

let place: StateFile<WindowPlace> | null = null
const unshown = new WeakSet<BrowserWindow>()

export function keepWindowPlaceIn(file: StateFile<WindowPlace>): void {
  place = file
}

export async function saveWindowPlace(): Promise<void> {
  const window = currentWindow()
  if (!window || unshown.has(window) || window.isMinimized() || window.isFullScreen()) return place?.settled()
  place?.setSoon({ bounds: window.getNormalBounds(), maximised: window.isMaximized() })
  await place?.settled()
}

function followPlace(window: BrowserWindow): void {
  let timer: NodeJS.Timeout | undefined
  const save = (): void => void saveWindowPlace()
  const saveSoon = (): void => {
    clearTimeout(timer)
    timer = setTimeout(save, SETTLING_MS)
  }
  window
    .on('resize', saveSoon)
    .on('move', saveSoon)
    .on('maximize', saveSoon)
    .on('unmaximize', saveSoon)
    .on('close', save)
}

export function currentWindow(): BrowserWindow | undefined {
  return BrowserWindow.getAllWindows()[0]
}

/** Loads the page unseen, since the theme is not yet known and the engine may fail to start. */
export function prepareWindow(): Promise<void> {
  const { webContents } = createWindow()
  return new Promise((resolve) => {
    webContents.once('dom-ready', resolve)
    setTimeout(resolve, PAGE_PATIENCE_MS)
  })
}

/** Brings the one window to the front, making it anew if it was closed. */
export function openWindow(): BrowserWindow {
  const window = currentWindow() ?? createWindow()
  if (unshown.delete(window)) {
    window.setBackgroundColor(nativeTheme.shouldUseDarkColors ? '#11141c' : '#f7f8fb')
    if (place?.value.maximised) window.maximize()
    followPlace(window)
  }
  if (window.isMinimized()) window.restore()
  window.show()
  return window
}

function createWindow(): BrowserWindow {
  const screens = screen.getAllDisplays().map(({ workArea }) => workArea)
  const window = new BrowserWindow({
    title: 'NowNext',
    icon: APP_ICON,
    ...placeOnScreens(place?.value.bounds ?? null, [screen.getPrimaryDisplay().workArea, ...screens]),
    minWidth: SMALLEST_WINDOW.width,
    minHeight: SMALLEST_WINDOW.height,
    autoHideMenuBar: true,
    show: false,
    webPreferences: {
      preload: join(__dirname, '../preload/index.js'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })
  unshown.add(window)
  // It rejects if the window is closed while it loads.
  window.loadURL(PAGE_URL).catch(() => {})
  return window
}
