import { hex } from '@shared/data'
import { message, type Message } from '@shared/messages'
import { BitReader } from '../../mpeg/bit-reader'
import { decodeField, type DecodingContext } from '../../si/context'
import type { DescriptorOf } from '../../si/descriptors'
import { readAfter, readBefore, readCode, readSized, sizedLoop } from '../../si/descriptors/fields'
import { unlessMalformed } from '../fields'

/** TS 101 162 §5.12 */
export const DataBroadcastId = {
  pipe: 0x0001,
  asynchronous: 0x0002,
  synchronous: 0x0003,
  synchronised: 0x0004,
  mpe: 0x0005,
  dataCarousel: 0x0006,
  objectCarousel: 0x0007,
  higherProtocol: 0x0009,
  softwareUpdate: 0x000a,
  int: 0x000b,
  mhpCarousel: 0x00f0,
  mhpMpe: 0x00f1,
  mheg: 0x0106,
  hbbtvCarousel: 0x0123,
} as const

/** Bytes a second. */
const LEAK_RATE_UNIT = 50
/** EN 301 192 table 64 */
const HIGHER_PROTOCOLS: Record<number, string> = { 1: 'dGNSS', 2: 'TPEG' }

/** EN 301 192 table 6 */
function mpeNotes(bits: BitReader): Message[] {
  return [
    message('data.macRange', { bytes: readBefore(bits, 3, 5) }),
    message('data.sectionsPerDatagram', { count: bits.read(8) }),
  ]
}

/** EN 301 192 tables 57 and 60. Any DSI or DII is taken, however late, so their ids and time-outs are passed over. */
function carouselNotes(bits: BitReader, context: DecodingContext): Message[] {
  const rate = readAfter(bits, 106, 22) * LEAK_RATE_UNIT
  const names = bits.repeat(() => {
    readCode(bits)
    return decodeField(readSized(bits), context)
  })
  return [
    ...(rate > 0 ? [message('data.leakRate', { rate })] : []),
    ...names.map((name) => message('data.startsWith', { name })),
  ]
}

/** EN 301 192 table 12 */
function intNotes(bits: BitReader): Message[] {
  return sizedLoop(bits, (entry) => message('data.platform', { id: hex(readBefore(entry, 24, 16), 6) }))
}

/** EN 301 192 table 63 */
function higherProtocolNotes(bits: BitReader): Message[] {
  const id = bits.read(4)
  return [message('data.higherProtocol', { name: HIGHER_PROTOCOLS[id] ?? id })]
}

const READERS: Record<number, (bits: BitReader, context: DecodingContext) => Message[]> = {
  [DataBroadcastId.mpe]: mpeNotes,
  [DataBroadcastId.dataCarousel]: carouselNotes,
  [DataBroadcastId.objectCarousel]: carouselNotes,
  [DataBroadcastId.higherProtocol]: higherProtocolNotes,
  [DataBroadcastId.int]: intNotes,
}

export function selectorNotes(
  { dataBroadcastId, selector }: DescriptorOf<'dataBroadcast' | 'dataBroadcastId'>,
  context: DecodingContext,
): Message[] {
  return unlessMalformed(() => READERS[dataBroadcastId]?.(new BitReader(selector), context)) ?? []
}
