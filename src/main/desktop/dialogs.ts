import type { Message } from '@shared/messages'
import { dialog, shell, type OpenDialogOptions } from 'electron'
import type { Desktop } from '../engine/host'
import { openWindow } from './window'
import { say } from './wording'

const choosers = (): Record<Parameters<Desktop['choosePath']>[0], OpenDialogOptions> => ({
  capture: {
    title: say('desktop.chooseCapture'),
    properties: ['openFile'],
    filters: [
      { name: say('desktop.captureFiles'), extensions: ['ts', 'm2ts', 'mts', 'trp', 'tp', 'mpg', 'bin'] },
      { name: say('desktop.allFiles'), extensions: ['*'] },
    ],
  },
  xmltv: { title: say('xmltv.choose'), properties: ['openFile'] },
  folder: { title: say('desktop.chooseFolder'), properties: ['openDirectory', 'createDirectory'] },
  program: { title: say('desktop.chooseProgram'), properties: ['openFile'] },
})

// Each dialog belongs to the window: on macOS one with no window blocks the process, and so any recording.

export const desktop: Desktop = {
  async choosePath(what) {
    const { canceled, filePaths } = await dialog.showOpenDialog(openWindow(), choosers()[what])
    return canceled ? null : (filePaths[0] ?? null)
  },
  showInFolder: (path) => shell.showItemInFolder(path),
}

export async function confirmQuit(warning: Message): Promise<boolean> {
  const { response } = await dialog.showMessageBox(openWindow(), {
    type: 'warning',
    title: 'NowNext',
    message: say(warning),
    detail: say('desktop.quitDetail'),
    buttons: [say('desktop.keepRunning'), say('desktop.quitAnyway')],
    defaultId: 0,
    cancelId: 0,
  })
  return response === 1
}

export function showStartFailure(cause: Message): void {
  console.error(`${say('desktop.cannotStart')}: ${say(cause)}`)
  dialog.showErrorBox(say('desktop.cannotStart'), say(cause))
}
