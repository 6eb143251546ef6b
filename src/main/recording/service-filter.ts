import type { Unsubscribe } from '@shared/emitter'
import { SECOND, type Instant } from '@shared/time'
import { NULL_PID, PACKET_SIZE, readPcr } from '../mpeg/packet'
import type { Multiplex } from '../si/multiplex'
import { streamKind } from '../si/stream-kind'
import { Pid } from '../si/tables/ids'
import type { Pmt } from '../si/tables/psi'
import { BlockBuilder, type Block } from './block'
import { ServiceTables } from './service-tables'

/** TS 101 211 §4.4 asks for the SDT and present/following at least every 2 s. */
const SERVICE_TABLE_INTERVAL = SECOND
/** Ticks come several times a second, so a longer wait for one was a gap and not reception. */
const LONGEST_BLOCK = 2 * SECOND
/** With no PCR, a capture's time moves only with the TDT, which may be 30 s apart. */
const LONGEST_UNPACED_BLOCK = 32 * SECOND
/** The header, the adaptation field's length and flags, and the PCR. */
const PCR_END = 12

/** One service of a multiplex as a transport stream of its own, in a block per tick. Its packets are unchanged. */
export class ServiceFilter {
  private readonly builder = new BlockBuilder()
  private readonly tables: ServiceTables
  private readonly clockOnly = new Uint8Array(PACKET_SIZE).fill(0xff)
  private readonly stops: Unsubscribe[]
  private streams: Unsubscribe[] = []
  private serviceTablesAt = -Infinity
  private paced = false

  constructor(
    private readonly multiplex: Multiplex,
    serviceId: number,
    private now: Instant,
    private readonly onBlock: (block: Block) => void,
    private readonly keepData = false,
  ) {
    this.tables = new ServiceTables(multiplex, serviceId)
    this.stops = [
      multiplex.watchPmt(serviceId, (pmt) => this.followPmt(pmt)),
      multiplex.tables.on((table) => {
        // With the broadcast's clock in it, the file can be opened as a capture.
        if (table.kind !== 'time' || this.builder.empty || this.builder.full) return
        this.builder.addTables([this.tables.packets(Pid.time, table.section.bytes)])
      }),
    ]
  }

  tick(now: Instant): void {
    this.cut(now)
    this.now = now
  }

  close(): void {
    for (const stop of [...this.stops, ...this.streams]) stop()
  }

  private cut(to: Instant): void {
    if (this.builder.empty) return
    const block = this.builder.finish(this.now, to)
    this.paced ||= block.pcr !== null
    block.to = Math.min(to, this.now + (this.paced ? LONGEST_BLOCK : LONGEST_UNPACED_BLOCK))
    this.onBlock(block)
  }

  private followPmt(pmt: Pmt): void {
    const { demultiplexer } = this.multiplex
    const { pcrPid } = pmt
    const pids = [
      ...new Set(pmt.streams.filter((stream) => this.keepData || streamKind(stream) !== 'data').map(({ pid }) => pid)),
    ]
    this.cut(this.now)
    this.tables.setProgram(pmt, pids)
    this.builder.expectPictures(pmt.streams.filter((stream) => streamKind(stream) === 'video').map(({ pid }) => pid))

    // The new watches come first, so that a stream in both versions is never let go.
    const previous = this.streams
    this.streams = pids.map((pid) =>
      demultiplexer.watchPackets(
        pid,
        (bytes, at, missing) => this.add(bytes, at, missing, pid === pcrPid),
        this.builder,
      ),
    )
    if (pcrPid !== NULL_PID && !pids.includes(pcrPid)) {
      this.streams.push(demultiplexer.watchPackets(pcrPid, (bytes, at) => this.addClock(bytes, at)))
    }
    for (const stop of previous) stop()
  }

  private add(bytes: Uint8Array, at: number, missing: number, carriesClock: boolean): void {
    const { builder } = this
    if (builder.full) this.cut(this.now)
    if (builder.empty) this.beginBlock()
    builder.addPacket(bytes, at, missing, carriesClock)
  }

  /** The clock may ride on another service's stream, whose payload stays out. */
  private addClock(bytes: Uint8Array, at: number): void {
    if (readPcr(bytes, at) === null) return
    const packet = this.clockOnly
    for (let offset = 0; offset < PCR_END; offset++) packet[offset] = bytes[at + offset]!
    packet[1]! &= ~0x40
    packet[3] = 0x20
    packet[4] = PACKET_SIZE - 5
    packet[5]! &= 0x90
    this.add(packet, 0, 0, true)
  }

  private beginBlock(): void {
    this.builder.addTables(this.tables.programPackets())
    if (Math.abs(this.now - this.serviceTablesAt) < SERVICE_TABLE_INTERVAL) return
    this.serviceTablesAt = this.now
    this.builder.addTables(this.tables.servicePackets())
  }
}
