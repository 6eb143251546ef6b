import { createReadStream } from 'node:fs'
import { UserError } from '@shared/messages'
import type { Span } from '@shared/time'
import { hasTransportError, PACKET_SIZE, packetPid, readPcr, startsPayloadUnit } from '../mpeg/packet'
import { PacketFramer } from '../mpeg/packet-framer'
import { Multiplex } from '../si/multiplex'
import { streamKind, type StreamKind } from '../si/stream-kind'
import { Pid } from '../si/tables/ids'
import type { Pmt } from '../si/tables/psi'
import { readError } from '../storage/file-error'
import { FileClock } from './file-clock'
import { readStamp, stampOffsets } from './pes-stamps'

const CHUNK_BYTES = 256 * 1024
/** Enough of a full multiplex to hold every PMT and some of each stream. */
const LOOK_BYTES = 16 * 1024 * 1024

/** A place from which reading can go on. */
export interface Bookmark {
  offset: number
  clock: FileClock
  pmt: Pmt
}

/** One service in a file. */
export interface ServiceFile {
  path: string
  /** The first in the file. It is taken to hold from the file's start. */
  pmt: Pmt
  /** Set where the capture lacks the PCR: this stream's time stamps are then the clock. */
  clockPid: number | null
  gaps: Span[]
  /** Where reading begins, if not at the file's start. */
  start?: Bookmark | undefined
  /** Awaited after each chunk, to leave the disk to others. */
  pause?: (() => Promise<void>) | undefined
}

async function* readChunks(path: string, start: number, signal: AbortSignal): AsyncGenerator<Buffer> {
  try {
    yield* createReadStream(path, { start, highWaterMark: CHUNK_BYTES, signal }) as AsyncIterable<Buffer>
  } catch (error) {
    throw readError(path, error)
  }
}

/** The first service with pictures, or else with sound. A recording has only one. */
export async function findService(path: string, gaps: Span[], signal: AbortSignal): Promise<ServiceFile> {
  const multiplex = new Multiplex()
  const pmts = new Map<number, Pmt | null>()
  const stamped = new Set<number>()
  const clocks = new Set<number>()
  multiplex.tables.on((table) => {
    for (const { serviceId } of table.kind === 'pat' ? table.programs : []) {
      if (pmts.has(serviceId)) continue
      pmts.set(serviceId, null)
      // A recording may begin while its service is off the air, with a PMT that lists nothing.
      multiplex.watchPmt(serviceId, (pmt) => pmts.get(serviceId)?.streams.length || pmts.set(serviceId, pmt))
    }
  })
  const framer = new PacketFramer((packets) => {
    multiplex.demultiplexer.push(packets)
    for (let at = 0; at < packets.length; at += PACKET_SIZE) {
      if (readPcr(packets, at) !== null) clocks.add(packetPid(packets, at))
      if (startsPayloadUnit(packets, at) && stampOffsets(packets, at).length > 0) stamped.add(packetPid(packets, at))
    }
  })
  const withStream = (kind: StreamKind): ServiceFile | undefined => {
    for (const pmt of pmts.values()) {
      const stream = pmt?.streams.find((candidate) => streamKind(candidate) === kind && stamped.has(candidate.pid))
      if (pmt && stream) return { path, pmt, gaps, clockPid: clocks.has(pmt.pcrPid) ? null : stream.pid }
    }
    return undefined
  }
  const best = (): ServiceFile | undefined => withStream('video') ?? withStream('audio')

  let size = 0
  for await (const chunk of readChunks(path, 0, signal)) {
    framer.push(chunk)
    size += chunk.length
    if (size >= LOOK_BYTES && (framer.packets === 0 || best())) break
  }
  framer.end()
  const found = best()
  if (found) return found
  if (size === 0) throw new UserError('export.emptyFile', { path })
  throw new UserError(framer.packets === 0 ? 'export.notTransportStream' : 'export.nothingToPlay', { path })
}

/** Goes through a file, keeping the service's PMT and clock up to date for each packet. */
export class ServiceReader {
  readonly clock: FileClock
  pmt: Pmt
  private offset: number

  constructor(private readonly file: ServiceFile) {
    this.clock = file.start?.clock.copy() ?? new FileClock(file.gaps)
    this.pmt = file.start?.pmt ?? file.pmt
    this.offset = file.start?.offset ?? 0
  }

  bookmark(): Bookmark {
    return { offset: this.offset, clock: this.clock.copy(), pmt: this.pmt }
  }

  /** Yields the time after each chunk, so that the caller can pass on what it has gathered, or stop. */
  async *read(onPacket: (bytes: Uint8Array, at: number) => void, signal: AbortSignal): AsyncGenerator<number> {
    const multiplex = new Multiplex()
    multiplex.watchPmt(this.pmt.serviceId, (pmt) => (this.pmt = pmt))
    let pmtPid: number | null = null
    const framer = new PacketFramer((packets) => {
      for (let at = 0; at < packets.length; at += PACKET_SIZE) {
        if (hasTransportError(packets, at)) continue
        const pid = packetPid(packets, at)
        if (pid === Pid.pat || pid === pmtPid) {
          multiplex.demultiplexer.push(packets.subarray(at, at + PACKET_SIZE))
          pmtPid = multiplex.pmtPid(this.pmt.serviceId)
        }
        if (pid === (this.file.clockPid ?? this.pmt.pcrPid)) this.tick(packets, at)
        onPacket(packets, at)
      }
    })
    for await (const chunk of readChunks(this.file.path, this.offset, signal)) {
      framer.push(chunk)
      this.offset += chunk.length
      yield this.clock.time
      await this.file.pause?.()
    }
    framer.end()
    yield this.clock.time
  }

  private tick(bytes: Uint8Array, at: number): void {
    const ticks = this.file.clockPid === null ? readPcr(bytes, at) : decodingStamp(bytes, at)
    if (ticks !== null) this.clock.tick(ticks)
  }
}

/** The DTS of the PES packet that starts here, which is its PTS if it has no other. */
export function decodingStamp(bytes: Uint8Array, at: number): number | null {
  const offset = startsPayloadUnit(bytes, at) ? stampOffsets(bytes, at).at(-1) : undefined
  return offset === undefined ? null : readStamp(bytes, offset)
}
