import type { Bridge } from '@shared/contract'
import type { Unsubscribe } from '@shared/emitter'
import { IPC, type TopicTexts } from '@shared/ipc'
import { ipcMain, type IpcMainEvent, type IpcMainInvokeEvent, type WebContents } from 'electron'
import { PAGE_URL } from './page-protocol'

export function isOwnPage({ sender, senderFrame }: IpcMainEvent | IpcMainInvokeEvent): boolean {
  return senderFrame === sender.mainFrame && senderFrame.url.startsWith(PAGE_URL)
}

/** Carries the contract to the preload script, which may ask before the engine has started. */
export function serveIpc(starting: Promise<Bridge>): void {
  const subscriptions = new WeakMap<WebContents, Unsubscribe>()

  function subscribe(engine: Bridge, page: WebContents): void {
    if (page.isDestroyed()) return
    const unsubscribe = (): void => subscriptions.get(page)?.()
    // A page that is reloaded subscribes again.
    if (subscriptions.has(page)) unsubscribe()
    else page.once('destroyed', unsubscribe)
    subscriptions.set(
      page,
      engine.subscribe((topics) => {
        if (page.isDestroyed() || !page.getURL().startsWith(PAGE_URL)) return
        const texts = Object.entries(topics).map(([name, value]) => [name, JSON.stringify(value)] as const)
        page.send(IPC.topics, Object.fromEntries(texts) satisfies TopicTexts)
      }),
    )
  }

  ipcMain.handle(IPC.call, async (event, name: unknown, input: unknown) => {
    if (!isOwnPage(event)) throw new Error("Only NowNext's own page may call the engine.")
    return (await starting).call(String(name), input)
  })

  ipcMain.on(IPC.subscribe, (event) => {
    // A failure to start is told by whoever started it.
    if (isOwnPage(event))
      void starting.then(
        (engine) => subscribe(engine, event.sender),
        () => undefined,
      )
  })
}
