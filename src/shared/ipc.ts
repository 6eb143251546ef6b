import type { Bridge } from './contract'
import type { Unsubscribe } from './emitter'

/** The channels over which the preload script carries the contract, and the native menu's dealings with the page. */
export const IPC = {
  call: 'nownext:call',
  subscribe: 'nownext:subscribe',
  topics: 'nownext:topics',
  menuViews: 'nownext:menu-views',
  menuCommand: 'nownext:menu-command',
} as const

/** Each topic as JSON. Text crosses into the page many times faster than a thousand channels' objects. */
export type TopicTexts = Record<string, string>

/** What the preload script gives the page. */
export interface WindowBridge extends Pick<Bridge, 'call'> {
  subscribe(listener: (topics: TopicTexts) => void): Unsubscribe
}

export type MenuCommand = { kind: 'view'; id: string } | { kind: 'search' | 'openCapture' | 'shortcuts' }

export interface MenuView {
  id: string
  label: string
}

export interface MenuBridge {
  /** The menu lists the sidebar's views, which only the page knows. */
  listViews(views: MenuView[]): void
  onCommand(listener: (command: MenuCommand) => void): void
}
