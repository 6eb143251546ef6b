import type { BitReader } from '../../../mpeg/bit-reader'
import {
  latin1,
  readAfter,
  readBefore,
  readCode,
  readRestText,
  readSized,
  readSizedText,
  sizedLoop,
  times,
} from '../../descriptors/fields'
import { descriptor } from '../../descriptors/registry'
import { readDate } from '../fields'

/** Table 6-68 */
export const GroupType = { shared: 1, relay: 2, movement: 3, relayToNetwork: 4, movementFromNetwork: 5 } as const

interface LinkedService {
  originalNetworkId: number
  transportStreamId: number
  serviceId: number
}

function readService(bits: BitReader): LinkedService {
  return { originalNetworkId: bits.read(16), transportStreamId: bits.read(16), serviceId: bits.read(16) }
}

function readModule(bits: BitReader): { componentTag: number; moduleId: number } {
  return { componentTag: bits.read(8), moduleId: bits.read(16) }
}

/** Tables 6-52 to 6-58, by link_destination_type. */
const LINK_DESTINATIONS: Record<number, (bits: BitReader) => object> = {
  0x01: readService,
  0x02: (bits) => ({ ...readService(bits), eventId: bits.read(16) }),
  0x03: (bits) => ({ ...readService(bits), eventId: bits.read(16), ...readModule(bits) }),
  0x04: (bits) => ({ ...readService(bits), contentId: bits.read(32) }),
  0x05: (bits) => ({ ...readService(bits), contentId: bits.read(32), ...readModule(bits) }),
  0x06: (bits) => ({ informationProviderId: bits.read(16), eventRelationId: bits.read(16), nodeId: bits.read(16) }),
  // Some put a shift to the alphanumeric set in front.
  0x07: (bits) => ({ uri: latin1(bits.rest()).replace(/\p{Cc}/gu, '') }),
}

/** What describes a programme. Clauses are those of STD-B10 part 2. */
export const EVENT_DESCRIPTORS = {
  /** §6.2.23. Bit rates are in units of 250 kbit/s. */
  digitalCopyControl: descriptor(0xc1, (bits) => {
    const recordingControl = bits.read(2)
    const [hasBitRate, hasComponents] = [bits.flag(), bits.flag()]
    return {
      recordingControl,
      userDefined: bits.read(4),
      maximumBitRate: hasBitRate ? bits.read(8) : undefined,
      components: hasComponents
        ? sizedLoop(bits, (entry) => {
            const head = { componentTag: entry.read(8), recordingControl: entry.read(2) }
            const hasOwnBitRate = entry.flag()
            const userDefined = readAfter(entry, 1, 4)
            return { ...head, userDefined, maximumBitRate: hasOwnBitRate ? entry.read(8) : undefined }
          })
        : [],
    }
  }),

  /** §6.2.26 */
  audioComponent: descriptor(0xc4, (bits, context) => {
    const stream = {
      streamContent: readAfter(bits, 4, 4),
      componentType: bits.read(8),
      componentTag: bits.read(8),
      streamType: bits.read(8),
      simulcastGroupTag: bits.read(8),
    }
    const bilingual = bits.flag()
    return {
      ...stream,
      mainComponent: bits.flag(),
      qualityIndicator: bits.read(2),
      samplingRate: readBefore(bits, 3, 1),
      language: readCode(bits),
      secondLanguage: bilingual ? readCode(bits) : undefined,
      text: readRestText(bits, context),
    }
  }),

  /** §6.2.29 */
  hyperlink: descriptor(0xc5, (bits) => {
    const linkageType = bits.read(8)
    const destinationType = bits.read(8)
    const selector = bits.slice(bits.read(8))
    const destination = LINK_DESTINATIONS[destinationType]?.(selector) ?? { selector: selector.rest() }
    return { linkageType, destinationType, destination, privateData: bits.rest() }
  }),

  /** §6.2.28 */
  dataContent: descriptor(0xc7, (bits, context) => ({
    dataComponentId: bits.read(16),
    entryComponent: bits.read(8),
    selector: readSized(bits),
    componentRefs: [...readSized(bits)],
    language: readCode(bits),
    text: readSizedText(bits, context),
  })),

  /** §6.2.33. An episode number of 0 is unknown. */
  series: descriptor(0xd5, (bits, context) => {
    const head = { seriesId: bits.read(16), repeatLabel: bits.read(4), programPattern: bits.read(3) }
    const expires = bits.flag()
    const date = readDate(bits)
    return {
      ...head,
      expireDate: expires ? date : undefined,
      episodeNumber: bits.read(12),
      lastEpisodeNumber: bits.read(12),
      name: readRestText(bits, context),
    }
  }),

  /** §6.2.34 */
  eventGroup: descriptor(0xd6, (bits) => {
    const groupType = bits.read(4)
    const events = times(bits.read(4), () => ({ serviceId: bits.read(16), eventId: bits.read(16) }))
    const crossesNetworks = groupType === GroupType.relayToNetwork || groupType === GroupType.movementFromNetwork
    const otherNetworkEvents = crossesNetworks
      ? bits.repeat(() => ({ ...readService(bits), eventId: bits.read(16) }))
      : []
    return { groupType, events, otherNetworkEvents, privateData: bits.rest() }
  }),

  /** §6.2.37 */
  componentGroup: descriptor(0xd9, (bits, context) => {
    const groupType = bits.read(3)
    const hasBitRate = bits.flag()
    const groups = times(bits.read(4), () => ({
      groupId: bits.read(4),
      caUnits: times(bits.read(4), () => ({ caUnitId: bits.read(4), componentTags: bits.bytes(bits.read(4)) })),
      totalBitRate: hasBitRate ? bits.read(8) : undefined,
      text: readSizedText(bits, context),
    }))
    return { groupType, groups }
  }),

  /** §6.2.40 */
  ldtLinkage: descriptor(0xdc, (bits) => ({
    originalServiceId: bits.read(16),
    transportStreamId: bits.read(16),
    originalNetworkId: bits.read(16),
    descriptions: bits.repeat(() => ({
      descriptionId: bits.read(16),
      descriptionType: readAfter(bits, 4, 4),
      userDefined: bits.read(8),
    })),
  })),

  /** §6.2.45. The image and encryption flags restrict when they are clear. */
  contentAvailability: descriptor(0xde, (bits) => {
    bits.skip(1)
    return {
      copyRestrictionMode: bits.flag(),
      imageConstraintToken: bits.flag(),
      retentionMode: bits.flag(),
      retentionState: bits.read(3),
      encryptionMode: bits.flag(),
      reserved: bits.rest(),
    }
  }),
}
