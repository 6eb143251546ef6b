import { assembleCopyRoutine } from './copy-routine'
import { PACKET_SIZE } from './packet'

const WASM_PAGE = 65_536
const CACHE_LINE = 64
/** For the blocks of a few recordings, and hundreds of sections. Pages that nobody claims cost nothing. */
const ROOM_TO_CLAIM = 8 * 1024 * 1024

export type CopyPacket = (from: number, to: number) => void

declare const WebAssembly: {
  Memory: new (size: { initial: number; maximum: number }) => { buffer: ArrayBuffer }
  Module: new (bytes: Uint8Array) => object
  Instance: new (module: object, imports: object) => { exports: { copy: CopyPacket } }
}

const memories = new WeakMap<ArrayBufferLike, PacketMemory>()

/** WebAssembly's memory, within which a packet is copied several times as fast as JavaScript can. */
class PacketMemory {
  readonly copyPacket: CopyPacket
  private readonly buffer: ArrayBuffer
  private claimed = 0

  constructor(size: number) {
    const pages = Math.ceil(size / WASM_PAGE)
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages })
    const routine = new WebAssembly.Module(assembleCopyRoutine())
    this.copyPacket = new WebAssembly.Instance(routine, { packets: { memory } }).exports.copy
    this.buffer = memory.buffer
    memories.set(this.buffer, this)
  }

  /** Null if there is no room. A packet's length stays free behind it, so that a copy of a part may run over. */
  claim(size: number): Uint8Array | null {
    const from = this.claimed
    const end = from + Math.ceil((size + PACKET_SIZE) / CACHE_LINE) * CACHE_LINE
    if (end > this.buffer.byteLength) return null
    this.claimed = end
    return new Uint8Array(this.buffer, from, size)
  }
}

export function packetMemoryOf(bytes: Uint8Array): PacketMemory | undefined {
  return memories.get(bytes.buffer)
}

/**
 * A buffer to read a file into. It starts on a page: on AMD processors Linux fills such a one four times as fast as one
 * from `malloc`, which starts 16 bytes further on.
 */
export function readingBuffer(size: number): Uint8Array {
  try {
    return new PacketMemory(size + ROOM_TO_CLAIM).claim(size)!
  } catch {
    // It needs SIMD, and reserves gigabytes of addresses, which a limit on the process may refuse.
    return new Uint8Array(size)
  }
}
