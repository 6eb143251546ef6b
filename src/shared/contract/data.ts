import { z } from 'zod'
import type { DataReport, IpLocation } from '../data'
import type { Message } from '../messages'
import { request } from './define'

const path = z.string().min(1).max(4096)
const pid = z.number().int().min(0).max(0x1fff)
const session = z.object({ id: z.string() })

const dataSourceSchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('live'), multiplexId: z.string() }),
  z.object({ kind: z.literal('recording'), recordingId: z.string() }),
  z.object({ kind: z.literal('file'), path }),
  /** The capture that the window shows. */
  z.object({ kind: z.literal('workspace') }),
])
export type DataSource = z.infer<typeof dataSourceSchema>

const dataItemSchema = z.discriminatedUnion('kind', [
  /** With no entry, all of it. */
  z.object({ kind: z.literal('carousel'), carouselId: z.string(), entryId: z.string().optional() }),
  z.object({ kind: z.literal('datagrams'), pid }),
  z.object({ kind: z.literal('flow'), pid, flowId: z.string(), form: z.enum(['pcap', 'payload']) }),
  z.object({ kind: z.literal('stream'), pid }),
])
export type DataItem = z.infer<typeof dataItemSchema>

export interface DataProgress {
  /** `waiting` is live, with no signal yet or no tuner. After `failed`, what was received can still be saved. */
  state: 'reading' | 'waiting' | 'receiving' | 'done' | 'failed'
  /** Of a file. */
  fraction: number | null
  problem: Message | null
}

export interface DataView extends DataProgress {
  report: DataReport
}

export type Preview =
  | { kind: 'text'; text: string; cut: boolean }
  | { kind: 'picture'; mediaType: string; base64: string }
  | { kind: 'binary' | 'tooLarge' }

/** Each page has a session of its own, and asks for its state, so that two browsers do not disturb each other. */
export const dataRequests = {
  'data.multiplexes': request<{ id: string; channels: string[] }[]>()(z.object({})),
  /** Gives the session's id. */
  'data.open': request<string>()(dataSourceSchema),
  /** A live session that is not read for a while lets go of its tuner, until it is read again. */
  'data.read': request<DataView>()(session),
  'data.preview': request<Preview>()(session.extend({ carouselId: z.string(), entryId: z.string() })),
  /** By the INT, best match first. */
  'data.resolve': request<IpLocation[]>()(session.extend({ address: z.string().trim().max(100) })),
  /** Into a folder of the computer that runs the engine. Nothing there is overwritten. */
  'data.save': request<{ path: string; files: number }>()(session.extend({ item: dataItemSchema, folder: path })),
  'data.close': request()(session),
}
