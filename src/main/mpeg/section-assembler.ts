import { hasTransportError, isScrambled, PACKET_SIZE, payloadOffset, startsPayloadUnit } from './packet'
import { PacketCopier } from './packet-copier'
import { LARGEST_SECTION, sectionSize, SHORT_HEADER_SIZE, STUFFING_BYTE } from './section'

/** The buffer begins with the count of the section's bytes so far, where packet-routines.wat finds it too. */
const COUNT_SIZE = 2

/** Gathers the sections of one PID (ISO/IEC 13818-1 §2.4.4.2). A section is unchecked, and valid only during the call. */
export class SectionAssembler {
  private readonly copier = new PacketCopier(COUNT_SIZE + LARGEST_SECTION + PACKET_SIZE)
  /** By size. Sections come round again and again, and then cost no allocation. */
  private readonly views = new Map<number, Uint8Array>()
  private viewed: Uint8Array | null = null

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

  /** Where it assembles, if that is in the run's packet memory; otherwise 0. */
  addressBeside(run: Uint8Array): number {
    return this.copier.sharesMemoryWith(run, COUNT_SIZE + this.filled) ? this.copier.addressOf(COUNT_SIZE) : 0
  }

  private get filled(): number {
    const { bytes } = this.copier
    return bytes[0]! | (bytes[1]! << 8)
  }

  private set filled(count: number) {
    const { bytes } = this.copier
    bytes[0] = count
    bytes[1] = count >> 8
  }

  /** Adds bytes up to the end of the present section, and returns where it stopped. */
  private take(bytes: Uint8Array, from: number, end: number): number {
    const { copier, filled } = this
    copier.copy(bytes, from, end, COUNT_SIZE + filled)
    const held = filled + end - from
    const size = held < SHORT_HEADER_SIZE ? LARGEST_SECTION : sectionSize(copier.bytes, COUNT_SIZE)
    this.filled = held < size ? held : 0
    if (held < size) return end
    this.onSection(this.viewOf(size))
    return from + size - filled
  }

  private viewOf(size: number): Uint8Array {
    const { bytes } = this.copier
    if (bytes !== this.viewed) this.views.clear()
    this.viewed = bytes
    let view = this.views.get(size)
    if (!view) this.views.set(size, (view = bytes.subarray(COUNT_SIZE, COUNT_SIZE + size)))
    return view
  }
}
