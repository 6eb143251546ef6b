import type { BitReader } from '../../../mpeg/bit-reader'
import { flagAfter, readBefore, readSized, times } from '../../descriptors/fields'
import { descriptor } from '../../descriptors/registry'

interface CableCarrier {
  frameType: number
  outerFec: number
  modulation: number
  symbolRate: number
  innerFec: number
}

function readCableCarrier(bits: BitReader): CableCarrier {
  return {
    frameType: bits.read(4),
    outerFec: bits.read(4),
    modulation: bits.read(8),
    symbolRate: bits.bcd(7) * 100,
    innerFec: bits.read(4),
  }
}

/** How a multiplex is carried. Frequencies are in hertz. Clauses are those of STD-B10 part 2. */
export const DELIVERY_DESCRIPTORS = {
  /** §6.2.6. Its modulation takes the five bits that DVB splits in three. */
  isdbSatelliteDelivery: descriptor(0x43, (bits) => ({
    frequency: bits.bcd(8) * 10_000,
    orbitalPosition: bits.bcd(4) / (bits.flag() ? 10 : -10),
    polarisation: bits.read(2),
    modulation: bits.read(5),
    symbolRate: bits.bcd(7) * 100,
    innerFec: bits.read(4),
  })),

  /** §6.2.41 */
  connectedTransmission: descriptor(0xdd, (bits) => ({
    groupId: bits.read(16),
    segmentType: bits.read(2),
    modulationTypeA: bits.read(2),
    modulationTypeB: bits.read(2),
    modulationTypeC: bits.read(2),
    additionalInfo: bits.rest(),
  })),

  /** Part 1 table 5-3 allots these three tags to Japan's cable standards. */
  cableMultiCarrierDelivery: descriptor(0xf3, (bits) => ({
    carriers: bits.repeat(() => {
      const frequency = bits.bcd(8) * 100
      bits.skip(8)
      return { frequency, ...readCableCarrier(bits), groupId: bits.read(8) }
    }),
  })),

  advancedCableDelivery: descriptor(0xf4, (bits) => {
    const extensionTag = bits.read(8)
    if (extensionTag !== 0) return { extensionTag, data: bits.rest() }
    return {
      extensionTag,
      plpId: bits.read(8),
      effectiveSymbolLength: bits.read(3),
      guardInterval: bits.read(3),
      bundledChannel: readBefore(bits, 8, 2),
      carriers: bits.repeat(() => ({
        dataSliceId: bits.read(8),
        frequency: bits.bcd(8) * 100,
        frameType: bits.read(2),
        outerFec: bits.read(4),
        modulation: bits.read(8),
        innerFec: readBefore(bits, 4, 6),
      })),
    }
  }),

  cableTsDivision: descriptor(0xf9, (bits) => ({
    carriers: bits.repeat(() => {
      const frequency = bits.bcd(8) * 100
      const lacksFutureUse = flagAfter(bits, 7)
      return {
        frequency,
        ...readCableCarrier(bits),
        futureUse: lacksFutureUse ? undefined : readSized(bits),
        serviceIds: times(bits.read(8), () => bits.read(16)),
      }
    }),
  })),

  /** §6.2.31. Frequencies are sent in sevenths of a megahertz. */
  isdbTerrestrialDelivery: descriptor(0xfa, (bits) => ({
    areaCode: bits.read(12),
    guardInterval: bits.read(2),
    transmissionMode: bits.read(2),
    frequencies: bits.repeat(() => Math.round((bits.read(16) * 1_000_000) / 7)),
  })),

  /** §6.2.32 */
  partialReception: descriptor(0xfb, (bits) => ({ serviceIds: bits.repeat(() => bits.read(16)) })),
}
