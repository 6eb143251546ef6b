import { DAY, MINUTE, type Instant } from '@shared/time'
import { NETWORK_ID, NETWORK_NAME, type Channel, type Multiplex } from '../guide/network'
import type { VideoCodec } from '../media/format'
import * as si from '../tables'
import { pcrPidOf } from './channel-playout'
import { codecVersion, componentsOf } from './components'

/** ETSI TS 101 162: the group of all countries. */
export const ANY_COUNTRY = '902'
const CRID_AUTHORITY = 'demo.nownext.example'

/** EN 300 468 Table 89. */
function serviceTypeOf(channel: Channel): number {
  return channel.videoPid === null ? 0x02 : 0x01
}

export function patOf({ transportStreamId, channels }: Multiplex): Uint8Array {
  return si.writePat({ transportStreamId, programs: [{ serviceId: 0, pmtPid: si.TablePid.nit }, ...channels] })
}

export function pmtOf(channel: Channel, codec: VideoCodec): Uint8Array {
  const streams = componentsOf(channel, codec).map(({ streamType, pid, componentTag, language, isSound }) => ({
    streamType,
    pid,
    descriptors: [si.streamIdentifierDescriptor(componentTag), ...(isSound ? [si.languageDescriptor(language)] : [])],
  }))
  return si.writePmt({ serviceId: channel.serviceId, version: codecVersion(codec), pcrPid: pcrPidOf(channel), streams })
}

export function nitOf(network: Multiplex[]): Uint8Array[] {
  return si.writeNit({
    networkId: NETWORK_ID,
    descriptors: [si.networkNameDescriptor(NETWORK_NAME)],
    transportStreams: network.map(({ transportStreamId, delivery, channels }) => ({
      transportStreamId,
      originalNetworkId: NETWORK_ID,
      descriptors: [
        si.terrestrialDeliveryDescriptor(delivery),
        si.serviceListDescriptor(channels.map((channel) => ({ ...channel, serviceType: serviceTypeOf(channel) }))),
        si.privateDataSpecifierDescriptor(si.EACEM_SPECIFIER),
        si.logicalChannelDescriptor(channels),
      ],
    })),
  })
}

export function sdtOf({ transportStreamId, channels }: Multiplex, actual: boolean): Uint8Array[] {
  const services = channels.map((channel) => ({
    serviceId: channel.serviceId,
    descriptors: [
      si.serviceDescriptor({ serviceType: serviceTypeOf(channel), provider: NETWORK_NAME, name: channel.name }),
      si.defaultAuthorityDescriptor(CRID_AUTHORITY),
    ],
  }))
  return si.writeSdt({ originalNetworkId: NETWORK_ID, transportStreamId, actual, services })
}

/** The computer's own zone, and its next change within a year. */
export function totOf(now: Instant): Uint8Array {
  const offsetAt = (instant: Instant): number => -new Date(instant).getTimezoneOffset()
  const offset = offsetAt(now)
  const today = now - (now % DAY)
  let changeAt = today + DAY
  while (offsetAt(changeAt) === offset && changeAt < today + 366 * DAY) changeAt += DAY
  const nextOffset = offsetAt(changeAt)
  while (nextOffset !== offset && offsetAt(changeAt - 15 * MINUTE) === nextOffset) changeAt -= 15 * MINUTE
  return si.writeTot(now, [si.localTimeOffsetDescriptor({ country: ANY_COUNTRY, offset, changeAt, nextOffset })])
}
