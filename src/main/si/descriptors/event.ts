import type { PdcLabel } from '@shared/event'
import type { BitReader } from '../../mpeg/bit-reader'
import { latin1, readCode, readRestText, readSized, readSizedText, sizedLoop } from './fields'
import { descriptor } from './registry'

export function readPdcLabel(bits: BitReader): PdcLabel {
  return { day: bits.read(5), month: bits.read(4), hour: bits.read(5), minute: bits.read(6) }
}

/** What describes a programme. Clauses are those of EN 300 468. */
export const EVENT_DESCRIPTORS = {
  /** §6.2.37 */
  shortEvent: descriptor(0x4d, (bits, context) => {
    const language = readCode(bits)
    return { language, name: readSizedText(bits, context, language), text: readSizedText(bits, context, language) }
  }),

  /** §6.2.15. Its texts stay bytes, since they run on into the next descriptor. */
  extendedEvent: descriptor(0x4e, (bits) => ({
    number: bits.read(4),
    lastNumber: bits.read(4),
    language: readCode(bits),
    items: sizedLoop(bits, (item) => ({ description: readSized(item), item: readSized(item) })),
    text: readSized(bits),
  })),

  /** §6.2.44 */
  timeShiftedEvent: descriptor(0x4f, (bits) => ({
    referenceServiceId: bits.read(16),
    referenceEventId: bits.read(16),
  })),

  /** §6.2.8 */
  component: descriptor(0x50, (bits, context) => ({
    streamContentExt: bits.read(4),
    streamContent: bits.read(4),
    componentType: bits.read(8),
    componentTag: bits.read(8),
    language: readCode(bits),
    text: readRestText(bits, context),
  })),

  /** §6.2.9 */
  content: descriptor(0x54, (bits) => ({
    entries: bits.repeat(() => ({ level1: bits.read(4), level2: bits.read(4), userByte: bits.read(8) })),
  })),

  /** §6.2.28 */
  parentalRating: descriptor(0x55, (bits) => ({
    ratings: bits.repeat(() => ({ country: readCode(bits), rating: bits.read(8) })),
  })),

  /** §6.2.30 */
  pdc: descriptor(0x69, (bits) => {
    bits.skip(4)
    return { label: readPdcLabel(bits) }
  }),

  /** TS 102 323 §12.1. A CRID is null where it is given by reference to the content identifier table. */
  contentIdentifier: descriptor(0x76, (bits) => ({
    crids: bits.repeat(() => {
      const type = bits.read(6)
      const location = bits.read(2)
      return {
        type,
        location,
        crid: location === 0 ? latin1(readSized(bits)) : null,
        reference: location === 1 ? bits.read(16) : undefined,
      }
    }),
  })),
}
