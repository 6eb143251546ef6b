import type { BitReader } from '../../mpeg/bit-reader'
import { flagAfter, flagBefore, latin1, readAfter, readCode, times } from '../descriptors/fields'
import { descriptor, type DescriptorsIn } from '../descriptors/registry'
import { decodeUtf16, readMultipleString, readSizedMultipleString } from './strings'

const DUAL_MONO = 0
const FIRST_ASSOCIATED_SERVICE = 2

/** The descriptor may end after any of these fields. */
function readAc3Tail(bits: BitReader, serviceType: number, channels: number): object {
  const tail: Record<string, unknown> = {}
  const readText = (): void => {
    const length = bits.read(7)
    tail.text = (bits.flag() ? latin1 : decodeUtf16)(bits.bytes(length))
  }
  const readLanguages = (): void => {
    const [hasFirst, hasSecond] = [bits.flag(), flagBefore(bits, 6)]
    if (hasFirst) tail.language = readCode(bits)
    if (hasSecond) tail.secondLanguage = readCode(bits)
  }
  const steps = [
    // Language codes of one byte, no longer in use.
    () => bits.skip(channels === DUAL_MONO ? 16 : 8),
    serviceType < FIRST_ASSOCIATED_SERVICE
      ? () => Object.assign(tail, { mainId: bits.read(3), priority: bits.read(5) >> 3 })
      : () => (tail.associatedServices = bits.read(8)),
    readText,
    readLanguages,
  ]
  for (const step of steps) if (bits.bytesLeft > 0) step()
  return tail
}

/** Clauses are those of A/65. */
export const ATSC_DESCRIPTORS = {
  /** §6.9.8 */
  atscStuffing: descriptor(0x80, (bits) => ({ bytes: bits.rest() })),

  /** A/52 Annex A */
  atscAc3: descriptor(0x81, (bits) => {
    const head = {
      sampleRateCode: bits.read(3),
      bsid: bits.read(5),
      bitRateCode: bits.read(6),
      surroundMode: bits.read(2),
      serviceType: bits.read(3),
      channels: bits.read(4),
      fullService: bits.flag(),
    }
    return { ...head, ...readAc3Tail(bits, head.serviceType, head.channels) }
  }),

  /** §6.9.2 */
  captionService: descriptor(0x86, (bits) => ({
    services: times(readAfter(bits, 3, 5), () => {
      const language = readCode(bits)
      const digital = flagBefore(bits, 1)
      return {
        language,
        digital,
        serviceNumber: digital ? bits.read(6) : undefined,
        secondField: digital ? undefined : flagAfter(bits, 5),
        easyReader: bits.flag(),
        wideAspectRatio: flagBefore(bits, 14),
      }
    }),
  })),

  /** §6.9.3 */
  contentAdvisory: descriptor(0x87, (bits) => ({
    regions: times(readAfter(bits, 2, 6), () => ({
      region: bits.read(8),
      dimensions: times(bits.read(8), () => ({ dimension: bits.read(8), value: readAfter(bits, 4, 4) })),
      description: readSizedMultipleString(bits),
    })),
  })),

  /** §6.9.4 */
  extendedChannelName: descriptor(0xa0, (bits) => ({ name: readMultipleString(bits) })),

  /** §6.9.5 */
  serviceLocation: descriptor(0xa1, (bits) => ({
    pcrPid: readAfter(bits, 3, 13),
    streams: times(bits.read(8), () => ({
      streamType: bits.read(8),
      pid: readAfter(bits, 3, 13),
      language: readCode(bits).replaceAll('\0', ''),
    })),
  })),

  /** §6.9.6. A shift is in minutes. */
  atscTimeShiftedService: descriptor(0xa2, (bits) => ({
    services: times(readAfter(bits, 3, 5), () => ({
      timeShift: readAfter(bits, 6, 10),
      majorNumber: readAfter(bits, 4, 10),
      minorNumber: bits.read(10),
    })),
  })),

  /** §6.9.7 */
  componentName: descriptor(0xa3, (bits) => ({ name: readMultipleString(bits) })),

  /** §6.9.12 */
  redistributionControl: descriptor(0xaa, (bits) => ({ information: bits.rest() })),

  /** §6.9.13 */
  atscGenre: descriptor(0xab, (bits) => ({ attributes: [...bits.bytes(readAfter(bits, 3, 5))] })),
}

export type AtscDescriptor = DescriptorsIn<typeof ATSC_DESCRIPTORS>
