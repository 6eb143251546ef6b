import type { BitReader } from '../../mpeg/bit-reader'

export interface SatelliteDelivery {
  /** Hertz. */
  frequency: number
  /** Degrees, east positive. */
  orbitalPosition: number
  polarisation: number
  rollOff: number
  s2: boolean
  modulation: number
  symbolRate: number
  innerFec: number
}

/** EN 300 468 §6.2.13.2 */
export function readSatelliteDelivery(bits: BitReader): SatelliteDelivery {
  return {
    frequency: bits.bcd(8) * 10_000,
    orbitalPosition: bits.bcd(4) / (bits.flag() ? 10 : -10),
    polarisation: bits.read(2),
    rollOff: bits.read(2),
    s2: bits.flag(),
    modulation: bits.read(2),
    symbolRate: bits.bcd(7) * 100,
    innerFec: bits.read(4),
  }
}

export interface CableDelivery {
  frequency: number
  outerFec: number
  modulation: number
  symbolRate: number
  innerFec: number
}

/** EN 300 468 §6.2.13.1 */
export function readCableDelivery(bits: BitReader): CableDelivery {
  const frequency = bits.bcd(8) * 100
  bits.skip(12)
  return {
    frequency,
    outerFec: bits.read(4),
    modulation: bits.read(8),
    symbolRate: bits.bcd(7) * 100,
    innerFec: bits.read(4),
  }
}

export interface TerrestrialDelivery {
  frequency: number
  bandwidth: number
}

/** EN 300 468 §6.2.13.4. A tuner finds the remaining parameters itself. */
export function readTerrestrialDelivery(bits: BitReader): TerrestrialDelivery {
  return { frequency: bits.read(32) * 10, bandwidth: (8 - bits.read(3)) * 1_000_000 }
}
