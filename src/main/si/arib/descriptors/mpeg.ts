import { flagBefore, readAfter, readSized } from '../../descriptors/fields'
import { descriptor } from '../../descriptors/registry'

/** Those of ISO/IEC 13818-1 that ARIB uses and DVB does not. Clauses are those of STD-B10 part 2. */
export const MPEG_DESCRIPTORS = {
  /** §6.2.57. Each of these flags is set where its feature is absent. */
  hierarchy: descriptor(0x04, (bits) => ({
    noViewScalability: bits.flag(),
    noTemporalScalability: bits.flag(),
    noSpatialScalability: bits.flag(),
    noQualityScalability: bits.flag(),
    hierarchyType: bits.read(4),
    layerIndex: readAfter(bits, 2, 6),
    trefPresent: bits.flag(),
    embeddedLayerIndex: readAfter(bits, 1, 6),
    channel: readAfter(bits, 2, 6),
  })),

  /** ISO/IEC 13818-1 §2.6.24 */
  copyright: descriptor(0x0d, (bits) => ({ copyrightIdentifier: bits.read(32), additionalInfo: bits.rest() })),

  /** §6.2.50 */
  mpeg4Audio: descriptor(0x1c, (bits) => ({ profileAndLevel: bits.read(8) })),

  /** §6.2.48. A time base other than 90 kHz is N / K of the system clock. */
  avcTimingAndHrd: descriptor(0x2a, (bits) => {
    const hrdManagementValid = flagBefore(bits, 6)
    const hasTiming = bits.flag()
    const hasOwnBase = hasTiming && !flagBefore(bits, 7)
    return {
      hrdManagementValid,
      n: hasOwnBase ? bits.read(32) : undefined,
      k: hasOwnBase ? bits.read(32) : undefined,
      numUnitsInTick: hasTiming ? bits.read(32) : undefined,
      fixedFrameRate: bits.flag(),
      temporalPoc: bits.flag(),
      pictureToDisplayConversion: bits.flag(),
    }
  }),

  /** §6.2.51 */
  mpeg4AudioExtension: descriptor(0x2e, (bits) => {
    const hasConfig = flagBefore(bits, 3)
    return {
      profileLevels: [...bits.bytes(bits.read(4))],
      audioSpecificConfig: hasConfig ? readSized(bits) : undefined,
    }
  }),
}
