import type { Bridge, Reply, Topics } from '@shared/contract'
import { Emitter } from '@shared/emitter'
import { IPC } from '@shared/ipc'
import { contextBridge, ipcRenderer } from 'electron'

const changes = new Emitter<Partial<Topics>>()
let latest: Partial<Topics> | null = null

ipcRenderer.on(IPC.topics, (_event, topics: Partial<Topics>) => {
  latest = { ...latest, ...topics }
  changes.emit(topics)
})
ipcRenderer.send(IPC.subscribe)

/** The context bridge copies back whatever a listener returns, and throws if it cannot, as with Vue's proxies. */
function deliver(listener: (topics: Partial<Topics>) => void, topics: Partial<Topics>): void {
  try {
    listener(topics)
  } catch (error) {
    if (!String(error).includes('could not be cloned')) throw error
  }
}

const bridge: Bridge = {
  call: (name, input) => ipcRenderer.invoke(IPC.call, name, input) as Promise<Reply>,
  subscribe(listener) {
    if (latest) deliver(listener, latest)
    return changes.on((topics) => deliver(listener, topics))
  },
}

contextBridge.exposeInMainWorld('nownext', bridge)
