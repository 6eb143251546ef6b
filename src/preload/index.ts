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

const bridge: Bridge = {
  call: (name, input) => ipcRenderer.invoke(IPC.call, name, input) as Promise<Reply>,
  subscribe(listener) {
    if (latest) listener(latest)
    return changes.on(listener)
  },
}

contextBridge.exposeInMainWorld('nownext', bridge)
