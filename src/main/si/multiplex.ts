import { Emitter, type Unsubscribe } from '@shared/emitter'
import type { Standard, StandardChoice } from '@shared/standard'
import { Demultiplexer } from '../mpeg/demultiplexer'
import { PacketFramer } from '../mpeg/packet-framer'
import { isLongForm } from '../mpeg/section'
import type { DecodingContext, TextPolicy } from './context'
import { copySection } from './copy-section'
import { SectionFilter } from './section-filter'
import { StandardDetection } from './standard-detection'
import { createContext } from './standards'
import { readTable, type Table } from './tables'
import type { Eit } from './tables/eit'
import { isEit, Pid, TableId } from './tables/ids'
import type { Pat, Pmt } from './tables/psi'
import type { Sdt } from './tables/sdt'

export interface DecodingOptions {
  standard?: StandardChoice
  textPolicy?: TextPolicy
  sourceId?: string
  /** Spares the work of decoding the EIT sections for which it gives false. Its answers must not change. */
  wantsEit?: (tableId: number, serviceId: number) => boolean
}

/** One transport stream as its readers share it: bytes go in; packets and decoded tables come out. */
export class Multiplex {
  readonly demultiplexer = new Demultiplexer()
  readonly framer = new PacketFramer(
    (packets) => {
      this.packets.emit(packets)
      this.demultiplexer.push(packets)
    },
    (packets) => (this.packets.isHeard ? 0 : this.demultiplexer.skim(packets)),
  )
  /** Every run of packets, whatever their PID. It is valid only during the call. */
  readonly packets = new Emitter<Uint8Array>()
  /** Every section that comes without packets, unchecked. It is valid only during the call. */
  readonly bareSections = new Emitter<Uint8Array>()
  /** Each section that is new or has changed. */
  readonly tables = new Emitter<Table>()
  /** What was decoded so far no longer holds. The tables come again, as they now read. */
  readonly contextChanged = new Emitter<DecodingContext>()
  context = createContext()
  damagedSections = 0

  private filter = new SectionFilter()
  private options: DecodingOptions = {}
  /** Null once the standard is known. */
  private detection: StandardDetection | null = null
  private stopProbing: Unsubscribe[] = []
  private stopStandardPids: Unsubscribe[] = []
  private follower: ((table: Table, pid: number | null) => void) | undefined
  private screen: ((section: Uint8Array, pid: number | null) => boolean) | undefined
  private readonly tableWatches = new Map<number, { askers: Set<Unsubscribe>; stop: Unsubscribe | null }>()
  private readonly pats: Pat[] = []
  private readonly sdts: Sdt[] = []
  private readonly pmts = new Map<number, Pmt>()
  private readonly presentEvents = new Map<number, Eit>()
  private readonly arrivals = new Map<number, Emitter<Eit>>()

  constructor(options: DecodingOptions = {}) {
    for (const pid of Object.values(Pid)) this.watchTables(pid)
    this.configure(options)
  }

  /** Changes how sections are read. Each table comes again when it is next broadcast. */
  configure(options: DecodingOptions): void {
    const { standard = 'auto' } = options
    const staysAutomatic = standard === 'auto' && this.options.standard === 'auto'
    this.options = { ...options, standard }
    this.filter = new SectionFilter((crc) => this.demultiplexer.heedRepeats(crc))
    if (!staysAutomatic) this.setDetection(standard === 'auto' ? new StandardDetection() : null)
    this.adopt(staysAutomatic ? this.context.standard : standard === 'auto' ? 'dvb' : standard)
  }

  /** While it is, `context` may still change to another standard's. */
  get standardInDoubt(): boolean {
    return this.detection !== null
  }

  /** Takes a bare section, as from a file of sections. Returns whether a repeat of it would change nothing. */
  pushSection(bytes: Uint8Array, pid: number | null = null): boolean {
    if (pid === null) this.bareSections.emit(bytes)
    if (this.screen?.(bytes, pid) === false) return false
    if (this.isUnwanted(bytes)) return !this.screen && isLongForm(bytes)
    const { filter } = this
    const verdict = filter.judge(bytes, pid)
    if (verdict === 'damaged') this.damagedSections++
    if (verdict === 'damaged' || verdict === 'ignored') return false
    if (verdict === 'new') this.read(copySection(bytes), pid)
    this.noteArrival(bytes)
    return filter === this.filter && !this.screen && isLongForm(bytes) && !this.arrivalsOf(bytes)?.isHeard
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

  /** Reports every arrival of a service's present/following, repeats included, so that silence can be noticed. */
  watchPresentFollowing(serviceId: number, onArrival: (eit: Eit) => void): Unsubscribe {
    if (!this.arrivals.has(serviceId)) this.arrivals.set(serviceId, new Emitter())
    this.demultiplexer.heedAllRepeats()
    return this.arrivals.get(serviceId)!.on(onArrival)
  }

  /** Receives and decodes the sections of one more PID, once however many ask. */
  watchTables(pid: number): Unsubscribe {
    const watch = this.tableWatches.get(pid) ?? { askers: new Set(), stop: null }
    const release = (): void => {
      if (!watch.askers.delete(release) || watch.askers.size > 0) return
      this.tableWatches.delete(pid)
      watch.stop?.()
    }
    watch.askers.add(release)
    this.tableWatches.set(pid, watch)
    if (watch.askers.size === 1)
      watch.stop = this.demultiplexer.watchSections(pid, (bytes) => this.pushSection(bytes, pid))
    return release
  }

  private isUnwanted(bytes: Uint8Array): boolean {
    return isEit(bytes[0]!) && this.options.wantsEit?.(bytes[0]!, (bytes[3]! << 8) | bytes[4]!) === false
  }

  private setDetection(detection: StandardDetection | null): void {
    const stale = this.stopProbing
    this.detection = detection
    this.stopProbing = detection ? StandardDetection.probePids.map((pid) => this.watchTables(pid)) : []
    for (const stop of stale) stop()
  }

  private adopt(standard: Standard): void {
    const context = createContext(standard, this.options.textPolicy, this.options.sourceId)
    const stale = this.stopStandardPids.splice(0)
    const watchTables = (pid: number): Unsubscribe => {
      const stop = this.watchTables(pid)
      this.stopStandardPids.push(stop)
      return stop
    }
    this.context = context
    context.profile.extraPids.forEach(watchTables)
    this.follower = context.profile.follow?.({ context, watchTables, derive: (bytes) => this.derive(bytes) })
    this.screen = context.profile.screen?.()
    this.demultiplexer.heedAllRepeats()
    for (const stop of stale) stop()
    this.contextChanged.emit(context)
  }

  private read(bytes: Uint8Array, pid: number | null): void {
    const table = readTable(bytes, this.context)
    const { detection } = this
    if (!table || !detection) return this.accept(table, pid)
    detection.examine(table, pid)
    if (detection.standard === this.context.standard) this.accept(table, pid)
    else {
      this.adopt(detection.standard)
      for (const earlier of detection.sections()) this.accept(readTable(earlier.bytes, this.context), earlier.pid)
    }
    if (detection.decided) this.setDetection(null)
  }

  private derive(bytes: Uint8Array): void {
    const table = this.filter.judge(bytes) === 'new' ? readTable(bytes, this.context) : null
    if (table) this.publish({ ...table, derived: true })
    this.noteArrival(bytes)
  }

  private arrivalsOf(bytes: Uint8Array): Emitter<Eit> | undefined {
    return bytes[0] === TableId.eitPresentActual ? this.arrivals.get((bytes[3]! << 8) | bytes[4]!) : undefined
  }

  private noteArrival(bytes: Uint8Array): void {
    const arrivals = this.arrivalsOf(bytes)
    const eit = arrivals && this.presentOrFollowing((bytes[3]! << 8) | bytes[4]!, bytes[6]!)
    if (eit) arrivals.emit(eit)
  }

  private accept(table: Table | null, pid: number | null): void {
    if (!table) return
    this.publish(table)
    this.follower?.(table, pid)
  }

  private publish(table: Table): void {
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
