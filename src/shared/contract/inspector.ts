import { z } from 'zod'
import type { Message } from '../messages'
import type { Standard } from '../standard'
import { request } from './define'

export type Json = string | number | boolean | null | Json[] | JsonObject
export interface JsonObject {
  [name: string]: Json
}

/** `access` is conditional access, and `unlisted` a PID that no PAT, CAT or PMT names. */
export type PidUse =
  'tables' | 'video' | 'audio' | 'subtitles' | 'teletext' | 'data' | 'clock' | 'access' | 'stuffing' | 'unlisted'

interface Figures {
  packets: number
  /** Bits a second, on average. Null where the stream has no PCR to time it by. */
  bitRate: number | null
  continuityErrors: number
  transportErrors: number
  damagedSections: number
}

export interface PidFigures extends Figures {
  pid: number
  use: PidUse
  serviceIds: number[]
  language: string | null
  scrambledPackets: number
  hasPcr: boolean
}

export interface StreamFigures extends Figures {
  standard: Standard
  seconds: number | null
  skippedBytes: number
  pids: PidFigures[]
}

/** The sections of one table_id on one PID. */
export interface TableGroup {
  key: number
  pid: number | null
  tableId: number
  name: string
  sections: number
}

export interface InspectorReport extends StreamFigures {
  /** `read` is for a capture that has been read to its end. */
  state: 'waiting' | 'reading' | 'read'
  problem: Message | null
  serviceNames: Record<number, string>
  tables: TableGroup[]
}

export interface InspectorTarget {
  id: string
  name: string
  /** The first few. */
  channelNames: string[]
}

export const SECTIONS_PER_PAGE = 25

const targetId = z.string().max(200)

export const inspectorRequests = {
  /** The open capture, or else every multiplex. */
  'inspector.targets': request<InspectorTarget[]>()(z.object({})),
  /** The first call takes a tuner. It is given back a few seconds after the last. */
  'inspector.report': request<InspectorReport>()(z.object({ targetId })),
  'inspector.sections': request<JsonObject[]>()(
    z.object({ targetId, key: z.number().int(), from: z.number().int().min(0) }),
  ),
  /** Gives the tuner back at once. */
  'inspector.leave': request()(z.object({ targetId })),
}
