import { isDeepStrictEqual } from 'node:util'
import type { Channel } from '@shared/channel'
import { Emitter } from '@shared/emitter'
import { serviceKey, type ServiceIds } from '@shared/service'
import { tuningSchema } from '@shared/tuning'
import { z } from 'zod'
import type { Table } from '../si/tables'
import { describeTuning } from '../sources/describe-tuning'
import type { MultiplexTarget, Route } from '../sources/reception'
import { StateFile, type Report } from '../storage/state-file'
import { tuningsInNit } from './nit-tunings'
import { byNumber, ServiceCatalogue } from './service-catalogue'

export const serviceIdsSchema = z.object({
  originalNetworkId: z.number(),
  transportStreamId: z.number(),
  serviceId: z.number(),
})

const schema = z.object({
  multiplexes: z.array(
    z.object({ id: z.string(), routes: z.array(z.object({ sourceId: z.string(), tuning: tuningSchema })) }),
  ),
  channels: z.array(
    z.object({
      id: z.string(),
      multiplexId: z.string(),
      service: serviceIdsSchema,
      name: z.string(),
      provider: z.string(),
      number: z.number().nullable(),
      minorNumber: z.number().nullable(),
      kind: z.enum(['tv', 'radio', 'data']),
      scrambled: z.boolean(),
    }),
  ),
})
type Stored = z.infer<typeof schema>

/** The multiplexes that the user's tuners receive, and the channels on them. */
export class Lineup {
  readonly changed = new Emitter()
  private readonly catalogue = new ServiceCatalogue()

  private constructor(private readonly file: StateFile<Stored>) {}

  static async open(path: string, report: Report): Promise<Lineup> {
    return new Lineup(await StateFile.open(path, { version: 1, schema }, { multiplexes: [], channels: [] }, report))
  }

  /** Those that some source receives, in the order in which they are shown. */
  channels(): Channel[] {
    const received = new Set(this.multiplexes().map(({ id }) => id))
    return this.file.value.channels.filter(({ kind, multiplexId }) => kind !== 'data' && received.has(multiplexId))
  }

  multiplexes(): MultiplexTarget[] {
    return this.file.value.multiplexes.filter(({ routes }) => routes.length > 0)
  }

  /** Where to receive a channel; null if no source does. */
  multiplexOf(channelId: string): MultiplexTarget | null {
    const channel = this.file.value.channels.find(({ id }) => id === channelId)
    return this.multiplexes().find(({ id }) => id === channel?.multiplexId) ?? null
  }

  addRoutes(routes: Route[]): void {
    const multiplexes = structuredClone(this.file.value.multiplexes)
    for (const route of routes) {
      const id = describeTuning(route.tuning)
      const known = multiplexes.find((multiplex) => multiplex.id === id)
      if (!known) multiplexes.push({ id, routes: [route] })
      else if (!known.routes.some(({ sourceId }) => sourceId === route.sourceId)) known.routes.push(route)
    }
    this.store({ multiplexes })
  }

  /** Its channels are kept out of sight, so that bookings find them again if a source returns. */
  removeSource(sourceId: string): void {
    const multiplexes = this.file.value.multiplexes.map(({ id, routes }) => ({
      id,
      routes: routes.filter((route) => route.sourceId !== sourceId),
    }))
    this.store({ multiplexes })
  }

  /** Takes in a table that came on the given multiplex. */
  absorb(table: Table, from: MultiplexTarget): void {
    if (table.kind !== 'nit' && table.kind !== 'sdt') return
    this.catalogue.add(table)
    if (table.kind === 'nit') {
      const found = ({ sourceId, tuning }: Route): Route[] =>
        tuningsInNit(table, tuning).map((other) => ({ sourceId, tuning: other }))
      if (table.actual) this.addRoutes(from.routes.flatMap(found))
      this.update([], from.id)
    } else if (table.actual) {
      const { originalNetworkId, transportStreamId } = table
      this.update(
        table.services.map(({ serviceId }) => ({ originalNetworkId, transportStreamId, serviceId })),
        from.id,
      )
    }
  }

  settled(): Promise<void> {
    return this.file.settled()
  }

  private update(present: ServiceIds[], multiplexId: string): void {
    const channels = new Map(this.file.value.channels.map((channel) => [channel.id, { ...channel }]))
    for (const service of present) {
      const id = serviceKey(service)
      const described = this.catalogue.describe(service)
      const name = described.name || `${service.serviceId}`
      channels.set(id, { ...described, id, name, multiplexId, number: channels.get(id)?.number ?? null })
    }
    for (const channel of channels.values()) {
      channel.number = this.catalogue.describe(channel.service).number ?? channel.number
    }
    this.store({ channels: [...channels.values()].sort(byNumber) })
  }

  private store(change: Partial<Stored>): void {
    const value = { ...this.file.value, ...change }
    if (isDeepStrictEqual(value, this.file.value)) return
    this.file.setSoon(value)
    this.changed.emit()
  }
}
