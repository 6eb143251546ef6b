import { explain } from '@shared/messages'
import { SECOND } from '@shared/time'
import { version } from '../../../package.json'
import { startEngine } from '../engine/engine'
import type { Engine } from '../engine/host'
import type { Folders } from '../server/folders'
import { desktop } from './dialogs'
import { ApplicationMenu } from './menu'
import { Presence } from './presence'
import { handleQuitting } from './quitting'

/** How long the cached guide may wait to be read, while the window draws the stored one. */
const WINDOW_HEAD_START = 3 * SECOND

export function startDesktopEngine(folders: Folders, hasWindow: boolean): Promise<Engine> {
  return startEngine({
    dataFolder: folders.data,
    defaultRecordingsFolder: folders.recordings,
    version,
    desktop,
    headStart: hasWindow ? WINDOW_HEAD_START : 0,
    startDemo: async (options) => (await import('../simulator/demo')).startDemo(options),
  })
}

/** Gives it the tray, the menus, and a safe way to end. */
export function hostEngine(engine: Engine, folders: Folders): void {
  // Electron's own answer is a dialog that blocks the process, and so every recording, until someone closes it.
  process.on('uncaughtException', (error) => {
    console.error(error)
    engine.warn('unexpected', explain(error))
  })
  handleQuitting(engine, new Presence(engine, folders, new ApplicationMenu()))
}
