import type { ChannelKind } from '@shared/channel'
import { serviceKey, type ServiceIds, type ServiceKey } from '@shared/service'
import type { Vct } from '../si/atsc/tables'
import { descriptorsOf } from '../si/descriptors'
import { serviceName } from '../si/service-name'
import type { Table } from '../si/tables'
import { RunningStatus } from '../si/tables/ids'
import type { Nit } from '../si/tables/nit'
import type { Pat, Pmt } from '../si/tables/psi'
import type { Sdt, SdtService } from '../si/tables/sdt'
import { networkListings, type Listing } from './network-listings'
import { atscNumbers } from './remote-keys'
import { SubTable } from './sub-table'

/** EN 300 468 §6.2.33 */
const TV_TYPES = [0x01, 0x04, 0x05, 0x11, 0x16, 0x17, 0x18, 0x19, 0x1a, 0x1b, 0x1c, 0x1d, 0x1e, 0x1f, 0x20, 0x21, 0x22]
const RADIO_TYPES = [0x02, 0x07, 0x0a]
/** ARIB STD-B10 part 2 table 6-25: special, promotional and 4K services. A relayed programme often goes on in one. */
const ISDB_KINDS: Record<number, ChannelKind> = { 0xa1: 'tv', 0xa2: 'radio', 0xa5: 'tv', 0xa6: 'radio', 0xad: 'tv' }
/** EN 300 468 §6.2.19 */
const SERVICE_REPLACEMENT = 0x05
const STOPPED: number[] = [RunningStatus.notRunning, RunningStatus.offAir]

export interface ServiceInfo {
  service: ServiceIds
  name: string
  provider: string
  number: number | null
  minorNumber: number | null
  kind: ChannelKind
  scrambled: boolean
}

/** What a service's own multiplex says about it. */
export interface Description {
  name: string
  shortName: string | null
  otherNames: string[]
  /** By the id with which an event asks for one. */
  preferredNames?: Record<string, string>
  provider: string
  kind: ChannelKind
  scrambled: boolean
  running: boolean
  /** The service to offer while this one is not running. */
  replacement: ServiceIds | null
  movedFrom: ServiceIds | null
}

/** What a service's PMT says about it. */
export interface Composition {
  pids: number[]
  movesTo: ServiceIds | null
}

export type MultiplexIds = Omit<ServiceIds, 'serviceId'>

/** The services of the multiplex that the tables came on. */
export interface Carriage extends MultiplexIds {
  serviceIds: number[]
  /** False where there is only a PAT to go by. */
  described: boolean
  /** Whether a service that is not among them is really absent. */
  complete: boolean
}

const UNDESCRIBED: Description = {
  name: '',
  shortName: null,
  otherNames: [],
  provider: '',
  kind: 'tv',
  scrambled: false,
  running: true,
  replacement: null,
  movedFrom: null,
}

function channelKind(serviceType: number | undefined): ChannelKind {
  if (serviceType === undefined || TV_TYPES.includes(serviceType)) return 'tv'
  return RADIO_TYPES.includes(serviceType) ? 'radio' : (ISDB_KINDS[serviceType] ?? 'data')
}

function idsFrom(originalNetworkId: number, transportStreamId: number, serviceId: number): ServiceIds {
  return { originalNetworkId, transportStreamId, serviceId }
}

function describeSdtService(entry: SdtService, sdt: Sdt): Description {
  const { scrambled, runningStatus, descriptors } = entry
  const [named] = descriptorsOf(descriptors, 'service')
  const name = serviceName(entry, sdt)
  const shortName = (descriptorsOf(descriptors, 'shortServiceName')[0]?.name ?? named?.shortName)?.trim()
  const preferred = descriptorsOf(descriptors, 'preferredNameList').flatMap(
    ({ languages }) => languages[0]?.names ?? [],
  )
  const otherNames = [
    ...preferred,
    ...descriptorsOf(descriptors, 'multilingualServiceName').flatMap(({ names }) => names),
  ].map((other) => other.name.trim())
  const link = descriptorsOf(descriptors, 'linkage').find(({ linkageType }) => linkageType === SERVICE_REPLACEMENT)
  const [old] = descriptorsOf(descriptors, 'serviceRelocated')
  return {
    name,
    shortName: shortName && shortName !== name ? shortName : null,
    otherNames: [...new Set(otherNames)].filter((other) => other !== '' && other !== name),
    ...(preferred.length > 0 && {
      preferredNames: Object.fromEntries(preferred.map((one) => [one.nameId, one.name.trim()])),
    }),
    replacement: link ? idsFrom(link.originalNetworkId, link.transportStreamId, link.serviceId) : null,
    movedFrom: old ? idsFrom(old.oldOriginalNetworkId, old.oldTransportStreamId, old.oldServiceId) : null,
    provider: named?.provider.trim() ?? '',
    kind: channelKind(named?.serviceType),
    scrambled,
    running: !STOPPED.includes(runningStatus),
  }
}

type Numbered = Pick<ServiceInfo, 'number' | 'minorNumber'>
type Named = Pick<ServiceInfo, 'name'>

/** Those with no number come last. */
export function byNumber(a: Numbered, b: Numbered): number {
  return (a.number ?? Infinity) - (b.number ?? Infinity) || (a.minorNumber ?? 0) - (b.minorNumber ?? 0)
}

/** As a list shows them: names in the order of the user's locale. */
export function byNumberThenName(a: Numbered & Named, b: Numbered & Named): number {
  return byNumber(a, b) || a.name.localeCompare(b.name)
}

/** What the tables of one multiplex say about services. Nothing else in the line-up reads a table's services. */
export class ServiceCatalogue {
  private readonly described = new Map<ServiceKey, { service: ServiceIds; description: Description }>()
  private readonly pat = new SubTable<Pat>()
  private readonly sdt = new SubTable<Sdt>()
  private readonly vct = new SubTable<Vct>()
  private readonly pmts = new Map<number, Pmt>()
  private readonly ownNit = new SubTable<Nit>()
  private readonly otherNits = new Map<number, SubTable<Nit>>()
  private listings: ((service: ServiceIds) => Listing | null) | null = null

  /** Returns whether the table bears on the line-up. */
  add(table: Table): boolean {
    if (table.kind === 'sdt') {
      this.addSdt(table)
      return table.actual
    }
    if (table.kind === 'nit') this.addNit(table)
    else if (table.kind === 'pat') this.pat.add(table)
    else if (table.kind === 'vct') this.vct.add(table)
    else if (table.kind === 'pmt') this.pmts.set(table.serviceId, table)
    else return false
    return true
  }

  services(): ServiceIds[] {
    return [...this.described.values()].map(({ service }) => service)
  }

  /** A service that no SDT has described has an empty name. */
  describe(service: ServiceIds): ServiceInfo {
    const { name, provider, kind, scrambled } = this.description(service)
    const { number = null, minorNumber = null } = this.listing(service) ?? {}
    return { service, name, provider, kind, scrambled, number, minorNumber }
  }

  description(service: ServiceIds): Description {
    return this.described.get(serviceKey(service))?.description ?? UNDESCRIBED
  }

  /** Null while no table has said how the service's multiplex is numbered. */
  listing(service: ServiceIds): Listing | null {
    const numbers = atscNumbers(service, this.vct.sections)
    if (numbers) return { networkId: 0, region: null, ...numbers, simulcastNumber: null, visible: true, listed: null }
    this.listings ??= networkListings([this.ownNit, ...this.otherNits.values()])
    return this.listings(service)
  }

  composition(serviceId: number): Composition | null {
    const pmt = this.pmts.get(serviceId)
    const program = this.pat.sections.flatMap(({ programs }) => programs).find((one) => one.serviceId === serviceId)
    if (!pmt || !program) return null
    const [move] = descriptorsOf(pmt.descriptors, 'serviceMove')
    return {
      pids: [...new Set([program.pmtPid, ...pmt.streams.map(({ pid }) => pid), pmt.pcrPid])],
      movesTo: move ? idsFrom(move.newOriginalNetworkId, move.newTransportStreamId, move.newServiceId) : null,
    }
  }

  carriage(): Carriage | null {
    const { sdt, pat } = this
    const [own] = sdt.sections
    if (own) {
      const { originalNetworkId, transportStreamId } = own
      const serviceIds = sdt.sections.flatMap(({ services }) => services.map(({ serviceId }) => serviceId))
      return { originalNetworkId, transportStreamId, serviceIds, described: true, complete: sdt.complete }
    }
    const transportStreamId = pat.sections[0]?.transportStreamId
    if (transportStreamId === undefined) return null
    const serviceIds = pat.sections.flatMap(({ programs }) => programs.map(({ serviceId }) => serviceId))
    return { originalNetworkId: 0, transportStreamId, serviceIds, described: false, complete: pat.complete }
  }

  /** The multiplex's own NIT, once all of it has come. */
  network(): Nit[] | null {
    return this.ownNit.complete ? this.ownNit.sections : null
  }

  /** The multiplex's own services that promise an EIT schedule, and those that promise present/following. */
  promisedGuides(): { schedule: number[]; presentFollowing: number[] } | null {
    if (!this.sdt.complete) return null
    const services = this.sdt.sections.flatMap((section) => section.services)
    return {
      schedule: services.filter(({ hasSchedule }) => hasSchedule).map(({ serviceId }) => serviceId),
      presentFollowing: services.filter((one) => one.hasPresentFollowing).map(({ serviceId }) => serviceId),
    }
  }

  private addSdt(sdt: Sdt): void {
    const { originalNetworkId, transportStreamId } = sdt
    if (sdt.actual) this.sdt.add(sdt)
    for (const entry of sdt.services) {
      const service = { originalNetworkId, transportStreamId, serviceId: entry.serviceId }
      this.described.set(serviceKey(service), { service, description: describeSdtService(entry, sdt) })
    }
  }

  private addNit(nit: Nit): void {
    const table = nit.actual ? this.ownNit : (this.otherNits.get(nit.networkId) ?? new SubTable<Nit>())
    if (!nit.actual) this.otherNits.set(nit.networkId, table)
    table.add(nit)
    this.listings = null
  }
}
