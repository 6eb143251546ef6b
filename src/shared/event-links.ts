import { z } from 'zod'
import type { ServiceIds } from './service'

/** Names an event of another service. In ISDB a service id is unique within its network. */
export const eventLinkSchema = z.object({ originalNetworkId: z.number(), serviceId: z.number(), eventId: z.number() })
export type EventLink = z.infer<typeof eventLinkSchema>

export function isLinkedService(link: EventLink, service: ServiceIds): boolean {
  return link.originalNetworkId === service.originalNetworkId && link.serviceId === service.serviceId
}
