import type { BitReader } from '../../mpeg/bit-reader'
import { flagAfter, flagBefore, readAfter, readBefore, readCode, readSized, times } from './fields'
import { descriptor, extension } from './registry'

const readFlags = (bits: BitReader, count: number): boolean[] => times(count, () => bits.flag())
const byteIf = (bits: BitReader, present: boolean | undefined): number | undefined =>
  present ? bits.read(8) : undefined

interface Ac3Fields {
  componentType?: number
  bsid?: number
  mainid?: number
  asvc?: number
}

function readAc3Fields(bits: BitReader, [type, bsid, mainid, asvc]: boolean[]): Ac3Fields {
  return {
    componentType: byteIf(bits, type),
    bsid: byteIf(bits, bsid),
    mainid: byteIf(bits, mainid),
    asvc: byteIf(bits, asvc),
  }
}

interface DtsAsset {
  assetConstruction: number
  vbr: boolean
  postEncodeBrScaling: boolean
  bitRate: number
  componentType?: number
  language?: string
}

/** G.3.3 */
function readDtsAsset(bits: BitReader): DtsAsset {
  const asset = { assetConstruction: bits.read(5), vbr: bits.flag(), postEncodeBrScaling: bits.flag() }
  const [hasType, hasLanguage] = readFlags(bits, 2)
  return {
    ...asset,
    bitRate: readBefore(bits, 13, 2),
    componentType: byteIf(bits, hasType),
    language: hasLanguage ? readCode(bits) : undefined,
  }
}

interface DtsSubstream {
  channelCount: number
  lfe: boolean
  samplingFrequency: number
  sampleResolution: boolean
  assets: DtsAsset[]
}

/** G.3.2 */
function readDtsSubstream(outer: BitReader, present: boolean | undefined): DtsSubstream | undefined {
  if (!present) return undefined
  const bits = outer.slice(outer.read(8))
  const assetCount = bits.read(3) + 1
  return {
    channelCount: bits.read(5),
    lfe: bits.flag(),
    samplingFrequency: bits.read(4),
    sampleResolution: flagBefore(bits, 2),
    assets: times(assetCount, () => readDtsAsset(bits)),
  }
}

/** Clauses and annexes are those of EN 300 468. */
export const AUDIO_DESCRIPTORS = {
  /** D.3 */
  ac3: descriptor(0x6a, (bits) => ({ ...readAc3Fields(bits, readFlags(bits, 8)), additionalInfo: bits.rest() })),

  /** §6.2.2 */
  ancillaryData: descriptor(0x6b, (bits) => ({ ancillaryDataIdentifier: bits.read(8) })),

  /** D.5 */
  enhancedAc3: descriptor(0x7a, (bits) => {
    const present = readFlags(bits, 4)
    const mixInfoExists = bits.flag()
    const [first, second, third] = readFlags(bits, 3)
    return {
      mixInfoExists,
      ...readAc3Fields(bits, present),
      substream1: byteIf(bits, first),
      substream2: byteIf(bits, second),
      substream3: byteIf(bits, third),
      additionalInfo: bits.rest(),
    }
  }),

  /** G.2.1 */
  dts: descriptor(0x7b, (bits) => ({
    sampleRateCode: bits.read(4),
    bitRateCode: bits.read(6),
    nblks: bits.read(7),
    fsize: bits.read(14),
    surroundMode: bits.read(6),
    lfe: bits.flag(),
    extendedSurround: bits.read(2),
    additionalInfo: bits.rest(),
  })),

  /** H.2.1 */
  aac: descriptor(0x7c, (bits) => {
    const profileAndLevel = bits.read(8)
    const [hasType, saocDe] = bits.bytesLeft > 0 ? readFlags(bits, 8) : []
    return { profileAndLevel, saocDe, aacType: byteIf(bits, hasType), additionalInfo: bits.rest() }
  }),

  /** §6.4.11 */
  supplementaryAudio: extension(0x06, (bits) => ({
    mixType: bits.read(1),
    editorialClassification: bits.read(5),
    language: flagAfter(bits, 1) ? readCode(bits) : undefined,
    privateData: bits.rest(),
  })),

  /** G.3.1 */
  dtsHd: extension(0x0e, (bits) => {
    const present = readFlags(bits, 8)
    return {
      substreamCore: readDtsSubstream(bits, present[0]),
      substream0: readDtsSubstream(bits, present[1]),
      substream1: readDtsSubstream(bits, present[2]),
      substream2: readDtsSubstream(bits, present[3]),
      substream3: readDtsSubstream(bits, present[4]),
      additionalInfo: bits.rest(),
    }
  }),

  /** L.1 */
  dtsNeural: extension(0x0f, (bits) => ({ configId: bits.read(8), additionalInfo: bits.rest() })),

  /** D.7 */
  ac4: extension(0x15, (bits) => {
    const [hasConfig, hasToc] = readFlags(bits, 8)
    return {
      dialogEnhancementEnabled: hasConfig ? bits.flag() : undefined,
      channelMode: hasConfig ? readBefore(bits, 2, 5) : undefined,
      dsiToc: hasToc ? readSized(bits) : undefined,
      additionalInfo: bits.rest(),
    }
  }),

  /** §6.4.1 */
  audioPreselection: extension(0x19, (bits) => ({
    preselections: times(readBefore(bits, 5, 3), () => {
      const preselection = {
        preselectionId: bits.read(5),
        audioRenderingIndication: bits.read(3),
        audioDescription: bits.flag(),
        spokenSubtitles: bits.flag(),
        dialogueEnhancement: bits.flag(),
        interactivityEnabled: bits.flag(),
      }
      const [hasLanguage, hasLabel, hasStreams, hasExtension] = readFlags(bits, 4)
      return {
        ...preselection,
        language: hasLanguage ? readCode(bits) : undefined,
        messageId: byteIf(bits, hasLabel),
        componentTags: hasStreams ? times(readBefore(bits, 3, 5), () => bits.read(8)) : [],
        futureExtension: hasExtension ? bits.bytes(readAfter(bits, 3, 5)) : undefined,
      }
    }),
  })),

  /** G.5.1 */
  dtsUhd: extension(0x21, (bits) => ({
    decoderProfileCode: bits.read(6),
    frameDurationCode: bits.read(2),
    maxPayloadCode: bits.read(3),
    streamIndex: readAfter(bits, 2, 3),
    codecSelector: bits.rest(),
  })),
}
