import type { BitReader } from '../../mpeg/bit-reader'
import { readSatelliteFrequency } from './delivery-satellite'
import { flagBefore, readAfter, readSigned, sizedLoop } from './fields'
import { descriptor, extension } from './registry'

/** Tables 45 and 135. A reserved code gives 0. */
const BANDWIDTHS = [8e6, 7e6, 6e6, 5e6]
const T2_BANDWIDTHS = [...BANDWIDTHS, 10e6, 1.712e6]

const readCableFrequency = (bits: BitReader): number => bits.bcd(8) * 100
const readTerrestrialFrequency = (bits: BitReader): number => bits.read(32) * 10

/** By coding_type (table 56). */
const FREQUENCY_READERS = [
  (bits: BitReader) => bits.read(32),
  readSatelliteFrequency,
  readCableFrequency,
  readTerrestrialFrequency,
]

function readTransposers(bits: BitReader): { cellIdExtension: number; transposerFrequency: number }[] {
  return sizedLoop(bits, (entry) => ({
    cellIdExtension: entry.read(8),
    transposerFrequency: readTerrestrialFrequency(entry),
  }))
}

/** Latitudes count in 90° ÷ 2¹⁵ and longitudes in 180° ÷ 2¹⁵. */
interface Rectangle {
  latitude: number
  longitude: number
  extentOfLatitude: number
  extentOfLongitude: number
}

function readRectangle(bits: BitReader): Rectangle {
  return {
    latitude: readSigned(bits, 16),
    longitude: readSigned(bits, 16),
    extentOfLatitude: bits.read(12),
    extentOfLongitude: bits.read(12),
  }
}

interface C2Slice {
  plpId: number
  dataSliceId: number
  frequency: number
  frequencyType: number
  activeOfdmSymbolDuration: number
  guardInterval: number
}

function readC2Slice(bits: BitReader): C2Slice {
  return {
    plpId: bits.read(8),
    dataSliceId: bits.read(8),
    frequency: bits.read(32),
    frequencyType: bits.read(2),
    activeOfdmSymbolDuration: bits.read(3),
    guardInterval: bits.read(3),
  }
}

interface T2Signal {
  sisoMiso: number
  bandwidth: number
  guardInterval: number
  transmissionMode: number
  otherFrequency: boolean
  tfs: boolean
  cells: { cellId: number; frequencies: number[]; subcells: ReturnType<typeof readTransposers> }[]
}

function readT2Signal(bits: BitReader): T2Signal {
  const signal = {
    sisoMiso: bits.read(2),
    bandwidth: T2_BANDWIDTHS[bits.read(4)] ?? 0,
    guardInterval: readAfter(bits, 2, 3),
    transmissionMode: bits.read(3),
    otherFrequency: bits.flag(),
    tfs: bits.flag(),
  }
  const cells = bits.repeat(() => ({
    cellId: bits.read(16),
    frequencies: signal.tfs ? sizedLoop(bits, readTerrestrialFrequency) : [readTerrestrialFrequency(bits)],
    subcells: readTransposers(bits),
  }))
  return { ...signal, cells }
}

/** Cable and terrestrial networks. Clauses are those of EN 300 468; frequencies and bandwidths are in hertz. */
export const DELIVERY_DESCRIPTORS = {
  /** §6.2.13.1 */
  cableDelivery: descriptor(0x44, (bits) => ({
    frequency: readCableFrequency(bits),
    outerFec: readAfter(bits, 12, 4),
    modulation: bits.read(8),
    symbolRate: bits.bcd(7) * 100,
    innerFec: bits.read(4),
  })),

  /** §6.2.13.4. Its two indicators are 0 where the feature is used. */
  terrestrialDelivery: descriptor(0x5a, (bits) => ({
    frequency: readTerrestrialFrequency(bits),
    bandwidth: BANDWIDTHS[bits.read(3)] ?? 0,
    highPriority: bits.flag(),
    timeSlicing: !bits.flag(),
    mpeFec: !bits.flag(),
    constellation: readAfter(bits, 2, 2),
    hierarchyInformation: bits.read(3),
    codeRateHpStream: bits.read(3),
    codeRateLpStream: bits.read(3),
    guardInterval: bits.read(2),
    transmissionMode: bits.read(2),
    otherFrequency: bits.flag(),
  })),

  /** §6.2.17 */
  frequencyList: descriptor(0x62, (bits) => {
    const codingType = readAfter(bits, 6, 2)
    return { codingType, frequencies: bits.repeat(FREQUENCY_READERS[codingType]!) }
  }),

  /** §6.2.7 */
  cellList: descriptor(0x6c, (bits) => ({
    cells: bits.repeat(() => ({
      cellId: bits.read(16),
      ...readRectangle(bits),
      subcells: sizedLoop(bits, (entry) => ({ cellIdExtension: entry.read(8), ...readRectangle(entry) })),
    })),
  })),

  /** §6.2.6 */
  cellFrequencyLink: descriptor(0x6d, (bits) => ({
    cells: bits.repeat(() => ({
      cellId: bits.read(16),
      frequency: readTerrestrialFrequency(bits),
      subcells: readTransposers(bits),
    })),
  })),

  /** §6.4.6.3. `signal` is sent once for a T2 system, and left out for its other pipes. */
  t2Delivery: extension(0x04, (bits) => ({
    plpId: bits.read(8),
    t2SystemId: bits.read(16),
    signal: bits.bytesLeft > 0 ? readT2Signal(bits) : undefined,
  })),

  /** §6.4.6.1 */
  c2Delivery: extension(0x0d, readC2Slice),

  /** §6.4.6.4 */
  c2BundleDelivery: extension(0x16, (bits) => ({
    plps: bits.repeat(() => ({ ...readC2Slice(bits), primaryChannel: flagBefore(bits, 7) })),
  })),

  /** §6.4.14 */
  t2mi: extension(0x11, (bits) => ({
    t2miStreamId: readAfter(bits, 5, 3),
    streamCount: readAfter(bits, 5, 3) + 1,
    pcrIscrCommonClock: readAfter(bits, 7, 1) === 1,
  })),
}
