import type { Unsubscribe } from '@shared/emitter'
import type { ServiceIds } from '@shared/service'
import { writeDerivedTdt } from '../derived'
import type { TableHost } from '../profile'
import type { Table } from '../tables'
import { ATSC_NETWORK_ID, channelsAsSdt, eventsAsEit, gpsToInstant, ownChannels } from './as-dvb'
import type { MultipleString } from './strings'
import { readEventEntries, type AtscEit, type Ett, type Mgt, type Stt, type Vct } from './tables'

/** A/65 table 6.3: EIT-k has type 0x100 + k, and its ETT 0x200 + k. */
const FIRST_EIT_TYPE = 0x100
const FIRST_ETT_TYPE = 0x200
const SLOTS = 128
const CHANNEL_ETT_TYPE = 0x004
const NO_TEXT = 0
/** The leap seconds since 1980, as they have stood since 2017. It serves until an STT has come. */
const USUAL_GPS_UTC_OFFSET = 18

/** What one EIT PID says about one source. Event ids need be unique only within it. */
interface Listing {
  sourceId: number
  /** Null for sections from a file. */
  pid: number | null
  sections: AtscEit[]
  texts: Map<number, MultipleString>
}

/** Receives the PIDs that the MGT names, and derives DVB's tables from PSIP. */
export class PsipFollower {
  private readonly watched = new Map<number, Unsubscribe>()
  private readonly listings = new Map<string, Listing>()
  private readonly services = new Map<number, ServiceIds>()
  private eitPidOfEtt = new Map<number, number>()
  private gpsUtcOffset = USUAL_GPS_UTC_OFFSET

  constructor(private readonly host: TableHost) {}

  add(table: Table, pid: number | null): void {
    if (table.kind === 'mgt') this.addMgt(table)
    if (table.kind === 'vct') this.addVct(table)
    if (table.kind === 'stt') this.addStt(table)
    if (table.kind === 'atscEit') this.addEit(table, pid)
    if (table.kind === 'ett') this.addEtt(table, pid)
  }

  private addMgt({ tables }: Mgt): void {
    const pidsFrom = (first: number): Map<number, number> =>
      new Map(tables.flatMap(({ type, pid }) => (type >= first && type < first + SLOTS ? [[type - first, pid]] : [])))
    const [eits, etts] = [pidsFrom(FIRST_EIT_TYPE), pidsFrom(FIRST_ETT_TYPE)]
    this.eitPidOfEtt = new Map([...etts].map(([slot, pid]) => [pid, eits.get(slot) ?? pid]))

    const channelTexts = tables.filter(({ type }) => type === CHANNEL_ETT_TYPE).map(({ pid }) => pid)
    const wanted = new Set([...eits.values(), ...etts.values(), ...channelTexts])
    for (const [pid, stop] of this.watched) {
      if (wanted.has(pid)) continue
      stop()
      this.watched.delete(pid)
    }
    for (const pid of wanted) if (!this.watched.has(pid)) this.watched.set(pid, this.host.watchTables(pid))
  }

  private addVct(vct: Vct): void {
    for (const { sourceId, transportStreamId, programNumber: serviceId } of ownChannels(vct)) {
      this.services.set(sourceId, { originalNetworkId: ATSC_NETWORK_ID, transportStreamId, serviceId })
    }
    this.host.derive(channelsAsSdt(vct))
    this.listings.forEach((listing) => this.publish(listing))
  }

  private addStt({ systemTime, gpsUtcOffset }: Stt): void {
    this.host.derive(writeDerivedTdt(gpsToInstant(systemTime, gpsUtcOffset)))
    if (gpsUtcOffset === this.gpsUtcOffset) return
    this.gpsUtcOffset = gpsUtcOffset
    this.listings.forEach((listing) => this.publish(listing))
  }

  private addEit(eit: AtscEit, pid: number | null): void {
    const listing = this.listing(pid, eit.sourceId)
    const { sectionNumber, version } = eit.section
    const others = listing.sections.filter(
      ({ section }) => section.version === version && section.sectionNumber !== sectionNumber,
    )
    listing.sections = [...others, eit]
    this.publish(listing)
  }

  private addEtt({ sourceId, eventId, text }: Ett, pid: number | null): void {
    if (eventId === null) return
    const listing = this.listing(pid === null ? null : (this.eitPidOfEtt.get(pid) ?? pid), sourceId)
    listing.texts.set(eventId, text)
    this.publish(listing)
  }

  private listing(pid: number | null, sourceId: number): Listing {
    const key = `${pid}/${sourceId}`
    const listing = this.listings.get(key) ?? { pid, sourceId, sections: [], texts: new Map() }
    this.listings.set(key, listing)
    return listing
  }

  private publish({ pid, sourceId, sections, texts }: Listing): void {
    // In a stream a VCT will come. A file of sections may have none, and then the source's id has to name it.
    const unmapped = pid === null && this.services.size === 0
    const service = unmapped
      ? { originalNetworkId: ATSC_NETWORK_ID, transportStreamId: 0, serviceId: sourceId }
      : this.services.get(sourceId)
    const [first] = sections
    if (!service || !first) return
    const events = sections
      .flatMap(({ section }) => readEventEntries(section))
      .map(([event, descriptorLoop]) => {
        const text = event.etmLocation === NO_TEXT ? [] : (texts.get(event.eventId) ?? [])
        return { ...event, descriptorLoop, text }
      })
    for (const section of eventsAsEit(service, events, first.section.version, this.gpsUtcOffset))
      this.host.derive(section)
  }
}
