import { Emitter, type Unsubscribe } from '@shared/emitter'
import { Demultiplexer } from '../mpeg/demultiplexer'
import { PacketFramer } from '../mpeg/packet-framer'
import { SectionFilter } from './section-filter'
import { readTable, type Table } from './tables'
import type { Eit } from './tables/eit'
import { Pid, TableId } from './tables/ids'
import type { Pat, Pmt } from './tables/psi'
import type { Sdt } from './tables/sdt'
import type { TextOptions } from './text/dvb-text'

/** One transport stream as its readers share it: bytes go in; packets and decoded tables come out. */
export class Multiplex {
  readonly demultiplexer = new Demultiplexer()
  readonly framer = new PacketFramer((packets) => this.demultiplexer.push(packets))
  /** Each section that is new or has changed. */
  readonly tables = new Emitter<Table>()
  /** Every arrival of this multiplex's own present/following, repeats included, so that silence can be noticed. */
  readonly presentFollowing = new Emitter<Eit>()
  damagedSections = 0

  private readonly filter = new SectionFilter()
  private readonly pats: Pat[] = []
  private readonly sdts: Sdt[] = []
  private readonly pmts = new Map<number, Pmt>()
  private readonly presentEvents = new Map<number, Eit>()

  constructor(readonly text: TextOptions = {}) {
    for (const pid of Object.values(Pid)) this.watchTables(pid)
  }

  /** Takes a bare section, as from a file of sections. */
  pushSection(bytes: Uint8Array): void {
    const verdict = this.filter.judge(bytes)
    if (verdict === 'damaged') this.damagedSections++
    if (verdict === 'new') this.accept(readTable(new Uint8Array(bytes), this.text))
    if (bytes[0] === TableId.eitPresentActual && (verdict === 'new' || verdict === 'repeat')) {
      const eit = this.presentOrFollowing((bytes[3]! << 8) | bytes[4]!, bytes[6]!)
      if (eit) this.presentFollowing.emit(eit)
    }
  }

  /** Null until a PAT has come. */
  programs(): Pat['programs'] | null {
    return this.pats.length > 0 ? this.pats.flatMap((pat) => pat.programs) : null
  }

  transportStreamId(): number | null {
    return this.pats.find(Boolean)?.transportStreamId ?? null
  }

  pmtPid(serviceId: number): number | null {
    return this.programs()?.find((program) => program.serviceId === serviceId)?.pmtPid ?? null
  }

  /** The section of this multiplex's own SDT that lists the service. */
  sdtOf(serviceId: number): Sdt | null {
    return this.sdts.find((sdt) => sdt?.services.some((service) => service.serviceId === serviceId)) ?? null
  }

  /** Section 0 has the present event, and section 1 the following. */
  presentOrFollowing(serviceId: number, sectionNumber: number): Eit | null {
    return this.presentEvents.get(serviceId * 256 + sectionNumber) ?? null
  }

  /**
   * Reports the service's PMT now if it is known, and whenever it changes or moves. A PMT's PID is received only while
   * someone asks, since tuners limit their PIDs.
   */
  watchPmt(serviceId: number, onPmt: (pmt: Pmt) => void): Unsubscribe {
    let pid: number | null = null
    let stopSections: Unsubscribe | undefined
    const followPat = (): void => {
      const latest = this.pmtPid(serviceId)
      if (latest === null || latest === pid) return
      pid = latest
      stopSections?.()
      stopSections = this.watchTables(pid)
    }
    const stopTables = this.tables.on((table) => {
      if (table.kind === 'pat') followPat()
      if (table.kind === 'pmt' && table.serviceId === serviceId) onPmt(table)
    })
    followPat()
    const known = this.pmts.get(serviceId)
    if (known) onPmt(known)
    return () => {
      stopTables()
      stopSections?.()
    }
  }

  private watchTables(pid: number): Unsubscribe {
    return this.demultiplexer.watchSections(pid, (bytes) => this.pushSection(bytes))
  }

  private accept(table: Table | null): void {
    if (!table) return
    if (table.kind === 'pat') keepSection(this.pats, table)
    if (table.kind === 'sdt' && table.actual) keepSection(this.sdts, table)
    if (table.kind === 'pmt') this.pmts.set(table.serviceId, table)
    if (table.kind === 'eit' && table.actual && !table.schedule) {
      this.presentEvents.set(table.serviceId * 256 + table.section.sectionNumber, table)
    }
    this.tables.emit(table)
  }
}

function keepSection<T extends Table>(sections: T[], table: T): void {
  sections[table.section.sectionNumber] = table
  sections.length = Math.min(sections.length, table.section.lastSectionNumber + 1)
}
