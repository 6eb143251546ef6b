import type { ServiceIds } from './service'

/** Names an event of another service. In ISDB a service id is unique within its network. */
export interface EventLink {
  originalNetworkId: number
  serviceId: number
  eventId: number
}

export function isLinkedService(link: EventLink, service: Omit<ServiceIds, 'transportStreamId'>): boolean {
  return link.originalNetworkId === service.originalNetworkId && link.serviceId === service.serviceId
}
