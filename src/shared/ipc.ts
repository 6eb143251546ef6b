/** The channels over which the preload script carries the contract, and the native menu's dealings with the page. */
export const IPC = {
  call: 'nownext:call',
  subscribe: 'nownext:subscribe',
  topics: 'nownext:topics',
  menuViews: 'nownext:menu-views',
  menuCommand: 'nownext:menu-command',
} as const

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
