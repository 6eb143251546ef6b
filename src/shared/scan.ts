import type { Message } from './messages'
import type { DeliverySystem } from './tuning'

/** In bytes. A list of every channel on four satellites has about a quarter of this. */
export const LIST_SIZE_LIMIT = 4 * 2 ** 20

/** The band plans, each with the system that a tuner needs for it. */
export const BANDS = {
  'dvbt-europe': 'dvbt',
  'dvbt-australia': 'dvbt',
  'dvbt-6mhz': 'dvbt',
  'dvbc-europe': 'dvbc',
  'isdbt-japan': 'isdbt',
  'isdbt-brazil': 'isdbt',
  atsc: 'atsc',
  'atsc-cable': 'atsc',
} as const satisfies Record<string, DeliverySystem>
export type Band = keyof typeof BANDS

/** The orbital positions whose home transponders are built in. */
export const SATELLITES = {
  '19.2E': 'Astra 1',
  '13E': 'Hot Bird',
  '28.2E': 'Astra 2',
  '23.5E': 'Astra 3',
  '4.8E': 'Astra 4A',
  '9E': 'Eutelsat 9B',
  '16E': 'Eutelsat 16A',
  '42E': 'Türksat',
  '160E': 'Optus D1',
  '0.8W': 'Thor',
  '5W': 'Eutelsat 5 West',
  '30W': 'Hispasat',
} as const
export type Satellite = keyof typeof SATELLITES

/** A tuner of the second generation also receives the first. One that has not said what it receives may try anything. */
export function canReceive(systems: readonly DeliverySystem[], system: DeliverySystem): boolean {
  return system === 'named' || systems.length === 0 || systems.some((own) => own === system || own === `${system}2`)
}

export interface ListProblem {
  line: number
  cause: Message
}

export interface ListSummary {
  multiplexCount: number
  channelCount: number
  /** Those whose DiSEqC position the user must give. An empty name stands for one that the list does not name. */
  satellites: string[]
  problemCount: number
  /** The first of them. */
  problems: ListProblem[]
}

export interface FoundMultiplex {
  /** Its tuning, in words. */
  name: string
  quality: number | null
  channels: string[]
}

export interface ScanStatus {
  sourceId: string
  state: 'running' | 'done' | 'cancelled'
  tried: number
  /** It grows as networks name more multiplexes. */
  total: number
  /** What is being tried, in words. Empty while every tuner has better things to do. */
  trying: string[]
  found: FoundMultiplex[]
  /** Why nothing has been found, or why some multiplexes could not be tried. */
  problem: Message | null
}
