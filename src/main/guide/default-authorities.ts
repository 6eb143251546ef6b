import { serviceKey, type ServiceIds } from '@shared/service'
import { descriptorsOf, type Descriptor } from '../si/descriptors'
import type { Bat, Nit } from '../si/tables/nit'
import type { Sdt } from '../si/tables/sdt'
import { listedServices } from './bouquets'

/** EN 300 468 §6.5, from the lowest up. */
const PRECEDENCE = { nit: { overall: 0, stream: 2 }, bat: { overall: 1, stream: 3 }, sdt: 4 }

function authorityIn(descriptors: Descriptor[]): string | undefined {
  return descriptorsOf(descriptors, 'defaultAuthority')[0]?.authority.toLowerCase() || undefined
}

function multiplexKey({ originalNetworkId, transportStreamId }: Omit<ServiceIds, 'serviceId'>): string {
  return `${originalNetworkId}.${transportStreamId}`
}

/** Who issues the CRIDs that begin with a slash (TS 102 323 §6.3). */
export class DefaultAuthorities {
  /** By service, or by multiplex for all of its services. */
  private readonly found = new Map<string, { authority: string; precedence: number }>()

  /** Each sub-table is a list of its sections. */
  constructor(subTables: (Sdt | Nit | Bat)[][]) {
    for (const sections of subTables) {
      const overall = authorityIn(sections.flatMap((table) => (table.kind === 'sdt' ? [] : table.descriptors)))
      for (const table of sections) {
        if (table.kind === 'sdt') this.addServices(table)
        else this.addStreams(table, overall)
      }
    }
  }

  of(ids: ServiceIds): string | undefined {
    const own = this.found.get(serviceKey(ids))
    const shared = this.found.get(multiplexKey(ids))
    return (own && own.precedence >= (shared?.precedence ?? 0) ? own : shared)?.authority
  }

  private addServices({ originalNetworkId, transportStreamId, services }: Sdt): void {
    for (const { serviceId, descriptors } of services) {
      this.offer(
        [serviceKey({ originalNetworkId, transportStreamId, serviceId })],
        authorityIn(descriptors),
        PRECEDENCE.sdt,
      )
    }
  }

  private addStreams({ kind, transportStreams }: Nit | Bat, overall: string | undefined): void {
    for (const stream of transportStreams) {
      const own = authorityIn(stream.descriptors)
      if (!own && !overall) continue
      const scopes = kind === 'bat' ? listedServices(stream) : [multiplexKey(stream)]
      this.offer(scopes, own ?? overall, own ? PRECEDENCE[kind].stream : PRECEDENCE[kind].overall)
    }
  }

  private offer(scopes: string[], authority: string | undefined, precedence: number): void {
    if (!authority) return
    for (const scope of scopes) {
      if (precedence >= (this.found.get(scope)?.precedence ?? 0)) this.found.set(scope, { authority, precedence })
    }
  }
}
