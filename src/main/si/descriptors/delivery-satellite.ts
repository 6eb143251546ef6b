import type { BitReader } from '../../mpeg/bit-reader'
import { flagBefore, readAfter, readBefore, times } from './fields'
import { descriptor, extension } from './registry'

/** In hertz. */
export function readSatelliteFrequency(bits: BitReader): number {
  return bits.bcd(8) * 10_000
}

/** In degrees, east positive. */
export function readOrbitalPosition(bits: BitReader): number {
  return bits.bcd(4) / (bits.flag() ? 10 : -10)
}

interface S2xChannel {
  frequency: number
  orbitalPosition: number
  polarisation: number
  rollOff: number
  symbolRate: number
  inputStreamIdentifier?: number
}

function readS2xChannel(bits: BitReader): S2xChannel {
  const beam = {
    frequency: readSatelliteFrequency(bits),
    orbitalPosition: readOrbitalPosition(bits),
    polarisation: bits.read(2),
  }
  const hasSeveralStreams = flagBefore(bits, 1)
  return {
    ...beam,
    rollOff: readBefore(bits, 3, 4),
    symbolRate: bits.bcd(7) * 100,
    inputStreamIdentifier: hasSeveralStreams ? bits.read(8) : undefined,
  }
}

interface Superframe {
  sosfWhSequenceNumber: number
  referenceScramblingIndex: number
  sffi?: number
  payloadScramblingIndex: number
  beamhoppingTimePlanId?: number
  pilotsWhSequenceNumber: number
  postamblePli: number
}

function readSuperframe(bits: BitReader): Superframe {
  const sosfWhSequenceNumber = bits.read(8)
  const [hasSffi, hasTimePlan] = [bits.flag(), bits.flag()]
  const referenceScramblingIndex = readAfter(bits, 2, 20)
  const sffi = bits.read(4)
  return {
    sosfWhSequenceNumber,
    referenceScramblingIndex,
    sffi: hasSffi ? sffi : undefined,
    payloadScramblingIndex: bits.read(20),
    beamhoppingTimePlanId: hasTimePlan ? bits.read(32) : undefined,
    pilotsWhSequenceNumber: bits.read(5),
    postamblePli: bits.read(3),
  }
}

type ShModulation =
  | { polarisation: number; rollOff: number; modulationMode: number; codeRate: number; symbolRateCode: number }
  | {
      bandwidthCode: number
      priority: number
      constellationAndHierarchy: number
      codeRate: number
      guardInterval: number
      transmissionMode: number
      commonFrequency: boolean
    }

function readShModulation(bits: BitReader, ofdm: boolean): ShModulation {
  if (ofdm) {
    return {
      bandwidthCode: bits.read(3),
      priority: bits.read(1),
      constellationAndHierarchy: bits.read(3),
      codeRate: bits.read(4),
      guardInterval: bits.read(2),
      transmissionMode: bits.read(2),
      commonFrequency: bits.flag(),
    }
  }
  return {
    polarisation: bits.read(2),
    rollOff: bits.read(2),
    modulationMode: bits.read(2),
    codeRate: bits.read(4),
    symbolRateCode: readBefore(bits, 5, 1),
  }
}

interface ShInterleaver {
  commonMultiplier: number
  lateTaps?: number
  slices?: number
  sliceDistance?: number
  nonLateIncrements?: number
}

function readShInterleaver(bits: BitReader, short: boolean): ShInterleaver {
  if (short) return { commonMultiplier: readBefore(bits, 6, 2) }
  return {
    commonMultiplier: bits.read(6),
    lateTaps: bits.read(6),
    slices: bits.read(6),
    sliceDistance: bits.read(8),
    nonLateIncrements: bits.read(6),
  }
}

/** Clauses are those of EN 300 468. Frequencies are in hertz, and symbol rates in symbols a second. */
export const SATELLITE_DELIVERY_DESCRIPTORS = {
  /** §6.2.13.2 */
  satelliteDelivery: descriptor(0x43, (bits) => ({
    frequency: readSatelliteFrequency(bits),
    orbitalPosition: readOrbitalPosition(bits),
    polarisation: bits.read(2),
    rollOff: bits.read(2),
    s2: bits.flag(),
    modulation: bits.read(2),
    symbolRate: bits.bcd(7) * 100,
    innerFec: bits.read(4),
  })),

  /** §6.2.13.3. Its third bit is reserved now; older editions define it. */
  s2SatelliteDelivery: descriptor(0x79, (bits) => {
    const [isScrambled, hasSeveralStreams] = [bits.flag(), bits.flag()]
    const backwardsCompatibility = bits.flag()
    const isTimeSliced = !bits.flag()
    return {
      backwardsCompatibility,
      tsGsMode: readAfter(bits, 2, 2),
      scramblingSequenceIndex: isScrambled ? readAfter(bits, 6, 18) : undefined,
      inputStreamIdentifier: hasSeveralStreams ? bits.read(8) : undefined,
      // Networks that follow an older edition may have zeros where the flag now is.
      timesliceNumber: isTimeSliced && bits.bytesLeft > 0 ? bits.read(8) : undefined,
    }
  }),

  /** §6.4.6.2 */
  shDelivery: extension(0x05, (bits) => ({
    diversityMode: readBefore(bits, 4, 4),
    modulations: bits.repeat(() => {
      const [ofdm, hasInterleaver, shortInterleaver] = [bits.flag(), bits.flag(), flagBefore(bits, 5)]
      return {
        ofdm,
        ...readShModulation(bits, ofdm),
        interleaver: hasInterleaver ? readShInterleaver(bits, shortInterleaver) : undefined,
      }
    }),
  })),

  /** §6.4.6.5.2 */
  s2xSatelliteDelivery: extension(0x17, (bits) => {
    const receiverProfiles = readBefore(bits, 5, 3)
    const s2xMode = bits.read(2)
    const isScrambled = bits.flag()
    return {
      receiverProfiles,
      s2xMode,
      tsGsS2xMode: readAfter(bits, 3, 2),
      scramblingSequenceIndex: isScrambled ? readAfter(bits, 6, 18) : undefined,
      primaryChannel: readS2xChannel(bits),
      timesliceNumber: s2xMode === 2 ? bits.read(8) : undefined,
      channelBonds: s2xMode === 3 ? times(readAfter(bits, 7, 1) + 1, () => readS2xChannel(bits)) : [],
      reserved: bits.rest(),
    }
  }),

  /** §6.4.6.5.3 */
  s2xV2SatelliteDelivery: extension(0x24, (bits) => {
    const deliverySystemId = bits.read(32)
    const mode = bits.read(4)
    const hasSeveralStreams = bits.flag()
    const signal = {
      rollOff: bits.read(3),
      ncrReference: readAfter(bits, 2, 1),
      ncrVersion: bits.read(1),
      channelBond: bits.read(2),
      polarisation: bits.read(2),
    }
    const isScrambled = bits.flag() && (mode === 1 || mode === 2)
    return {
      deliverySystemId,
      mode,
      ...signal,
      tsGsS2xMode: bits.read(2),
      receiverProfiles: bits.read(5),
      satelliteId: bits.read(24),
      frequency: readSatelliteFrequency(bits),
      symbolRate: bits.bcd(8) * 100,
      inputStreamIdentifier: hasSeveralStreams ? bits.read(8) : undefined,
      scramblingSequenceIndex: isScrambled ? readAfter(bits, 6, 18) : undefined,
      timesliceNumber: mode === 2 || mode === 5 ? bits.read(8) : undefined,
      secondaryDeliverySystemIds: signal.channelBond === 1 ? times(readAfter(bits, 7, 1) + 1, () => bits.read(32)) : [],
      superframe: mode === 4 || mode === 5 ? readSuperframe(bits) : undefined,
    }
  }),
}
