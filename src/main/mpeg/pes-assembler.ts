import { DUPLICATE } from './demultiplexer'
import { hasTransportError, isScrambled, PACKET_SIZE, payloadOffset, startsPayloadUnit } from './packet'
import { PacketCopier } from './packet-copier'

const FIXED_HEADER_SIZE = 6
const LARGEST_PES = FIXED_HEADER_SIZE + 0xffff

/** Gathers PES packets that state their length (ISO/IEC 13818-1 §2.4.3.6). One is valid only during the call. */
export class PesAssembler {
  private readonly copier = new PacketCopier(LARGEST_PES + PACKET_SIZE)
  private filled = 0

  constructor(private readonly onPes: (pes: Uint8Array) => void) {}

  push(bytes: Uint8Array, at: number, missing: number): void {
    if (missing === DUPLICATE) return
    const unreadable = hasTransportError(bytes, at) || isScrambled(bytes, at)
    const starts = startsPayloadUnit(bytes, at)
    if (unreadable || starts || missing > 0) this.filled = 0
    if (unreadable || (!starts && this.filled === 0)) return

    const from = payloadOffset(bytes, at)
    this.copier.copy(bytes, from, at + PACKET_SIZE, this.filled)
    this.filled += at + PACKET_SIZE - from
    if (this.filled < FIXED_HEADER_SIZE) return
    const buffer = this.copier.bytes
    const size = FIXED_HEADER_SIZE + ((buffer[4]! << 8) | buffer[5]!)
    if (this.filled < size) return
    this.filled = 0
    if (buffer[0] === 0 && buffer[1] === 0 && buffer[2] === 1) this.onPes(buffer.subarray(0, size))
  }
}

/** What follows the optional header. */
export function pesPayload(pes: Uint8Array): Uint8Array {
  return pes.subarray(9 + (pes[8] ?? 0))
}
