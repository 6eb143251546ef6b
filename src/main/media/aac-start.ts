import { PACKET_SIZE, payloadOffset } from '../mpeg/packet'

/** ISO/IEC 13818-1 table 2-34. Some broadcasters send ADTS under the type of LATM. */
export const AAC_STREAM_TYPES = [0x0f, 0x11]
const PES_HEADER_LENGTH = 8

/** The sync words of ADTS, with its layer of 0, and of LATM's AudioSyncStream (ISO/IEC 14496-3 §1.7.2). */
function startsFrame(first: number, second: number): boolean {
  return (first === 0xff && (second & 0xf6) === 0xf0) || (first === 0x56 && (second & 0xe0) === 0xe0)
}

/**
 * Makes the PES packet that starts here begin with a whole frame, by turning the end of the frame before it into header
 * stuffing. ffmpeg cannot copy AAC that begins with a part of a frame. False if no frame starts in this packet.
 */
export function startAtAacFrame(packet: Uint8Array): boolean {
  const lengthAt = payloadOffset(packet, 0) + PES_HEADER_LENGTH
  const payload = lengthAt + 1 + packet[lengthAt]!
  for (let at = payload; at < PACKET_SIZE - 1; at++) {
    if (!startsFrame(packet[at]!, packet[at + 1]!)) continue
    packet.fill(0xff, payload, at)
    packet[lengthAt]! += at - payload
    return true
  }
  return false
}
