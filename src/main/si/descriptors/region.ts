import type { BitReader } from '../../mpeg/bit-reader'
import { decodeField } from '../context'
import { flagAfter, readAfter, readCode, sizedLoop } from './fields'
import { extension } from './registry'

export interface RegionCodes {
  primaryRegionCode?: number
  secondaryRegionCode?: number
  tertiaryRegionCode?: number
}

export interface TargetRegion extends RegionCodes {
  /** Where it is left out, the last country that was named holds. */
  country?: string
}

function readRegionCodes(bits: BitReader, depth: number): RegionCodes {
  return {
    primaryRegionCode: depth >= 1 ? bits.read(8) : undefined,
    secondaryRegionCode: depth >= 2 ? bits.read(8) : undefined,
    tertiaryRegionCode: depth === 3 ? bits.read(16) : undefined,
  }
}

function readTargetRegion(bits: BitReader): TargetRegion {
  const hasCountry = flagAfter(bits, 5)
  const depth = bits.read(2)
  return { country: hasCountry ? readCode(bits) : undefined, ...readRegionCodes(bits, depth) }
}

/** Clauses are those of EN 300 468. */
export const REGION_DESCRIPTORS = {
  /** §6.4.12 */
  targetRegion: extension(0x09, (bits) => ({ country: readCode(bits), regions: bits.repeat(readTargetRegion) })),

  /** §6.4.13 */
  targetRegionName: extension(0x0a, (bits, context) => ({
    country: readCode(bits),
    language: readCode(bits),
    regions: bits.repeat(() => {
      const depth = Math.max(bits.read(2), 1)
      return { name: decodeField(bits.bytes(bits.read(6)), context), ...readRegionCodes(bits, depth) }
    }),
  })),

  /** §6.4.18. A SOGI is a service of general interest. */
  serviceProminence: extension(0x22, (bits) => ({
    services: sizedLoop(bits, (entry) => {
      const [sogi, hasRegions, hasService] = [entry.flag(), entry.flag(), entry.flag()]
      return {
        sogi,
        priority: readAfter(entry, 1, 12),
        serviceId: hasService ? entry.read(16) : undefined,
        regions: hasRegions ? sizedLoop(entry, readTargetRegion) : [],
      }
    }),
    privateData: bits.rest(),
  })),
}
