import type { Bridge, Reply, Topics } from '@shared/contract'
import { Emitter } from '@shared/emitter'
import { IPC, type MenuBridge, type MenuCommand } from '@shared/ipc'
import { contextBridge, ipcRenderer } from 'electron'

const changes = new Emitter<Partial<Topics>>()
let latest: Partial<Topics> | null = null

ipcRenderer.on(IPC.topics, (_event, topics: Partial<Topics>) => {
  latest = { ...latest, ...topics }
  changes.emit(topics)
})
ipcRenderer.send(IPC.subscribe)

// The context bridge copies back whatever a listener returns, so listeners must return nothing.

const bridge: Bridge = {
  call: (name, input) => ipcRenderer.invoke(IPC.call, name, input) as Promise<Reply>,
  subscribe(listener) {
    if (latest) listener(latest)
    return changes.on(listener)
  },
}

const menu: MenuBridge = {
  listViews: (views) => ipcRenderer.send(IPC.menuViews, views),
  onCommand: (listener) => void ipcRenderer.on(IPC.menuCommand, (_event, command: MenuCommand) => listener(command)),
}

contextBridge.exposeInMainWorld('nownext', bridge)
contextBridge.exposeInMainWorld('nownextMenu', menu)
