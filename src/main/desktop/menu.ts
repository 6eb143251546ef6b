import { IPC, type MenuCommand, type MenuView } from '@shared/ipc'
import { app, ipcMain, Menu, type MenuItemConstructorOptions as Item } from 'electron'
import { z } from 'zod'
import { isOwnPage } from './ipc'
import { currentWindow, openWindow } from './window'
import { say } from './wording'

const viewsSchema = z.array(z.object({ id: z.string().max(100), label: z.string().max(200) })).max(50)
const NUMBERED_VIEWS = 9
const SEPARATOR: Item = { type: 'separator' }

type EditRole = 'undo' | 'redo' | 'cut' | 'copy' | 'paste' | 'selectAll'
type WindowRole = 'close' | 'zoomIn' | 'zoomOut' | 'resetZoom' | 'togglefullscreen' | 'reload'

/** Electron's own labels are English whatever the language. */
const standard = (role: EditRole | WindowRole): Item => ({ role, label: say(`menu.${role}`) })

/** The menu bar. What it does in the page, it asks the page to do. */
export class ApplicationMenu {
  private views: MenuView[] = []
  /** Chosen with no window open, as macOS allows. The new page gets it once it lists its views. */
  private waiting: MenuCommand | null = null

  constructor() {
    ipcMain.on(IPC.menuViews, (event, views: unknown) => {
      if (!isOwnPage(event)) return
      this.views = viewsSchema.safeParse(views).data ?? []
      this.draw()
      if (this.waiting) event.sender.send(IPC.menuCommand, this.waiting)
      this.waiting = null
    })
    this.draw()
  }

  draw(): void {
    const onMac = process.platform === 'darwin'
    const quit: Item = { label: say('desktop.quit'), accelerator: 'CmdOrCtrl+Q', click: () => app.quit() }
    const menus: Item[] = [
      {
        label: say('menu.file'),
        submenu: [
          this.item(say('menu.openCapture'), 'CmdOrCtrl+O', { kind: 'openCapture' }),
          this.item(say('menu.settings'), 'CmdOrCtrl+,', { kind: 'view', id: 'settings' }),
          SEPARATOR,
          standard('close'),
          ...(onMac ? [] : [quit]),
        ],
      },
      {
        label: say('menu.edit'),
        submenu: [
          ...(['undo', 'redo', 'cut', 'copy', 'paste', 'selectAll'] as const).map(standard),
          SEPARATOR,
          this.item(say('menu.search'), 'CmdOrCtrl+F', { kind: 'search' }),
        ],
      },
      {
        label: say('menu.view'),
        submenu: (['zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen', 'reload'] as const).map(standard),
      },
      {
        label: say('menu.go'),
        submenu: this.views.map(({ id, label }, index) =>
          this.item(label, index < NUMBERED_VIEWS ? `CmdOrCtrl+${index + 1}` : undefined, { kind: 'view', id }),
        ),
      },
      ...(onMac ? [{ role: 'windowMenu' } as const] : []),
      {
        label: say('menu.help'),
        submenu: [this.item(say('menu.shortcuts'), 'F1', { kind: 'shortcuts' })],
      },
    ]
    Menu.setApplicationMenu(Menu.buildFromTemplate(onMac ? [{ role: 'appMenu' }, ...menus] : menus))
  }

  private item(label: string, accelerator: string | undefined, command: MenuCommand): Item {
    const click = (): void => {
      if (currentWindow()) return openWindow().webContents.send(IPC.menuCommand, command)
      this.waiting = command
      openWindow()
    }
    return { label, accelerator, click }
  }
}
