import type { BitReader } from '../../../mpeg/bit-reader'
import {
  readAfter,
  readBefore,
  readRestText,
  readSized,
  readSizedText,
  sizedLoop,
  times,
} from '../../descriptors/fields'
import { decodeField } from '../../context'
import { descriptor } from '../../descriptors/registry'
import { readDate } from '../fields'

const TERRESTRIAL_BROADCASTERS = [0x1, 0x2]
const SERVER_TYPE_GROUP = 0x1

/** Table 6-86 */
const LogoScheme = { direct: 0x01, indirect: 0x02, text: 0x03 } as const

function readTableDescriptions(bits: BitReader): { tableId: number; description: Uint8Array }[] {
  return bits.repeat(() => ({ tableId: bits.read(8), description: readSized(bits) }))
}

/** What describes networks, broadcasters and services. Clauses are those of STD-B10 part 2. */
export const NETWORK_DESCRIPTORS = {
  /** §6.2.42 */
  tsInformation: descriptor(0xcd, (bits, context) => {
    const remoteControlKeyId = bits.read(8)
    const [nameLength, typeCount] = [bits.read(6), bits.read(2)]
    return {
      remoteControlKeyId,
      name: decodeField(bits.bytes(nameLength), context),
      transmissionTypes: times(typeCount, () => ({
        info: bits.read(8),
        serviceIds: times(bits.read(8), () => bits.read(16)),
      })),
      reserved: bits.rest(),
    }
  }),

  /** §6.2.43. Television and sound broadcasters have the same fields. */
  extendedBroadcaster: descriptor(0xce, (bits) => {
    const broadcasterType = readBefore(bits, 4, 4)
    const terrestrial = TERRESTRIAL_BROADCASTERS.includes(broadcasterType)
    const terrestrialBroadcasterId = terrestrial ? bits.read(16) : undefined
    const [affiliations, broadcasters] = terrestrial ? [bits.read(4), bits.read(4)] : [0, 0]
    return {
      broadcasterType,
      terrestrialBroadcasterId,
      affiliationIds: [...bits.bytes(affiliations)],
      broadcasters: times(broadcasters, () => ({ originalNetworkId: bits.read(16), broadcasterId: bits.read(8) })),
      privateData: bits.rest(),
    }
  }),

  /** §6.2.44 */
  logoTransmission: descriptor(0xcf, (bits, context) => {
    const transmissionType = bits.read(8)
    const direct = transmissionType === LogoScheme.direct
    return {
      transmissionType,
      logoId: direct || transmissionType === LogoScheme.indirect ? readAfter(bits, 7, 9) : undefined,
      logoVersion: direct ? readAfter(bits, 4, 12) : undefined,
      downloadDataId: direct ? bits.read(16) : undefined,
      text: transmissionType === LogoScheme.text ? readRestText(bits, context) : undefined,
      reserved: bits.rest(),
    }
  }),

  /** §6.2.35 */
  siParameter: descriptor(0xd7, (bits) => ({
    parameterVersion: bits.read(8),
    updateDate: readDate(bits),
    tables: readTableDescriptions(bits),
  })),

  /** §6.2.36 */
  broadcasterName: descriptor(0xd8, (bits, context) => ({ name: readRestText(bits, context) })),

  /** §6.2.38 */
  siPrimeTs: descriptor(0xda, (bits) => ({
    parameterVersion: bits.read(8),
    updateDate: readDate(bits),
    networkId: bits.read(16),
    transportStreamId: bits.read(16),
    tables: readTableDescriptions(bits),
  })),

  /** §6.2.39 */
  boardInformation: descriptor(0xdb, (bits, context) => ({
    title: readSizedText(bits, context),
    text: readSizedText(bits, context),
  })),

  /** §6.2.49 */
  serviceGroup: descriptor(0xe0, (bits) => {
    const groupType = readBefore(bits, 4, 4)
    const services =
      groupType === SERVER_TYPE_GROUP
        ? bits.repeat(() => ({ primaryServiceId: bits.read(16), secondaryServiceId: bits.read(16) }))
        : []
    return { groupType, services, privateData: bits.rest() }
  }),

  /** §6.2.55 */
  areaBroadcastingInformation: descriptor(0xe1, (bits) => ({
    stations: times(bits.read(8), () => ({
      stationId: bits.read(24),
      locationCode: bits.read(16),
      signalFormat: bits.read(8),
      additionalInfo: readSized(bits),
    })),
  })),

  /** Part 1 table 5-3; JCTEA STD-002 has its syntax. */
  characterCode: descriptor(0xe5, (bits) => ({ characterCode: bits.read(8) })),

  /** §6.2.24 */
  emergencyInformation: descriptor(0xfc, (bits) => ({
    warnings: bits.repeat(() => ({
      serviceId: bits.read(16),
      started: bits.flag(),
      signalLevel: readBefore(bits, 1, 6),
      areaCodes: sizedLoop(bits, (area) => readBefore(area, 12, 4)),
    })),
  })),

  /** §6.2.21 */
  systemManagement: descriptor(0xfe, (bits) => ({
    broadcastingFlag: bits.read(2),
    broadcastingIdentifier: bits.read(6),
    additionalBroadcastingIdentification: bits.read(8),
    additionalInfo: bits.rest(),
  })),
}
