import { hasTransportError, isScrambled, PACKET_SIZE, payloadOffset, startsPayloadUnit } from './packet'
import { PacketCopier } from './packet-copier'
import { sectionSize, SHORT_HEADER_SIZE, STUFFING_BYTE } from './section'

const LARGEST_SECTION = SHORT_HEADER_SIZE + 0xfff

/** Gathers the sections of one PID (ISO/IEC 13818-1 §2.4.4.2). A section is unchecked, and valid only during the call. */
export class SectionAssembler {
  private readonly buffer = new Uint8Array(LARGEST_SECTION)
  private readonly copier = new PacketCopier(this.buffer)
  /** By size. Sections come round again and again, and then cost no allocation. */
  private readonly views = new Map<number, Uint8Array>()
  private filled = 0

  constructor(private readonly onSection: (bytes: Uint8Array) => void) {}

  push(bytes: Uint8Array, at: number, missing: number): void {
    const unreadable = hasTransportError(bytes, at) || isScrambled(bytes, at)
    if (unreadable || missing > 0) this.filled = 0
    const end = at + PACKET_SIZE
    let from = payloadOffset(bytes, at)
    if (unreadable || from === end) return

    if (!startsPayloadUnit(bytes, at)) {
      if (this.filled > 0) this.take(bytes, from, end)
      return
    }
    const firstNew = Math.min(end, from + 1 + bytes[from]!)
    if (this.filled > 0) this.take(bytes, from + 1, firstNew)
    this.filled = 0
    for (from = firstNew; from < end && bytes[from] !== STUFFING_BYTE;) from = this.take(bytes, from, end)
  }

  /** Adds bytes up to the end of the present section, and returns where it stopped. */
  private take(bytes: Uint8Array, from: number, end: number): number {
    const { buffer } = this
    let at = from
    while (this.filled < SHORT_HEADER_SIZE && at < end) buffer[this.filled++] = bytes[at++]!
    if (this.filled < SHORT_HEADER_SIZE) return at

    const size = sectionSize(buffer, 0)
    const stop = Math.min(end, at + size - this.filled)
    const filled = this.filled + stop - at
    this.copier.copy(bytes, at, stop, this.filled)
    this.filled = filled === size ? 0 : filled
    if (filled === size) this.onSection(this.views.get(size) ?? this.addView(size))
    return stop
  }

  private addView(size: number): Uint8Array {
    const view = this.buffer.subarray(0, size)
    this.views.set(size, view)
    return view
  }
}
