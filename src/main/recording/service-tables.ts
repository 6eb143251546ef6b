import { memoise } from '@shared/memoise'
import { BitWriter } from '../mpeg/bit-writer'
import { sectionBody } from '../mpeg/section'
import { SectionPacketiser, writeSection } from '../mpeg/section-writer'
import type { Multiplex } from '../si/multiplex'
import { Pid, TableId } from '../si/tables/ids'
import type { Pmt } from '../si/tables/psi'
import type { Sdt } from '../si/tables/sdt'

/** EN 300 468 table 1 reserves the PIDs below this. */
const FIRST_FREE_PID = 0x20
const EIT_SCHEDULE_FLAG = 0x02

/** Splits a loop whose entries have five fixed bytes, the last twelve bits of which count the rest. */
function splitEntries(loop: Uint8Array): Uint8Array[] {
  const entries: Uint8Array[] = []
  for (let at = 0; at < loop.length; at += entries.at(-1)!.length) {
    entries.push(loop.slice(at, at + 5 + (((loop[at + 3]! & 0x0f) << 8) | loop[at + 4]!)))
  }
  return entries
}

function pmtBody(pmt: Pmt, pids: number[]): Uint8Array {
  const bits = sectionBody(pmt.section)
  const body = new BitWriter().write(20, bits.read(20)).sized(12, bits.bytes(bits.read(12)))
  const entries = splitEntries(bits.rest()).filter((_, index) => pids.includes(pmt.streams[index]!.pid))
  return body.bytes(...entries).finish()
}

function sdtBody(sdt: Sdt, serviceId: number): Uint8Array {
  const bits = sectionBody(sdt.section)
  const head = bits.bytes(3)
  const entry = splitEntries(bits.rest())[sdt.services.findIndex((service) => service.serviceId === serviceId)]!
  entry[2]! &= ~EIT_SCHEDULE_FLAG
  return Buffer.concat([head, entry])
}

/** A table of our own, whose version rises when its content changes. */
class OwnTable {
  private body: Uint8Array = new Uint8Array(0)
  private section: Uint8Array = new Uint8Array(0)
  private version: number | null = null

  constructor(private readonly tableId: number) {}

  /** It starts at the broadcaster's version, so that a file that is taken up again seldom repeats a number. */
  write(extension: number, body: Uint8Array, firstVersion: number): Uint8Array {
    if (Buffer.compare(body, this.body) !== 0) {
      this.body = body
      this.version = this.version === null ? firstVersion : this.version + 1
      this.section = writeSection({ tableId: this.tableId, extension, version: this.version }, body)
    }
    return this.section
  }
}

/** The tables that make one service a transport stream of its own, as packets. */
export class ServiceTables {
  private readonly pat = new OwnTable(TableId.pat)
  private readonly pmt = new OwnTable(TableId.pmt)
  private readonly sdt = new OwnTable(TableId.sdtActual)
  private readonly packetisers = new Map<number, SectionPacketiser>()
  private readonly packetised = new WeakMap<Uint8Array, { pid: number; packets: Uint8Array }>()
  private readonly ownSdt = memoise((sdt: Sdt) => sdtBody(sdt, this.serviceId))
  private program: [pid: number, section: Uint8Array][] = []

  constructor(
    private readonly multiplex: Multiplex,
    private readonly serviceId: number,
  ) {}

  /** `pids` are those of the PMT's streams that are recorded. */
  setProgram(pmt: Pmt, pids: number[]): void {
    const { multiplex, serviceId } = this
    let pmtPid = Math.max(multiplex.pmtPid(serviceId) ?? 0, FIRST_FREE_PID)
    while (pids.includes(pmtPid) || pmtPid === pmt.pcrPid) pmtPid++
    const patBody = new BitWriter().write(16, serviceId).reserved(3).write(13, pmtPid).finish()
    this.program = [
      [Pid.pat, this.pat.write(multiplex.transportStreamId() ?? 0, patBody, 0)],
      [pmtPid, this.pmt.write(serviceId, pmtBody(pmt, pids), pmt.section.version)],
    ]
  }

  /** PAT and PMT. */
  programPackets(): Uint8Array[] {
    return this.program.map(([pid, section]) => this.packets(pid, section))
  }

  /** SDT and EIT present/following, as far as they have come. */
  servicePackets(): Uint8Array[] {
    const { multiplex, serviceId } = this
    const sdt = multiplex.sdtOf(serviceId)
    const described = sdt ? [this.sdt.write(sdt.transportStreamId, this.ownSdt(sdt), sdt.section.version)] : []
    const events = [0, 1].flatMap((number) => multiplex.presentOrFollowing(serviceId, number) ?? [])
    return [
      ...described.map((section) => this.packets(Pid.sdt, section)),
      ...events.map(({ section }) => this.packets(Pid.eit, section.bytes)),
    ]
  }

  /** Valid until the same section is asked for again. */
  packets(pid: number, section: Uint8Array): Uint8Array {
    const packetiser = this.packetisers.get(pid) ?? new SectionPacketiser(pid)
    this.packetisers.set(pid, packetiser)
    const known = this.packetised.get(section)
    if (known?.pid === pid) return packetiser.renumber(known.packets)
    const packets = packetiser.packets(section)
    this.packetised.set(section, { pid, packets })
    return packets
  }
}
