import type { DataKind, StreamEvent } from '@shared/data'
import type { Instant } from '@shared/time'
import { crc32 } from '../mpeg/crc'
import { CRC_SIZE, readSection } from '../mpeg/section'
import type { DecodingContext } from '../si/context'
import { readAit } from './ait/table'
import { Downloads } from './carousel/downloads'
import { allOf } from './descriptor-space'
import { DataTableId, dsmccBody, isIntact } from './dsmcc/section'
import { readStreamDescriptors } from './dsmcc/stream-descriptors'
import { asBuffer, unlessMalformed } from './fields'
import { readInt } from './int/table'
import { LIMITS } from './limits'
import { MpeReceiver } from './mpe/mpe-receiver'
import { pcapHeader, pcapRecord } from './mpe/pcap'
import type { Signalling } from './signalling/signalling'
import { SpoolFile, type Spool } from './spool'

const KINDS: Record<number, DataKind> = {
  [DataTableId.control]: 'carousel',
  [DataTableId.block]: 'carousel',
  [DataTableId.streamDescriptors]: 'streamEvents',
  [DataTableId.datagram]: 'mpe',
  [DataTableId.mpeFec]: 'mpe',
  [DataTableId.int]: 'int',
  [DataTableId.ait]: 'ait',
}

/** An event's bytes as text where they are printable ASCII, and otherwise in hexadecimal. */
function showBytes(bytes: Uint8Array): string {
  return asBuffer(bytes).toString(bytes.every((byte) => byte >= 0x20 && byte < 0x7f) ? 'latin1' : 'hex')
}

/** Checks each section of data, and hands it to what reads its table. */
export class SectionRouter {
  readonly downloads: Downloads
  readonly mpe = new Map<number, MpeReceiver>()
  /** The latest, oldest first. */
  readonly streamEvents: StreamEvent[] = []
  readonly damaged = new Map<number, number>()
  /** What each PID first proved to carry. */
  readonly kinds = new Map<number, DataKind>()
  private readonly lastSeen = new Map<number, Map<number, number>>()

  constructor(
    private readonly signalling: Signalling,
    private readonly spool: Spool,
    private readonly now: () => Instant,
  ) {
    this.downloads = new Downloads((from, tag) => signalling.resolveTag(from, tag))
  }

  push(pid: number, section: Uint8Array, context: DecodingContext): void {
    const kind = KINDS[section[0]!]
    if (!kind) return
    const sound = isIntact(section) && unlessMalformed(() => this.route(pid, section, context)) !== null
    if (!sound) this.damaged.set(pid, (this.damaged.get(pid) ?? 0) + 1)
    else if (!this.kinds.has(pid)) this.kinds.set(pid, kind)
  }

  private route(pid: number, section: Uint8Array, context: DecodingContext): void {
    const tableId = section[0]
    if (tableId === DataTableId.block) return void this.downloads.push(pid, section, context)
    if (tableId === DataTableId.datagram) return this.mpeOf(pid).pushDatagramSection(section)
    if (tableId === DataTableId.mpeFec) {
      this.signalling.noteParity(pid)
      return this.mpeOf(pid).pushParitySection(section)
    }
    if (!(section[5]! & 1) || this.isRepeat(pid, section)) return
    const kept = new Uint8Array(section)
    if (tableId === DataTableId.int) this.signalling.addInt(readInt(readSection(kept), context))
    else if (tableId === DataTableId.ait) this.signalling.addAit(readAit(readSection(kept), context), pid)
    else if (tableId === DataTableId.control) this.addControl(pid, kept, context)
    else this.addEvents(pid, kept, context)
  }

  private isRepeat(pid: number, section: Uint8Array): boolean {
    const key = (section[0]! << 24) | (section[3]! << 16) | (section[4]! << 8) | section[6]!
    const crc = crc32(section.subarray(0, -CRC_SIZE))
    const seen = this.lastSeen.get(pid) ?? new Map<number, number>()
    if (seen.get(key) === crc) return true
    if (seen.size >= LIMITS.tableSections) seen.clear()
    this.lastSeen.set(pid, seen.set(key, crc))
    return false
  }

  private addControl(pid: number, section: Uint8Array, context: DecodingContext): void {
    if (this.downloads.push(pid, section, context) === 'info') return
    // A DII that was withdrawn or cancelled may come back unchanged, and is then news.
    this.lastSeen.delete(pid)
    this.isRepeat(pid, section)
  }

  private addEvents(pid: number, section: Uint8Array, context: DecodingContext): void {
    for (const { eventId, npt, privateData } of allOf(
      readStreamDescriptors(dsmccBody(section).rest(), context),
      'streamEvent',
    )) {
      if (this.streamEvents.push({ pid, eventId, npt, data: showBytes(privateData) }) > LIMITS.streamEvents)
        this.streamEvents.shift()
    }
  }

  private mpeOf(pid: number): MpeReceiver {
    let receiver = this.mpe.get(pid)
    if (!receiver) {
      const file = SpoolFile.datagrams(pid)
      let begun = false
      receiver = new MpeReceiver((ethernet) => {
        if (!begun) this.spool.append(file, pcapHeader())
        begun = true
        this.spool.append(file, pcapRecord(ethernet, this.now()))
      })
      receiver.realTime = this.signalling.realTimeUse(pid)
      this.mpe.set(pid, receiver)
    }
    return receiver
  }
}
