import { z } from 'zod'
import type { Message } from '../messages'
import { settingsSchema, type Settings } from '../settings'
import type { Instant } from '../time'
import { request } from './define'

/** What the window shows: the user's tuners, the demo, or a capture file. Each has its own channels and guide. */
export interface Workspace {
  /** Names the workspace's Dexie database. */
  id: string
  kind: 'tuners' | 'demo' | 'capture'
  /** The capture's file name; empty for the other kinds. */
  name: string
  /** A capture's own "now", which stands still. Otherwise null. */
  frozenAt: Instant | null
  /** Add this to the computer's clock to get the broadcast's. It is 0 unless the computer's is wrong. */
  clockCorrection: number
}

export interface Notice {
  id: string
  /** `event` is news that passes, such as a finished recording. The others stay until dismissed or mended. */
  level: 'event' | 'warning' | 'error'
  time: Instant
  message: Message
}

export interface AppTopics {
  workspace: Workspace
  /** `desktop` is false under `nownext serve`, which has no file dialogs, file manager, tray or login item. */
  host: { desktop: boolean; version: string }
  settings: Settings
  notices: Notice[]
}

const path = z.string().min(1).max(4096)

export const appRequests = {
  'settings.update': request()(settingsSchema.partial()),
  'notices.dismiss': request()(z.object({ id: z.string() })),
  /** Resolves once the file is read and the workspace has changed. Bookings on the tuners go on meanwhile. */
  'capture.open': request()(z.object({ path })),
  'capture.close': request()(z.object({})),
  /** A native dialog; null if it was cancelled. */
  'host.choosePath': request<string | null>()(z.object({ what: z.enum(['capture', 'folder', 'program', 'xmltv']) })),
}
