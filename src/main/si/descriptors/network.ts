import type { BitReader } from '../../mpeg/bit-reader'
import type { DecodingContext } from '../context'
import { readDuration, readTime } from '../time'
import { latin1, readAfter, readBefore, readCode, readRestText, readSized, readSizedText, sizedLoop } from './fields'
import { descriptor, extension } from './registry'

function readNames(bits: BitReader, context: DecodingContext): { names: { language: string; name: string }[] } {
  return { names: bits.repeat(() => ({ language: readCode(bits), name: readSizedText(bits, context) })) }
}

/** Four BCD digits, as minutes. */
function readOffset(bits: BitReader, behindUtc: boolean): number {
  const minutes = bits.bcd(2) * 60 + bits.bcd(2)
  return behindUtc ? 0 - minutes : minutes
}

interface IconHeader {
  transportMode: number
  coordinateSystem?: number
  horizontalOrigin?: number
  verticalOrigin?: number
  iconType: string
}

function readIconHeader(bits: BitReader): IconHeader {
  const transportMode = bits.read(2)
  const position = bits.flag()
    ? { coordinateSystem: readBefore(bits, 3, 2), horizontalOrigin: bits.read(12), verticalOrigin: bits.read(12) }
    : bits.skip(5)
  return { transportMode, ...(position ?? {}), iconType: latin1(readSized(bits)) }
}

/** What describes a network, a bouquet or a whole stream. Clauses are those of EN 300 468. */
export const NETWORK_DESCRIPTORS = {
  /** §6.2.27 */
  networkName: descriptor(0x40, (bits, context) => ({ name: readRestText(bits, context) })),

  /** §6.2.35 */
  serviceList: descriptor(0x41, (bits) => ({
    services: bits.repeat(() => ({ serviceId: bits.read(16), serviceType: bits.read(8) })),
  })),

  /** §6.2.40 */
  stuffing: descriptor(0x42, (bits) => ({ stuffing: bits.rest() })),

  /** §6.2.4 */
  bouquetName: descriptor(0x47, (bits, context) => ({ name: readRestText(bits, context) })),

  /** §6.2.20. Offsets are minutes ahead of UTC. */
  localTimeOffset: descriptor(0x58, (bits, context) => ({
    regions: bits.repeat(() => {
      const region = { country: readCode(bits), regionId: readBefore(bits, 6, 1) }
      const behindUtc = bits.flag()
      return {
        ...region,
        offset: readOffset(bits, behindUtc),
        timeOfChange: readTime(bits, context.timeOffset),
        nextOffset: readOffset(bits, behindUtc),
      }
    }),
  })),

  /** §6.2.24 */
  multilingualNetworkName: descriptor(0x5b, readNames),

  /** §6.2.22 */
  multilingualBouquetName: descriptor(0x5c, readNames),

  /** §6.2.31 */
  privateDataSpecifier: descriptor(0x5f, (bits) => ({ specifier: bits.read(32) })),

  /** §7.2.1. Rates count in 400 bit/s, and all ones is "undefined". */
  partialTransportStream: descriptor(0x63, (bits) => ({
    peakRate: readAfter(bits, 2, 22),
    minimumOverallSmoothingRate: readAfter(bits, 2, 22),
    maximumOverallSmoothingBuffer: readAfter(bits, 2, 14),
  })),

  /** §6.2.46 */
  transportStream: descriptor(0x67, (bits) => ({ compliance: latin1(bits.rest()) })),

  /** §6.2.14 */
  dsng: descriptor(0x68, (bits) => ({ stationIdentification: latin1(bits.rest()) })),

  /** TS 102 323 §6.3.3 */
  defaultAuthority: descriptor(0x73, (bits) => ({ authority: latin1(bits.rest()) })),

  /** §6.4.7. An icon may run on through several descriptors, of which the first has the header. */
  imageIcon: extension(0x00, (bits) => {
    const part = { number: bits.read(4), lastNumber: bits.read(4), iconId: readAfter(bits, 5, 3) }
    const header: Partial<IconHeader> = part.number === 0 ? readIconHeader(bits) : {}
    const { transportMode = 0 } = header
    return {
      ...part,
      ...header,
      iconData: transportMode === 0 ? readSized(bits) : undefined,
      url: transportMode === 1 ? latin1(readSized(bits)) : undefined,
    }
  }),

  /** §6.4.9 */
  networkChangeNotify: extension(0x07, (bits) => ({
    cells: bits.repeat(() => ({
      cellId: bits.read(16),
      changes: sizedLoop(bits, (entry) => {
        const change = {
          networkChangeId: entry.read(8),
          networkChangeVersion: entry.read(8),
          start: readTime(entry),
          duration: readDuration(entry),
          receiverCategory: entry.read(3),
        }
        const hasInvariant = entry.flag()
        return {
          ...change,
          changeType: entry.read(4),
          messageId: entry.read(8),
          invariantTsTsid: hasInvariant ? entry.read(16) : undefined,
          invariantTsOnid: hasInvariant ? entry.read(16) : undefined,
        }
      }),
    })),
  })),

  /** §6.4.8 */
  message: extension(0x08, (bits, context) => ({
    messageId: bits.read(8),
    language: readCode(bits),
    text: readRestText(bits, context),
  })),
}
