/** The three ids that name a DVB service (EN 300 468 §4). */
export interface ServiceIds {
  originalNetworkId: number
  transportStreamId: number
  serviceId: number
}

/** The three ids in decimal, joined by dots. */
export type ServiceKey = string

export function serviceKey(ids: ServiceIds): ServiceKey {
  return `${ids.originalNetworkId}.${ids.transportStreamId}.${ids.serviceId}`
}
