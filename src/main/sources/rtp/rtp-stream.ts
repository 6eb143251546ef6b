/** RFC 3550 §5.1. */
const HEADER_SIZE = 12
const VERSION = 2

/** How many datagrams may overtake one before it counts as lost: some 30 ms of a full multiplex. */
const WINDOW = 128
/** A thin stream takes long to fill the window, so a gap is also given up after this many milliseconds. */
const GAP_WAIT = 100

/** The payload without contributing sources, header extension and padding; null if this is no RTP packet. */
export function rtpPayload(datagram: Uint8Array): Uint8Array | null {
  if (datagram.length < HEADER_SIZE || datagram[0]! >> 6 !== VERSION) return null
  const flags = datagram[0]!
  let start = HEADER_SIZE + 4 * (flags & 0x0f)
  if (flags & 0x10) {
    if (start + 4 > datagram.length) return null
    start += 4 + 4 * ((datagram[start + 2]! << 8) | datagram[start + 3]!)
  }
  const end = datagram.length - (flags & 0x20 ? datagram[datagram.length - 1]! : 0)
  return start <= end ? datagram.subarray(start, end) : null
}

/** The signed way from one sequence number to another, across the 16-bit wrap. */
function distance(from: number, to: number): number {
  return ((to - from) << 16) >> 16
}

/** Turns RTP packets into their payloads, in order and once each. */
export class RtpStream {
  /** Datagrams that never came, or came too late. */
  lost = 0

  private sender: number | null = null
  private expected = 0
  private previous: Uint8Array = new Uint8Array(0)
  private previousEmpty: number | null = null
  private readonly early = new Map<number, Uint8Array>()
  private stray: { sequence: number; payload: Uint8Array } | null = null
  private gapTimer: NodeJS.Timeout | null = null
  private closed = false

  constructor(private readonly deliver: (payload: Uint8Array) => void) {}

  /** The datagram may be kept, so its bytes must not be reused. Returns whether it was RTP. */
  push(datagram: Uint8Array): boolean {
    const payload = rtpPayload(datagram)
    if (!payload) return false
    const sequence = (datagram[2]! << 8) | datagram[3]!
    if (payload.length === 0) {
      this.takeEmpty(sequence, payload)
      return true
    }
    const sender = (datagram[8]! << 24) | (datagram[9]! << 16) | (datagram[10]! << 8) | datagram[11]!
    if (sender !== this.sender) {
      this.restartAt(sequence)
      this.sender = sender
    }
    this.take(sequence, payload)
    return true
  }

  /** Hands over what waits behind a gap, and then nothing more. */
  close(): void {
    this.restartAt(this.expected)
    this.closed = true
  }

  private take(sequence: number, payload: Uint8Array): void {
    const ahead = distance(this.expected, sequence)
    if (ahead === 0) {
      this.stray = null
      this.release(payload)
      if (this.early.size > 0) this.releaseEarly()
    } else if (Math.abs(ahead) > WINDOW) {
      this.takeStray(sequence, payload)
    } else if (ahead > 0) {
      this.early.set(sequence, payload)
      if (ahead === WINDOW) this.skipGap()
      else this.watchGap()
    } else if (ahead === -1 && Buffer.compare(payload, this.previous) !== 0) {
      // The same number with other bytes is no duplicate: some senders do not count their empty packets.
      this.emit(payload)
    }
  }

  /** Senders number their empty packets in any manner, so one alone never opens a gap. */
  private takeEmpty(sequence: number, payload: Uint8Array): void {
    const counted = this.previousEmpty !== null && distance(this.previousEmpty, sequence) === 1
    this.previousEmpty = sequence
    const ahead = distance(this.expected, sequence)
    if (this.sender === null || ahead < 0 || this.early.has(sequence)) return
    if (ahead === 0 || counted) this.take(sequence, payload)
    else if (ahead < WINDOW) this.early.set(sequence, payload)
  }

  /** RFC 3550 §A.1: a jump is believed when a second packet follows it. */
  private takeStray(sequence: number, payload: Uint8Array): void {
    const first = this.stray
    this.stray = { sequence, payload }
    if (!first || first.sequence === sequence || Math.abs(distance(first.sequence, sequence)) >= WINDOW) return
    const start = distance(first.sequence, sequence) > 0 ? first.sequence : sequence
    this.skipAllGaps()
    this.lost += Math.max(0, distance(this.expected, start))
    this.restartAt(start)
    this.take(first.sequence, first.payload)
    this.take(sequence, payload)
  }

  private restartAt(sequence: number): void {
    this.skipAllGaps()
    this.early.clear()
    this.stray = null
    this.expected = sequence
  }

  private skipAllGaps(): void {
    while (this.holdsData()) this.skipGap()
    this.stopGapTimer()
  }

  private holdsData(): boolean {
    for (const payload of this.early.values()) if (payload.length > 0) return true
    return false
  }

  private skipGap(): void {
    while (!this.early.has(this.expected)) {
      this.expected = (this.expected + 1) & 0xffff
      this.lost++
    }
    this.releaseEarly()
  }

  private releaseEarly(): void {
    const before = this.expected
    for (let payload; (payload = this.early.get(this.expected));) {
      this.early.delete(this.expected)
      this.release(payload)
    }
    if (this.expected === before) return
    this.stopGapTimer()
    if (this.holdsData()) this.watchGap()
  }

  private release(payload: Uint8Array): void {
    this.expected = (this.expected + 1) & 0xffff
    this.emit(payload)
  }

  private emit(payload: Uint8Array): void {
    this.previous = payload
    if (payload.length > 0 && !this.closed) this.deliver(payload)
  }

  private watchGap(): void {
    this.gapTimer ??= setTimeout(() => {
      this.gapTimer = null
      if (this.early.size > 0) this.skipGap()
    }, GAP_WAIT).unref()
  }

  private stopGapTimer(): void {
    if (this.gapTimer) clearTimeout(this.gapTimer)
    this.gapTimer = null
  }
}
