import type { ChannelKind } from '@shared/channel'
import { serviceKey, type ServiceIds, type ServiceKey } from '@shared/service'
import { descriptorsOf } from '../si/descriptors'
import type { Table } from '../si/tables'
import type { Nit } from '../si/tables/nit'
import type { Sdt } from '../si/tables/sdt'

/** EN 300 468 §6.2.33 */
const TV_TYPES = [0x01, 0x04, 0x05, 0x11, 0x16, 0x17, 0x18, 0x19, 0x1a, 0x1b, 0x1c, 0x1d, 0x1e, 0x1f, 0x20, 0x21, 0x22]
const RADIO_TYPES = [0x02, 0x07, 0x0a]

export interface ServiceInfo {
  service: ServiceIds
  name: string
  provider: string
  number: number | null
  minorNumber: number | null
  kind: ChannelKind
  scrambled: boolean
}

function channelKind(serviceType: number | undefined): ChannelKind {
  if (serviceType === undefined || TV_TYPES.includes(serviceType)) return 'tv'
  return RADIO_TYPES.includes(serviceType) ? 'radio' : 'data'
}

type Numbered = Pick<ServiceInfo, 'number' | 'minorNumber' | 'name'>

/** By number, then those with none by name. */
export function byNumber(a: Numbered, b: Numbered): number {
  return (
    (a.number ?? Infinity) - (b.number ?? Infinity) ||
    (a.minorNumber ?? 0) - (b.minorNumber ?? 0) ||
    a.name.localeCompare(b.name)
  )
}

/** What the SDT and NIT say about services. */
export class ServiceCatalogue {
  private readonly described = new Map<ServiceKey, Omit<ServiceInfo, 'number' | 'minorNumber'>>()
  private readonly numbers = new Map<ServiceKey, number>()

  add(table: Table): void {
    if (table.kind === 'sdt') this.addSdt(table)
    if (table.kind === 'nit') this.addNit(table)
  }

  services(): ServiceIds[] {
    return [...this.described.values()].map(({ service }) => service)
  }

  /** A service that no SDT has described has an empty name. */
  describe(service: ServiceIds): ServiceInfo {
    const key = serviceKey(service)
    const described = this.described.get(key) ?? { service, name: '', provider: '', kind: 'tv', scrambled: false }
    return { ...described, number: this.numbers.get(key) ?? null, minorNumber: null }
  }

  private addSdt({ originalNetworkId, transportStreamId, services }: Sdt): void {
    for (const { serviceId, scrambled, descriptors } of services) {
      const service = { originalNetworkId, transportStreamId, serviceId }
      const [named] = descriptorsOf(descriptors, 'service')
      this.described.set(serviceKey(service), {
        service,
        name: named?.name.trim() ?? '',
        provider: named?.provider.trim() ?? '',
        kind: channelKind(named?.serviceType),
        scrambled,
      })
    }
  }

  private addNit({ transportStreams }: Nit): void {
    for (const { descriptors, ...ids } of transportStreams) {
      for (const { serviceId, number } of descriptorsOf(descriptors, 'logicalChannels').flatMap((d) => d.channels)) {
        if (number > 0) this.numbers.set(serviceKey({ ...ids, serviceId }), number)
      }
    }
  }
}
