import type { ByteStreamKind, DataComponent, DataKind, DataReport } from '@shared/data'
import { message } from '@shared/messages'
import type { Instant } from '@shared/time'
import { hasTransportError, isScrambled, NULL_PID, PACKET_SIZE, packetPid, PID_COUNT } from '../mpeg/packet'
import { Multiplex, type DecodingOptions } from '../si/multiplex'
import { TableId } from '../si/tables/ids'
import { findCarousels, type ReceivedCarousel } from './carousel/carousels'
import { suggestedContent } from './content'
import { LIMITS, MEBIBYTE } from './limits'
import { SectionRouter } from './section-router'
import { Signalling } from './signalling/signalling'
import type { Spool } from './spool'
import { ByteStreamReceiver } from './streams/byte-stream-receiver'

/** EN 300 468 table 1 reserves those below. */
const FIRST_DATA_PID = 0x20
const BYTE_STREAM_KINDS: DataKind[] = ['pipe', 'asynchronous', 'synchronous', 'synchronised', 'higherProtocol']

export interface DataOptions {
  spool: Spool
  now: () => Instant
  /** What an earlier reading of the same bytes has learnt. */
  signalling?: Signalling
  /** PIDs to save as pipes although nothing announces them. */
  pipes?: number[]
  decoding?: DecodingOptions
}

/** Receives all the data of one multiplex: what its tables announce, and what only its content gives away. */
export class DataReceiver {
  /** Its own, so that it sees every table from the start. Feed it through its framer. */
  readonly multiplex: Multiplex
  readonly signalling: Signalling
  private readonly router: SectionRouter
  private readonly streams = new Map<number, ByteStreamReceiver>()
  private readonly readers = new Map<number, { reads: 'sections' | ByteStreamKind; stop: () => void }>()
  private readonly packets = new Float64Array(PID_COUNT)
  private readonly lost = new Float64Array(PID_COUNT)
  private readonly scrambled = new Uint8Array(PID_COUNT)

  constructor(private readonly options: DataOptions) {
    const multiplex = new Multiplex(options.decoding)
    this.multiplex = multiplex
    this.signalling = options.signalling ?? new Signalling()
    this.router = new SectionRouter(this.signalling, options.spool, options.now)
    // Sections from a file of sections have no PID, and are filed under the one that none can have.
    multiplex.bareSections.on((bytes) => this.router.push(NULL_PID, bytes, multiplex.context))
    multiplex.packets.on((packets) => this.inspect(packets))
    multiplex.tables.on((table) => {
      if (table.kind === 'pat') for (const { pmtPid } of table.programs) this.read(pmtPid, 'sections')
      this.signalling.add(table, multiplex.context)
    })
    this.signalling.onChange = () => this.followSignalling()
    for (const pid of options.pipes ?? []) this.read(pid, 'pipe')
    this.followSignalling()
  }

  /** Passes on what was held back for a frame that will now never end. */
  end(): void {
    for (const receiver of this.router.mpe.values()) receiver.end()
  }

  carousels(): ReceivedCarousel[] {
    return findCarousels(this.router.downloads)
  }

  report(carousels = this.carousels()): DataReport {
    const { router, signalling } = this
    const ipStreams = [...router.mpe]
      .map(([pid, receiver]) => ({ pid, ...receiver.report() }))
      .sort((a, b) => a.pid - b.pid)
    const { budget } = router.downloads
    return {
      components: this.components(),
      carousels: carousels.map((carousel) => ({
        ...carousel,
        entries: carousel.entries.map(({ id, path, kind, state, size, mediaType, notes }) => ({
          id,
          path,
          kind,
          state,
          size,
          mediaType,
          notes,
        })),
      })),
      ipStreams,
      byteStreams: [...this.streams.values()].map(({ stream }) => ({ ...stream })).filter(({ bytes }) => bytes > 0),
      streamEvents: [...router.streamEvents],
      applications: signalling.applications(),
      platforms: signalling.platforms(),
      notes: [
        ...signalling.notes(),
        ...(router.downloads.crowded
          ? [message('data.tooManyModules', { modules: LIMITS.modules, lists: LIMITS.tableSections })]
          : []),
        ...(budget.exceeded ? [message('data.memoryFull', { limit: budget.limit / MEBIBYTE })] : []),
        ...(ipStreams.some(({ flows }) => flows.length >= LIMITS.flowsPerPid)
          ? [message('data.tooManyFlows', { limit: LIMITS.flowsPerPid })]
          : []),
      ],
    }
  }

  private components(): DataComponent[] {
    const announced = this.signalling.announcements()
    const found = new Map(this.router.kinds)
    for (const [pid, { stream }] of this.streams) if (stream.bytes > 0) found.set(pid, stream.kind)
    const pids = new Set([...found.keys(), ...[...announced].flatMap(([pid, { kind }]) => (kind ? pid : []))])
    pids.delete(NULL_PID)
    return [...pids]
      .sort((a, b) => a - b)
      .map((pid) => {
        const {
          services = [],
          componentTag = null,
          dataBroadcastId = null,
          label = '',
          notes = [],
          kind,
        } = announced.get(pid) ?? {}
        return {
          pid,
          kind: found.get(pid) ?? kind ?? 'other',
          services,
          componentTag,
          dataBroadcastId,
          label,
          notes,
          packets: this.packets[pid]!,
          lostPackets: this.lost[pid]!,
          scrambled: this.scrambled[pid] === 1,
          damagedSections: this.router.damaged.get(pid) ?? 0,
        }
      })
  }

  /** This sees a run before the demultiplexer does, so the packet that gives a PID away is read too. */
  private inspect(packets: Uint8Array): void {
    for (let at = 0; at < packets.length; at += PACKET_SIZE) {
      const pid = packetPid(packets, at)
      this.packets[pid]!++
      if (isScrambled(packets, at)) this.scrambled[pid] = 1
      if (pid < FIRST_DATA_PID || pid === NULL_PID) continue
      const content = suggestedContent(packets, at)
      if (content === null || this.readers.get(pid)?.reads === content) continue
      // A stream type that promises sections may be borrowed for PES packets.
      const free =
        !this.readers.has(pid) || (this.readers.get(pid)?.reads === 'sections' && !this.router.kinds.has(pid))
      if (free && !this.signalling.announcements().get(pid)?.isProgramme) this.read(pid, content)
    }
  }

  private followSignalling(): void {
    for (const [pid, { kind }] of this.signalling.announcements()) {
      if (!kind || this.options.pipes?.includes(pid)) continue
      if (BYTE_STREAM_KINDS.includes(kind)) this.read(pid, kind as ByteStreamKind)
      else if (!this.readers.has(pid)) this.read(pid, 'sections')
    }
    for (const [pid, receiver] of this.router.mpe)
      receiver.realTime = this.signalling.realTimeUse(pid) ?? receiver.realTime
  }

  private read(pid: number, reads: 'sections' | ByteStreamKind): void {
    const previous = this.readers.get(pid)
    if (previous?.reads === reads) return
    const stop = reads === 'sections' ? this.readSections(pid) : this.readBytes(pid, reads)
    this.readers.set(pid, { reads, stop })
    if (previous) return previous.stop()
    this.multiplex.demultiplexer.watchPackets(pid, (bytes, at, missing) => {
      this.lost[pid]! += Math.max(missing, Number(hasTransportError(bytes, at)))
    })
  }

  private readSections(pid: number): () => void {
    const { multiplex } = this
    return multiplex.demultiplexer.watchSections(pid, (bytes) => {
      if (bytes[0] === TableId.pmt) multiplex.pushSection(bytes, pid)
      else this.router.push(pid, bytes, multiplex.context)
    })
  }

  private readBytes(pid: number, kind: ByteStreamKind): () => void {
    const receiver = this.streams.get(pid) ?? new ByteStreamReceiver(pid, kind, this.options.spool)
    receiver.stream.kind = kind
    this.streams.set(pid, receiver)
    return this.multiplex.demultiplexer.watchPackets(pid, (bytes, at, missing) => receiver.push(bytes, at, missing))
  }
}
