import { isDeepStrictEqual } from 'node:util'
import type { ServiceExtra } from '@shared/contract/service-extras'
import { serviceKey, type ServiceKey } from '@shared/service'
import { copyControlOf } from '../si/arib/copy-control'
import { readLogo } from '../si/arib/logo'
import type { Cdt } from '../si/arib/tables/download'
import { descriptorsOf } from '../si/descriptors'
import type { Multiplex } from '../si/multiplex'
import type { Pmt } from '../si/tables/psi'
import type { Sdt } from '../si/tables/sdt'
import type { StoredExtras } from './service-extras-format'

/** Logo types, worst first. Types 2 and 5 have square pixels, and 5 is the larger. */
const LOGO_TYPES = [1, 0, 4, 3, 2, 5]

export const NO_SERVICE_EXTRAS: StoredExtras = { logos: {}, services: {} }

/** A state file is one, and so is a variable. */
interface Store {
  readonly value: StoredExtras
  setSoon(value: StoredExtras): void
  settled?(): Promise<void>
}

function inMemory(): Store {
  const store = { value: NO_SERVICE_EXTRAS, setSoon: (value: StoredExtras): void => void (store.value = value) }
  return store
}

/** What ISDB says about a service beyond its name: its logo and its copy flags. Logos come seldom, so they are kept. */
export class ServiceExtras {
  private shown: Record<ServiceKey, ServiceExtra> | null = null

  constructor(private readonly store: Store = inMemory()) {}

  listen(multiplex: Multiplex): void {
    const pmts = new Map<number, Pmt>()
    multiplex.tables.on((table) => {
      if (table.kind === 'cdt') this.addCdt(table)
      if (table.kind === 'sdt') this.addSdt(table)
      if (table.kind === 'pmt') pmts.set(table.serviceId, table)
      if (table.kind !== 'sdt' && table.kind !== 'pmt') return
      for (const [serviceId, { descriptors }] of pmts) {
        const sdt = multiplex.sdtOf(serviceId)
        if (sdt) this.describe(serviceKey({ ...sdt, serviceId }), { onAir: copyControlOf(descriptors) ?? undefined })
      }
    })
  }

  /** The same object until something changes. */
  byService(): Record<ServiceKey, ServiceExtra> {
    const { logos, services } = this.store.value
    return (this.shown ??= Object.fromEntries(
      Object.entries(services).map(([key, { logo = '', usual, onAir }]) => {
        const png = logos[logo]?.png
        return [key, { logo: png ? `data:image/png;base64,${png}` : null, usual: usual ?? null, onAir: onAir ?? null }]
      }),
    ))
  }

  async settled(): Promise<void> {
    await this.store.settled?.()
  }

  private addSdt(sdt: Sdt): void {
    for (const { serviceId, descriptors } of sdt.services) {
      const logoId = descriptorsOf(descriptors, 'logoTransmission')[0]?.logoId
      const logo = logoId === undefined ? undefined : `${sdt.originalNetworkId}.${logoId}`
      this.describe(serviceKey({ ...sdt, serviceId }), { logo, usual: copyControlOf(descriptors) ?? undefined })
    }
  }

  private addCdt(cdt: Cdt): void {
    const logo = readLogo(cdt)
    if (!logo) return
    const { logoId, type, version, png } = logo
    const key = `${cdt.originalNetworkId}.${logoId}`
    const { logos } = this.store.value
    const held = logos[key]
    if (held?.version === version && LOGO_TYPES.indexOf(held.type) >= LOGO_TYPES.indexOf(type)) return
    this.change({ logos: { ...logos, [key]: { type, version, png: png.toString('base64') } } })
  }

  private describe(key: ServiceKey, facts: StoredExtras['services'][string]): void {
    const { services } = this.store.value
    const held = services[key] ?? {}
    const known = Object.fromEntries(Object.entries({ ...held, ...facts }).filter(([, value]) => value !== undefined))
    if (!isDeepStrictEqual(known, held)) this.change({ services: { ...services, [key]: known } })
  }

  private change(change: Partial<StoredExtras>): void {
    this.store.setSoon({ ...this.store.value, ...change })
    this.shown = null
  }
}
