import type { Channel } from '@shared/channel'
import type { ServiceIds } from '@shared/service'
import { isEngineeringService, isJapaneseSatellite, isJapaneseTerrestrial } from '../si/arib/networks'
import { ownChannels } from '../si/atsc/as-dvb'
import type { Vct } from '../si/atsc/tables'
import { descriptorsOf, type Descriptor } from '../si/descriptors'

type Numbers = Pick<Channel, 'number' | 'minorNumber'>

/** A/65 §6.3.2: a major number that begins with six ones is the top of a number with one part. */
const ONE_PART_FROM = 0x3f0

/**
 * An ISDB service's number, from its multiplex's loop in the NIT. On the ground it is the remote-control key, then the
 * service's type and place, which are the low bits of its id. On satellite the id is the number.
 */
export function isdbNumbers({ originalNetworkId, serviceId }: ServiceIds, loop: Descriptor[]): Numbers | null {
  if (isJapaneseSatellite(originalNetworkId) && descriptorsOf(loop, 'isdbSatelliteDelivery').length > 0) {
    return { number: serviceId, minorNumber: null }
  }
  const key = descriptorsOf(loop, 'tsInformation')[0]?.remoteControlKeyId
  if (!key || isEngineeringService(serviceId)) return null
  const type = (serviceId >> (isJapaneseTerrestrial(originalNetworkId) ? 7 : 3)) & 3
  return { number: key, minorNumber: type * 10 + (serviceId & 7) + 1 }
}

export function atscNumbers({ transportStreamId, serviceId }: ServiceIds, vcts: Vct[]): Numbers | null {
  const channel = vcts
    .flatMap(ownChannels)
    .find((one) => one.transportStreamId === transportStreamId && one.programNumber === serviceId)
  if (!channel) return null
  const { majorNumber: number, minorNumber } = channel
  return number >= ONE_PART_FROM
    ? { number: ((number & 0x0f) << 10) | minorNumber, minorNumber: null }
    : { number, minorNumber }
}
