import type { Reply } from '@shared/contract'
import { Emitter } from '@shared/emitter'
import { IPC, type MenuBridge, type MenuCommand, type TopicTexts, type WindowBridge } from '@shared/ipc'
import { contextBridge, ipcRenderer } from 'electron'

const changes = new Emitter<TopicTexts>()
let latest: TopicTexts | null = null

ipcRenderer.on(IPC.topics, (_event, topics: TopicTexts) => {
  latest = { ...latest, ...topics }
  changes.emit(topics)
})
ipcRenderer.send(IPC.subscribe)

// The context bridge copies back whatever a listener returns, so listeners must return nothing.

const bridge: WindowBridge = {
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
