import type { SoundCodec } from './program'

export interface SoundFormat {
  codec: SoundCodec
  /** Each of its two channels is a programme of its own (IEC 62216 §9.3.2.2). */
  dualMono: boolean
}

const MPEG_DUAL_CHANNEL = 2
const LAST_AC3_BSID = 10

const startsAdts = (bytes: Buffer, at: number): boolean => bytes[at] === 0xff && (bytes[at + 1]! & 0xf6) === 0xf0

/** ISO/IEC 14496-3 §1.A.2. A frame counts if another follows it, or it fills the packet. */
function findAdtsFrame(bytes: Buffer): number {
  for (let at = bytes.indexOf(0xff); at >= 0 && at + 7 <= bytes.length; at = bytes.indexOf(0xff, at + 1)) {
    if (!startsAdts(bytes, at)) continue
    const end = at + ((bytes.readUInt32BE(at + 2) >> 5) & 0x1fff)
    if (end > at && (startsAdts(bytes, end) || (at === 0 && end === bytes.length))) return at
  }
  return -1
}

/** Null where the packet does not show it. Some broadcasters send ADTS under the stream type of LATM. */
export function readSoundFormat(codec: SoundCodec, payload: Buffer): SoundFormat | null {
  if (payload.length < 8) return null
  if (codec === 'adts' || codec === 'latm') {
    const at = findAdtsFrame(payload)
    // ARIB STD-B32 sends two languages with a channel configuration of 0.
    return at < 0 ? null : { codec: 'adts', dualMono: (payload.readUInt16BE(at + 2) & 0x01c0) === 0 }
  }
  if (codec === 'mpeg' && payload.readUInt16BE(0) >= 0xfff0) {
    return { codec, dualMono: payload[3]! >> 6 === MPEG_DUAL_CHANNEL }
  }
  if (codec === 'ac3' && payload.readUInt16BE(0) === 0x0b77 && payload[5]! >> 3 <= LAST_AC3_BSID) {
    return { codec, dualMono: payload[6]! >> 5 === 0 }
  }
  return null
}
