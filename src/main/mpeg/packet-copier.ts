import { PACKET_SIZE } from './packet'

function packetsOf({ buffer, byteOffset, length }: Uint8Array): Uint8Array[] {
  const views: Uint8Array[] = []
  for (let at = 0; at < length; at += PACKET_SIZE) views.push(new Uint8Array(buffer, byteOffset + at, PACKET_SIZE))
  return views
}

/** Copies packets, or parts of them, into one buffer without allocating for each. */
export class PacketCopier {
  private readonly target: DataView
  private run: Uint8Array
  private source: DataView
  /** The packets of the present run, by their place in it. */
  private views: (Uint8Array | undefined)[] = []
  private lastPacketAt = 0

  constructor(private readonly buffer: Uint8Array) {
    this.run = buffer
    this.source = this.target = new DataView(buffer.buffer, buffer.byteOffset, buffer.length)
  }

  copy(run: Uint8Array, from: number, end: number, targetFrom: number): void {
    if (run !== this.run) this.turnTo(run)
    const { source, target, buffer } = this
    let at = from
    let to = targetFrom
    for (; at + 4 <= end; at += 4, to += 4) target.setInt32(to, source.getInt32(at, true), true)
    while (at < end) buffer[to++] = run[at++]!
  }

  /** A file's reader fills one run again and again. Views of its packets then pay, as they copy three times as fast. */
  copyPacket(run: Uint8Array, at: number, to: number): void {
    if (run !== this.run) this.turnTo(run)
    const view = this.views[(at / PACKET_SIZE) | 0]
    if (view) return this.buffer.set(view, to)
    if (at < this.lastPacketAt) this.views = packetsOf(run)
    this.lastPacketAt = at
    this.copy(run, at, at + PACKET_SIZE, to)
  }

  private turnTo(run: Uint8Array): void {
    this.run = run
    this.source = new DataView(run.buffer, run.byteOffset, run.length)
    if (this.views.length > 0) this.views = []
    this.lastPacketAt = 0
  }
}
