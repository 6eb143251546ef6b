import { accessSync, constants, mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { explain } from '@shared/messages'
import { app, Menu } from 'electron'
import { defaultFolders, type Folders } from '../server/folders'
import { writeError } from '../storage/file-error'
import { showStartFailure } from './dialogs'
import { serveIpc } from './ipc'
import { lockDownPages } from './lockdown'
import { startedAtLogin } from './login-item'
import { fileAmong, openAsCapture } from './opened-files'
import { declarePageScheme, servePage } from './page-protocol'
import { keepWindowPlaceIn, openWindow, prepareWindow } from './window'
import { openWindowPlace } from './window-place'

function chosenFolders(): Folders {
  const folder = (name: keyof Folders): string =>
    resolve(app.commandLine.getSwitchValue(name) || defaultFolders()[name])
  return { data: folder('data'), recordings: folder('recordings') }
}

/** IndexedDB and the single-instance lock go here, so each data folder has its own. */
function keepWindowDataIn(dataFolder: string): void {
  const folder = join(dataFolder, 'window')
  // A lock that cannot be written would look like another instance, and the app would end without a word.
  try {
    mkdirSync(folder, { recursive: true })
    accessSync(folder, constants.W_OK)
  } catch (error) {
    throw writeError(dataFolder, error)
  }
  app.setPath('userData', folder)
}

async function start(): Promise<void> {
  const folders = chosenFolders()
  keepWindowDataIn(folders.data)
  if (!app.requestSingleInstanceLock()) return app.exit()
  declarePageScheme()
  // Chromium aborts when its GPU process keeps failing, as it does once a log-out has signalled every process at once.
  app.commandLine.appendSwitch('disable-gpu-process-crash-limit')
  // A second start, or macOS, may ask for the window or name a file before the engine is up.
  const asked: (string | null)[] = []
  let show = (path: string | null): void => void asked.push(path)
  app.on('second-instance', (_event, args, workingFolder) => show(fileAmong(args, workingFolder)))
  app.on('open-file', (_event, path) => show(path))
  // Without a listener Electron quits with its last window, and the engine must go on recording.
  app.on('window-all-closed', () => {})
  // Spares building Electron's own menu.
  Menu.setApplicationMenu(null)
  const [place] = await Promise.all([openWindowPlace(folders.data), app.whenReady()])
  keepWindowPlaceIn(place)
  lockDownPages()
  servePage(join(__dirname, '../renderer'))
  const hasWindow = !startedAtLogin()
  // The engine would keep this thread from serving the page, which has its own work to do meanwhile.
  const pageLoaded = hasWindow ? prepareWindow() : Promise.resolve()
  const host = pageLoaded.then(() => import('./host-engine'))
  const starting = host.then(({ startDesktopEngine }) => startDesktopEngine(folders, hasWindow))
  serveIpc(starting)
  const engine = await starting
  // The page gets its topics first, and draws while the tray and the menus are made.
  await nextTurn()
  const { hostEngine } = await host
  hostEngine(engine, folders)
  show = (path) => {
    openWindow()
    void openAsCapture(engine, path)
  }
  app.on('activate', openWindow)
  if (hasWindow || asked.length > 0) show(asked.findLast(Boolean) ?? fileAmong(process.argv, process.cwd()))
}

start().catch(async (error: unknown) => {
  await app.whenReady()
  showStartFailure(explain(error))
  app.exit(1)
})
