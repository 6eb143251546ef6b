import type { PdcLabel } from '@shared/event'
import type { BitReader } from '../../mpeg/bit-reader'
import { decodeText, type TextOptions } from '../text/dvb-text'
import { readCode, readSized, readSizedText } from './fields'

export interface ShortEvent {
  language: string
  name: string
  text: string
}

/** EN 300 468 §6.2.37 */
export function readShortEvent(bits: BitReader, text: TextOptions): ShortEvent {
  return { language: readCode(bits), name: readSizedText(bits, text), text: readSizedText(bits, text) }
}

/** Its texts stay bytes, since they run on into the next descriptor. */
export interface ExtendedEvent {
  number: number
  lastNumber: number
  language: string
  items: { description: Uint8Array; item: Uint8Array }[]
  text: Uint8Array
}

/** EN 300 468 §6.2.15 */
export function readExtendedEvent(bits: BitReader): ExtendedEvent {
  return {
    number: bits.read(4),
    lastNumber: bits.read(4),
    language: readCode(bits),
    items: bits.slice(bits.read(8)).repeat((item) => ({ description: readSized(item), item: readSized(item) })),
    text: readSized(bits),
  }
}

export interface Content {
  entries: { level1: number; level2: number; userByte: number }[]
}

/** EN 300 468 §6.2.9 */
export function readContent(bits: BitReader): Content {
  return { entries: bits.repeat(() => ({ level1: bits.read(4), level2: bits.read(4), userByte: bits.read(8) })) }
}

export interface Component {
  streamContentExt: number
  streamContent: number
  componentType: number
  componentTag: number
  language: string
  text: string
}

/** EN 300 468 §6.2.8 */
export function readComponent(bits: BitReader, text: TextOptions): Component {
  return {
    streamContentExt: bits.read(4),
    streamContent: bits.read(4),
    componentType: bits.read(8),
    componentTag: bits.read(8),
    language: readCode(bits),
    text: decodeText(bits.rest(), text),
  }
}

export interface ParentalRating {
  ratings: { country: string; rating: number }[]
}

/** EN 300 468 §6.2.28 */
export function readParentalRating(bits: BitReader): ParentalRating {
  return { ratings: bits.repeat(() => ({ country: readCode(bits), rating: bits.read(8) })) }
}

export function readPdcLabel(bits: BitReader): PdcLabel {
  return { day: bits.read(5), month: bits.read(4), hour: bits.read(5), minute: bits.read(6) }
}

/** EN 300 468 §6.2.30 */
export function readPdc(bits: BitReader): { label: PdcLabel } {
  bits.skip(4)
  return { label: readPdcLabel(bits) }
}

export interface ContentIdentifier {
  /** A CRID is null where it is given by reference to the content identifier table. */
  crids: { type: number; crid: string | null }[]
}

/** TS 102 323 §12.1 */
export function readContentIdentifier(bits: BitReader): ContentIdentifier {
  return {
    crids: bits.repeat(() => {
      const type = bits.read(6)
      const location = bits.read(2)
      if (location === 1) bits.skip(16)
      return { type, crid: location === 0 ? String.fromCharCode(...readSized(bits)) : null }
    }),
  }
}
