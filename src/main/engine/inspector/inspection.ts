import type { PidFigures, StreamFigures } from '@shared/contract/inspector'
import { Emitter, type Unsubscribe } from '@shared/emitter'
import { crc32 } from '../../mpeg/crc'
import { PACKET_SIZE } from '../../mpeg/packet'
import { CRC_SIZE, isLongForm, LONG_HEADER_SIZE } from '../../mpeg/section'
import type { Multiplex } from '../../si/multiplex'
import { readTable, type Table } from '../../si/tables'
import { TableId } from '../../si/tables/ids'
import { PidMeter } from './pid-meter'
import { pidUses } from './pid-uses'

export interface SeenSection {
  /** Null in a file of bare sections. */
  pid: number | null
  bytes: Uint8Array
}

/** Past this, what was seen is forgotten, and a section may be reported again. Only IP data gets so far. */
const MOST_REMEMBERED = 500_000
const LAYOUT_TABLES: number[] = [TableId.pat, TableId.cat, TableId.pmt]

function hasCrc(bytes: Uint8Array): boolean {
  return bytes[0] !== TableId.st && (isLongForm(bytes) || bytes[0] === TableId.tot)
}

/** Looks at everything in a multiplex, beside its other readers. */
export class Inspection {
  /** Each sound section that has not been seen before. */
  readonly distinct = new Emitter<SeenSection>()
  /** Every arrival of a sound section. Its bytes are valid only during the call. */
  readonly arrived = new Emitter<SeenSection>()
  private readonly meter = new PidMeter()
  private readonly seen = new Set<number>()
  private readonly layout = new Map<string, Table>()
  private readonly damagedByPid = new Map<number | null, number>()
  private readonly subscriptions: Unsubscribe[]

  constructor(readonly multiplex: Multiplex) {
    this.meter.sections.on((section) => this.take(section))
    this.subscriptions = [
      multiplex.packets.on((packets) => this.meter.push(packets)),
      multiplex.bareSections.on((bytes) => this.take({ pid: null, bytes })),
    ]
  }

  figures(): StreamFigures {
    const seconds = this.meter.seconds()
    const rateOf = (packets: number): number | null =>
      seconds ? Math.round((packets * PACKET_SIZE * 8) / seconds) : null
    const useOf = pidUses([...this.layout.values()])
    const pids = this.meter.pids().map((counts): PidFigures => ({
      ...counts,
      ...useOf(counts.pid),
      bitRate: rateOf(counts.packets),
      damagedSections: this.damagedByPid.get(counts.pid) ?? 0,
    }))
    const sum = (name: 'packets' | 'continuityErrors' | 'transportErrors'): number =>
      pids.reduce((total, figures) => total + figures[name], 0)
    return {
      standard: this.multiplex.context.standard,
      seconds,
      packets: sum('packets'),
      bitRate: rateOf(sum('packets')),
      continuityErrors: sum('continuityErrors'),
      transportErrors: sum('transportErrors'),
      damagedSections: [...this.damagedByPid.values()].reduce((total, count) => total + count, 0),
      skippedBytes: this.multiplex.framer.skippedBytes,
      pids,
    }
  }

  close(): void {
    for (const stop of this.subscriptions) stop()
  }

  private take({ pid, bytes }: SeenSection): void {
    const checked = hasCrc(bytes)
    const tooShort = bytes.length < (isLongForm(bytes) ? LONG_HEADER_SIZE : 0) + CRC_SIZE
    if (checked && (tooShort || crc32(bytes) !== 0)) {
      return void this.damagedByPid.set(pid, (this.damagedByPid.get(pid) ?? 0) + 1)
    }
    const digest = crc32(checked ? bytes.subarray(0, -CRC_SIZE) : bytes)
    const key = (digest * 0x80 + (bytes[0]! & 0x7f)) * 0x4000 + (pid ?? 0x2000)
    if (!this.seen.has(key)) {
      if (this.seen.size >= MOST_REMEMBERED) this.seen.clear()
      this.seen.add(key)
      this.noteDistinct({ pid, bytes: new Uint8Array(bytes) })
    }
    this.arrived.emit({ pid, bytes })
  }

  private noteDistinct(section: SeenSection): void {
    const { pid, bytes } = section
    const table = LAYOUT_TABLES.includes(bytes[0]!) ? readTable(bytes, this.multiplex.context) : null
    if (table) this.layout.set(`${pid}/${table.kind}/${table.section.extension}/${table.section.sectionNumber}`, table)
    this.distinct.emit(section)
  }
}
