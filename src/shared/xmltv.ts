import type { Message } from './messages'
import type { Instant } from './time'

export interface XmltvChannel {
  id: string
  names: string[]
}

/** What an import found. */
export interface XmltvOutcome {
  time: Instant
  /** Those that were kept for the user's channels. */
  programmes: number
  channels: XmltvChannel[]
  /** The file's channel id, by ours. */
  matches: Record<string, string>
  /** Faults that were passed over. */
  notes: Message[]
}
