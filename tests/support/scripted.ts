import { readFileSync } from 'node:fs'
import { BitWriter } from '@main/mpeg/bit-writer'
import { SectionPacketiser } from '@main/mpeg/section-writer'
import * as tables from '@main/simulator/tables'
import type { GuideEvent, PdcLabel, TimedEvent } from '@shared/event'

export const NETWORK = 0x2000
/** Milliseconds from one video packet to the next. */
export const SLICE = 500

/** A moment on the scripted evening, in UTC. */
export function at(time: string): number {
  return Date.parse(`2031-03-14T${time.padEnd(8, ':00')}Z`)
}

export function guideEvent(fields: Partial<GuideEvent> = {}): TimedEvent {
  const facts = { summary: '', description: '', items: [], genres: [], badges: [], minimumAge: null, scrambled: false }
  const marks = { pdc: null, programmeCrid: null, seriesCrid: null }
  return { eventId: 1, start: at('20:00'), duration: 1800, title: 'Film', ...facts, ...marks, ...fields } as TimedEvent
}

export interface Listed {
  eventId: number
  start: number | null
  duration: number | null
  title: string
  summary?: string
  status?: number
  pdc?: PdcLabel
  crid?: string
  seriesCrid?: string
  descriptors?: Uint8Array[]
}

export function eitEvent({ eventId, start, duration, status = 0, ...event }: Listed) {
  const crids = [
    ...(event.crid ? [{ type: 1, crid: event.crid }] : []),
    ...(event.seriesCrid ? [{ type: 2, crid: event.seriesCrid }] : []),
  ]
  const descriptors = [
    tables.shortEventDescriptor('eng', event.title, event.summary ?? ''),
    ...(event.pdc ? [tables.pdcDescriptor(event.pdc)] : []),
    ...(crids.length > 0 ? [tables.contentIdentifierDescriptor(crids)] : []),
    ...(event.descriptors ?? []),
  ]
  return { eventId, start: start!, duration, runningStatus: status, descriptors }
}

/** What one service sends at each moment. */
export interface ServiceScript {
  serviceId: number
  schedule?(time: number): Listed[]
  presentFollowing?(time: number): [Listed | null, Listed | null] | null
  /** Data units of teletext or VPS. */
  vbi?(time: number): Uint8Array | null
  rst?(time: number): { eventId: number; status: number } | null
  videoPid?(time: number): number
  pmtPid?: number
  scrambled?(time: number): boolean
  /** The video packet is counted, and never arrives. */
  lost?(time: number): boolean
}

/** Present/following of a broadcaster who signals truthfully that each event is on from the given moment. */
export function running(
  order: [onFrom: number, event: Listed][],
  statuses = [4, 1],
): ServiceScript['presentFollowing'] {
  return (time) => {
    const index = order.findLastIndex(([from]) => from <= time)
    const listed = (offset: number) => {
      const event = order[index + offset]?.[1]
      return event ? { status: statuses[offset], ...event } : null
    }
    return [listed(0), listed(1)]
  }
}

/** Each video packet holds the moment at which it was sent, so that a recording can be checked without its sidecar. */
function videoPacket(pid: number, counter: number, time: number, scrambled: boolean): Uint8Array {
  const packet = Buffer.alloc(188, 0xaa)
  const pcr = (time * 90) % 2 ** 33
  packet.set([0x47, pid >> 8, pid & 0xff, (scrambled ? 0xb0 : 0x30) | (counter & 15), 7, 0x10])
  packet.writeUInt32BE(Math.floor(pcr / 2), 6)
  packet.writeUInt16BE((pcr % 2) * 0x8000 + 0x7e00, 10)
  packet.write('TIME', 12)
  packet.writeDoubleBE(time, 16)
  return packet
}

function vbiPacket(pid: number, counter: number, units: Uint8Array): Uint8Array {
  const packet = Buffer.alloc(188, 0xff)
  packet.set([0x47, 0x40 | (pid >> 8), pid & 0xff, 0x10 | (counter & 15), 0, 0, 1, 0xbd, 0, 178, 0x84, 0, 0x24])
  packet.set([0x10, ...units], 49)
  return packet
}

export class ScriptedMultiplex {
  private readonly packetisers = new Map<number, SectionPacketiser>()
  private readonly counters = new Map<number, number>()
  private readonly written = new Map<string, { json: string; version: number; sections: Uint8Array[] }>()

  constructor(
    readonly transportStreamId: number,
    readonly services: ServiceScript[],
    /** What the TDT says, or null for no TDT. */
    public clock: (time: number) => number | null = (time) => time,
  ) {}

  /** The packets sent at a moment, which is a multiple of `SLICE`. */
  slice(time: number): Buffer {
    const packets: Uint8Array[] = []
    const send = (pid: number, sections: Uint8Array[]) => {
      if (!this.packetisers.has(pid)) this.packetisers.set(pid, new SectionPacketiser(pid))
      for (const section of sections) packets.push(this.packetisers.get(pid)!.packets(section))
    }
    const count = (pid: number) => this.counters.set(pid, (this.counters.get(pid) ?? 0) + 1).get(pid)!
    const ids = { originalNetworkId: NETWORK, transportStreamId: this.transportStreamId }
    const pmtPid = (service: ServiceScript) => service.pmtPid ?? 0x1000 + service.serviceId
    const wholeSecond = time % 1000 === 0

    const programs = this.services.map((service) => ({ serviceId: service.serviceId, pmtPid: pmtPid(service) }))
    send(
      0,
      this.table('pat', programs, (version) => [tables.writePat({ ...ids, version, programs })]),
    )
    for (const service of this.services) {
      const { serviceId } = service
      const pid = service.videoPid?.(time) ?? 0x100 + serviceId * 4
      const vbiPid = 0x103 + serviceId * 4
      const teletext = { streamType: 6, pid: vbiPid, descriptors: [Uint8Array.of(0x56, 0)] }
      const streams = [{ streamType: 2, pid }, ...(service.vbi ? [teletext] : [])]
      const pmt = (version: number) => [tables.writePmt({ serviceId, version, pcrPid: pid, streams })]
      send(pmtPid(service), this.table(`pmt ${serviceId}`, pid, pmt))
      const video = videoPacket(pid, count(pid), time, service.scrambled?.(time) ?? false)
      if (!service.lost?.(time)) packets.push(video)
      const units = service.vbi?.(time)
      if (units) packets.push(vbiPacket(vbiPid, count(vbiPid), units))
      const status = service.rst?.(time)
      if (status) {
        const bits = new BitWriter().write(8, 0x71).write(4, 7).write(12, 9).write(16, ids.transportStreamId)
        send(0x13, [
          bits
            .write(16, NETWORK)
            .write(16, serviceId)
            .write(16, status.eventId)
            .write(8, 0xf8 | status.status)
            .finish(),
        ])
      }
      if (wholeSecond) send(0x12, this.eit(service, time))
    }
    if (wholeSecond) {
      const describe = ({ serviceId }: ServiceScript) => ({
        serviceId,
        descriptors: [tables.serviceDescriptor({ serviceType: 1, provider: 'Script', name: `Channel ${serviceId}` })],
      })
      send(
        0x11,
        this.table('sdt', programs, (version) =>
          tables.writeSdt({ ...ids, version, services: this.services.map(describe) }),
        ),
      )
      const shown = time % 5000 === 0 ? this.clock(time) : null
      if (shown !== null) send(0x14, [tables.writeTdt(shown)])
    }
    return Buffer.concat(packets)
  }

  between(from: number, to: number): Buffer {
    return Buffer.concat(Array.from({ length: (to - from) / SLICE }, (_, index) => this.slice(from + index * SLICE)))
  }

  private eit(service: ServiceScript, time: number): Uint8Array[] {
    const { serviceId } = service
    const ids = { originalNetworkId: NETWORK, transportStreamId: this.transportStreamId, serviceId }
    const pair = service.presentFollowing?.(time)
    const schedule = time % 5000 === 0 ? service.schedule?.(time) : null
    const writePair = (version: number) =>
      tables.writePresentFollowing({ ...ids, version }, pair![0] && eitEvent(pair![0]), pair![1] && eitEvent(pair![1]))
    const writeSchedule = (version: number) => tables.writeSchedule({ ...ids, version }, schedule!.map(eitEvent), time)
    return [
      ...(pair ? this.table(`pf ${serviceId}`, pair, writePair) : []),
      ...(schedule
        ? this.table(`schedule ${serviceId}`, [schedule, Math.floor(time / 86_400_000)], writeSchedule)
        : []),
    ]
  }

  /** Writes a table anew, with its next version, whenever its content has changed. */
  private table(name: string, content: unknown, write: (version: number) => Uint8Array[]): Uint8Array[] {
    const json = JSON.stringify(content)
    const known = this.written.get(name)
    if (known?.json === json) return known.sections
    const version = ((known?.version ?? -1) + 1) % 32
    this.written.set(name, { json, version, sections: write(version) })
    return this.written.get(name)!.sections
  }
}

/** The unbroken stretches of broadcast time in a recording, read from its video packets alone. */
export function stretchesIn(path: string): { from: number; to: number }[] {
  const bytes = readFileSync(path)
  const stretches: { from: number; to: number }[] = []
  for (let offset = 0; offset + 188 <= bytes.length; offset += 188) {
    if (bytes[offset] !== 0x47) throw new Error(`${path} has no sync byte at ${offset}`)
    if (bytes.toString('latin1', offset + 12, offset + 16) !== 'TIME') continue
    const time = bytes.readDoubleBE(offset + 16)
    const last = stretches.at(-1)
    if (last?.to === time) last.to += SLICE
    else stretches.push({ from: time, to: time + SLICE })
  }
  return stretches
}

/** EN 300 706 table 7, with the first transmitted bit as the lowest. */
const HAMMING = [0x15, 0x02, 0x49, 0x5e, 0x64, 0x73, 0x38, 0x2f, 0xd0, 0xc7, 0x8c, 0x9b, 0xa1, 0xb6, 0xfd, 0xea]

function reversed(value: number, width: number): number {
  return parseInt([...value.toString(2).padStart(width, '0')].reverse().join(''), 2)
}

function labelBits(bits: BitWriter, { day, month, hour, minute }: PdcLabel): BitWriter {
  return bits.write(5, day).write(4, month).write(5, hour).write(6, minute)
}

export const serviceCode = (hour: number): PdcLabel => ({ day: 0, month: 15, hour, minute: 63 })

/** Teletext packet 8/30 format 2, as a data unit. */
export function packet830(label: PdcLabel, { channel = 0, update = false, prepare = false } = {}): Uint8Array {
  const head = new BitWriter().write(2, channel).flag(update).flag(prepare).write(10, 0)
  const nibbles = [...labelBits(head, label).write(22, 0).finish()].flatMap((byte) => [byte >> 4, byte & 15])
  const coded = [0, 15, 2, 0, 0, 0, 0, 0, 0, ...nibbles.slice(0, 13).map((nibble) => reversed(nibble, 4))]
  const line = [...coded.map((nibble) => HAMMING[nibble]!), ...Array(20).fill(0x20)]
  return Uint8Array.of(0x02, 44, 0xe7, 0xe4, ...line.map((byte) => reversed(byte, 8)))
}

export function vpsLine(label: PdcLabel): Uint8Array {
  const line = labelBits(new BitWriter().bytes(new Uint8Array(8)).write(2, 3), label).write(18, 0)
  return Uint8Array.of(0xc3, 14, 0xf0, ...line.finish())
}
