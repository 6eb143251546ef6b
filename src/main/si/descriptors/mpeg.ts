import { flagAfter, flagBefore, readAfter, readCode, readSized, sizedLoop } from './fields'
import { descriptor } from './registry'

const BITS_PER_RATE_UNIT = 400

/** Those of ISO/IEC 13818-1 §2.6 and 13818-6 that broadcasts use. */
export const MPEG_DESCRIPTORS = {
  /** §2.6.2 */
  videoStream: descriptor(0x02, (bits) => ({
    multipleFrameRate: bits.flag(),
    frameRateCode: bits.read(4),
    mpeg1Only: bits.flag(),
    constrainedParameter: bits.flag(),
    stillPicture: bits.flag(),
    ...(bits.bytesLeft > 0
      ? { profileAndLevelIndication: bits.read(8), chromaFormat: bits.read(2), frameRateExtension: bits.flag() }
      : {}),
  })),

  /** §2.6.4 */
  audioStream: descriptor(0x03, (bits) => ({
    freeFormat: bits.flag(),
    id: bits.read(1),
    layer: bits.read(2),
    variableRateAudio: bits.flag(),
  })),

  /** §2.6.8 */
  registration: descriptor(0x05, (bits) => ({ formatIdentifier: bits.read(32), additionalInfo: bits.rest() })),

  /** §2.6.10 */
  dataStreamAlignment: descriptor(0x06, (bits) => ({ alignmentType: bits.read(8) })),

  /** §2.6.16 */
  ca: descriptor(0x09, (bits) => ({
    caSystemId: bits.read(16),
    caPid: readAfter(bits, 3, 13),
    privateData: bits.rest(),
  })),

  /** §2.6.18 */
  iso639Language: descriptor(0x0a, (bits) => ({
    languages: bits.repeat(() => ({ language: readCode(bits), audioType: bits.read(8) })),
  })),

  /** §2.6.20 */
  systemClock: descriptor(0x0b, (bits) => ({
    externalClockReference: flagBefore(bits, 1),
    clockAccuracyInteger: bits.read(6),
    clockAccuracyExponent: bits.read(3),
  })),

  /** §2.6.26, in bits a second. */
  maximumBitrate: descriptor(0x0e, (bits) => ({ maximumBitrate: readAfter(bits, 2, 22) * BITS_PER_RATE_UNIT })),

  /** §2.6.28 */
  privateDataIndicator: descriptor(0x0f, (bits) => ({ privateDataIndicator: bits.read(32) })),

  /** §2.6.30 */
  smoothingBuffer: descriptor(0x10, (bits) => ({ sbLeakRate: readAfter(bits, 2, 22), sbSize: readAfter(bits, 2, 22) })),

  /** §2.6.32 */
  std: descriptor(0x11, (bits) => ({ leakValid: flagAfter(bits, 7) })),

  /** ISO/IEC 13818-6 §11.4.1 */
  carouselIdentifier: descriptor(0x13, (bits) => ({ carouselId: bits.read(32), privateData: bits.rest() })),

  /** ISO/IEC 13818-6 §11.4.2 */
  associationTag: descriptor(0x14, (bits) => ({
    associationTag: bits.read(16),
    use: bits.read(16),
    selector: readSized(bits),
    privateData: bits.rest(),
  })),

  /** ISO/IEC 13818-6 §11.4.3 */
  deferredAssociationTags: descriptor(0x15, (bits) => ({
    associationTags: sizedLoop(bits, (entry) => entry.read(16)),
    transportStreamId: bits.read(16),
    programNumber: bits.read(16),
    privateData: bits.rest(),
  })),

  /** §2.6.64 */
  avcVideo: descriptor(0x28, (bits) => ({
    profileIdc: bits.read(8),
    constraintSet0: bits.flag(),
    constraintSet1: bits.flag(),
    constraintSet2: bits.flag(),
    constraintSet3: bits.flag(),
    constraintSet4: bits.flag(),
    constraintSet5: bits.flag(),
    avcCompatibleFlags: bits.read(2),
    levelIdc: bits.read(8),
    avcStillPresent: bits.flag(),
    avc24HourPicture: bits.flag(),
    framePackingSeiNotPresent: bits.flag(),
  })),

  /** §2.6.95 */
  hevcVideo: descriptor(0x38, (bits) => {
    const profile = {
      profileSpace: bits.read(2),
      tier: bits.flag(),
      profileIdc: bits.read(5),
      profileCompatibilityIndication: bits.read(32),
      progressiveSource: bits.flag(),
      interlacedSource: bits.flag(),
      nonPackedConstraint: bits.flag(),
      frameOnlyConstraint: bits.flag(),
      copied44Bits: bits.read(44),
      levelIdc: bits.read(8),
    }
    const hasTemporalSubset = bits.flag()
    return {
      ...profile,
      hevcStillPresent: bits.flag(),
      hevc24HrPicturePresent: bits.flag(),
      subPicHrdParamsNotPresent: bits.flag(),
      hdrWcgIdc: readAfter(bits, 2, 2),
      ...(hasTemporalSubset ? { temporalIdMin: bits.read(3), temporalIdMax: readAfter(bits, 5, 3) } : {}),
    }
  }),
}
