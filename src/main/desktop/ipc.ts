import type { Bridge } from '@shared/contract'
import type { Unsubscribe } from '@shared/emitter'
import { IPC } from '@shared/ipc'
import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent, type WebContents } from 'electron'
import { PAGE_URL } from './page-protocol'

export function isOwnPage({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean {
  return senderFrame === sender.mainFrame && senderFrame.url.startsWith(PAGE_URL)
}

/** Carries the contract to the preload script. */
export function serveIpc(engine: Bridge): void {
  const subscriptions = new WeakMap<WebContents, Unsubscribe>()

  ipcMain.handle(IPC.call, (event, name: unknown, input: unknown) => {
    if (!isOwnPage(event)) throw new Error("Only NowNext's own page may call the engine.")
    return engine.call(String(name), input)
  })

  ipcMain.on(IPC.subscribe, (event) => {
    if (!isOwnPage(event)) return
    const page = event.sender
    const unsubscribe = (): void => subscriptions.get(page)?.()
    // A page that is reloaded subscribes again.
    if (subscriptions.has(page)) unsubscribe()
    else page.once('destroyed', unsubscribe)
    subscriptions.set(
      page,
      engine.subscribe((topics) => {
        if (!page.isDestroyed() && page.getURL().startsWith(PAGE_URL)) page.send(IPC.topics, topics)
      }),
    )
  })
}
