import { z } from 'zod'
import { HIGHEST_CHANNEL_NUMBER, type Channel, type LineupEntry } from '../channel'
import type { Message } from '../messages'
import type { ListSummary, ScanStatus } from '../scan'
import { listFileSchema, scanPlanSchema } from '../scan-plan'
import { sourceConfigSchema, type Signal, type SourceConfig, type SourceKind } from '../source'
import { request } from './define'

/** In rising order of precedence. */
export type TunerPurpose = 'guide' | 'inspect' | 'scan' | 'data' | 'watch' | 'live' | 'recording'

export interface TunerStatus {
  id: string
  sourceName: string
  /** Counts from 1 within its source. */
  number: number
  /** Empty while the tuner is idle. */
  purposes: TunerPurpose[]
  /** The multiplex, in words. */
  tunedTo: string | null
  signal: Signal | null
  problem: Message | null
}

export interface TunerTopics {
  /** Those that are not hidden, in the order in which they are shown. */
  channels: Channel[]
  /** The station's channels with the hidden and the lost, and whose regional variants come first. */
  lineup: { entries: LineupEntry[]; region: string | null }
  /** The latest scan of each source. */
  scans: ScanStatus[]
  /** The user's own devices. While there is none, the demo runs. */
  sources: SourceConfig[]
  tuners: TunerStatus[]
}

const id = z.string().max(4000)
const sourceKind = z.enum(['satip', 'hdhomerun', 'local', 'command', 'mirakurun', 'stream'] satisfies SourceKind[])
const channelNumber = z.object({
  number: z.number().int().min(1).max(HIGHEST_CHANNEL_NUMBER),
  minorNumber: z.number().int().min(0).max(HIGHEST_CHANNEL_NUMBER).nullable(),
})

export const tunerRequests = {
  /** Searches the network and this computer. Nothing else does. */
  'sources.discover': request<{ found: SourceConfig[]; problems: Message[] }>()(z.object({})),
  /** Asks the device at a typed address what it is. Nothing is kept. */
  'sources.identify': request<SourceConfig>()(z.object({ kind: sourceKind, address: z.string().trim().min(1) })),
  /** Adds a source, or changes the one with its id. The first ends the demo. */
  'sources.save': request()(sourceConfigSchema),
  /**
   * Tunes to the multiplex of a `satip://host[:port]/?<query>` address and, if it is received, keeps the server as a
   * source. The other multiplexes of its network are then found from the NIT.
   */
  'sources.add': request()(
    z.object({ address: z.string().trim().min(1).max(2000), tunerCount: z.number().int().min(1).max(64) }),
  ),
  'sources.remove': request()(z.object({ id: z.string() })),

  /** Takes the place of a scan that the source is running. A `patient` one waits long for each signal. */
  'scan.start': request()(z.object({ sourceId: id, plan: scanPlanSchema, patient: z.boolean().optional() })),
  'scan.cancel': request()(z.object({ sourceId: id })),
  'scan.readList': request<ListSummary>()(listFileSchema),

  'channels.mark': request()(
    z.object({ ids: z.array(id), favourite: z.boolean().optional(), hidden: z.boolean().optional() }),
  ),
  /** Null goes back to the broadcaster's number. */
  'channels.renumber': request()(z.object({ id, to: channelNumber.nullable() })),
  'channels.move': request()(z.object({ id, toPlaceOf: id })),
  'channels.preferRegion': request()(z.object({ region: z.string().max(1000).nullable() })),
  'channels.restoreNumbering': request()(z.object({})),
  'channels.deleteLost': request()(z.object({})),
  'channels.exportM3u': request<{ text: string; leftOut: number }>()(z.object({})),
}
