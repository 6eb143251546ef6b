import { accessSync, constants, mkdirSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { explain } from '@shared/messages'
import { SECOND } from '@shared/time'
import { app, Menu } from 'electron'
import { version } from '../../../package.json'
import { startEngine } from '../engine/engine'
import { defaultFolders, type Folders } from '../server/folders'
import { writeError } from '../storage/file-error'
import { desktop, showStartFailure } from './dialogs'
import { serveIpc } from './ipc'
import { lockDownPages } from './lockdown'
import { startedAtLogin } from './login-item'
import { ApplicationMenu } from './menu'
import { fileAmong, openAsCapture } from './opened-files'
import { declarePageScheme, servePage } from './page-protocol'
import { Presence } from './presence'
import { handleQuitting } from './quitting'
import { keepWindowPlaceIn, openWindow, prepareWindow } from './window'
import { openWindowPlace } from './window-place'

const WINDOW_HEAD_START = 3 * SECOND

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
  // macOS names the file by an event, which may come before the engine is up.
  let firstFile = fileAmong(process.argv, process.cwd())
  app.once('open-file', (_event, path) => (firstFile = path))
  // Without a listener Electron quits with its last window, and the engine must go on recording.
  app.on('window-all-closed', () => {})
  // Spares building Electron's own menu.
  Menu.setApplicationMenu(null)
  await app.whenReady()
  keepWindowPlaceIn(await openWindowPlace(folders.data))
  lockDownPages()
  servePage(join(__dirname, '../renderer'))
  const hasWindow = !startedAtLogin()
  if (hasWindow) prepareWindow()

  const starting = startEngine({
    dataFolder: folders.data,
    defaultRecordingsFolder: folders.recordings,
    version,
    desktop,
    headStart: hasWindow ? WINDOW_HEAD_START : 0,
    startDemo: async (options) => (await import('../simulator/demo')).startDemo(options),
  })
  serveIpc(starting)
  const engine = await starting
  // Electron's own answer is a dialog that blocks the process, and so every recording, until someone closes it.
  process.on('uncaughtException', (error) => {
    console.error(error)
    engine.warn('unexpected', explain(error))
  })
  handleQuitting(engine, new Presence(engine, folders, new ApplicationMenu()))
  const show = (path: string | null): void => {
    openWindow()
    void openAsCapture(engine, path)
  }
  app.on('second-instance', (_event, args, workingFolder) => show(fileAmong(args, workingFolder)))
  app.on('open-file', (_event, path) => show(path)).on('activate', openWindow)
  if (hasWindow) show(firstFile)
}

start().catch(async (error: unknown) => {
  await app.whenReady()
  showStartFailure(explain(error))
  app.exit(1)
})
