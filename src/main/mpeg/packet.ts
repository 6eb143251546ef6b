/** ISO/IEC 13818-1 §2.4.3. Each function takes a buffer and the offset of a packet in it, so none allocates. */
export const PACKET_SIZE = 188
export const SYNC_BYTE = 0x47
export const PID_COUNT = 0x2000
export const NULL_PID = 0x1fff

/** PCR and PTS count at 90 kHz in 33 bits. */
export const TICKS_PER_SECOND = 90_000
export const TICK_WRAP = 2 ** 33

export function packetPid(bytes: Uint8Array, at: number): number {
  return ((bytes[at + 1]! & 0x1f) << 8) | bytes[at + 2]!
}

export function hasTransportError(bytes: Uint8Array, at: number): boolean {
  return (bytes[at + 1]! & 0x80) !== 0
}

export function startsPayloadUnit(bytes: Uint8Array, at: number): boolean {
  return (bytes[at + 1]! & 0x40) !== 0
}

export function isScrambled(bytes: Uint8Array, at: number): boolean {
  return (bytes[at + 3]! & 0xc0) !== 0
}

export function hasPayload(bytes: Uint8Array, at: number): boolean {
  return (bytes[at + 3]! & 0x10) !== 0
}

export function continuityCounter(bytes: Uint8Array, at: number): number {
  return bytes[at + 3]! & 0x0f
}

function adaptationLength(bytes: Uint8Array, at: number): number {
  return bytes[at + 3]! & 0x20 ? bytes[at + 4]! : -1
}

/** Where the payload begins; the packet's end if it has none. */
export function payloadOffset(bytes: Uint8Array, at: number): number {
  if (!hasPayload(bytes, at)) return at + PACKET_SIZE
  return at + Math.min(PACKET_SIZE, 5 + adaptationLength(bytes, at))
}

export function signalsDiscontinuity(bytes: Uint8Array, at: number): boolean {
  return adaptationLength(bytes, at) > 0 && (bytes[at + 5]! & 0x80) !== 0
}

/** The 90 kHz part of the programme clock reference, if the packet has one. */
export function readPcr(bytes: Uint8Array, at: number): number | null {
  if (adaptationLength(bytes, at) < 7 || !(bytes[at + 5]! & 0x10)) return null
  const high = ((bytes[at + 6]! << 24) | (bytes[at + 7]! << 16) | (bytes[at + 8]! << 8) | bytes[at + 9]!) >>> 0
  return high * 2 + (bytes[at + 10]! >> 7)
}

/** The shortest way from one clock value to another, across the wrap. It is negative if `to` is the earlier. */
export function ticksBetween(from: number, to: number): number {
  return ((to - from + TICK_WRAP * 1.5) % TICK_WRAP) - TICK_WRAP / 2
}
