import { PACKET_SIZE } from './packet'
import { PACKET_ROUTINES } from './packet-routines'

const WASM_PAGE = 65_536
const CACHE_LINE = 64
/** For the blocks of a few recordings, and hundreds of sections. Pages that nobody claims cost nothing. */
const ROOM_TO_CLAIM = 8 * 1024 * 1024

/** See packet-routines.wat. Addresses count from the start of the memory. */
export interface PacketRoutines {
  copy: (from: number, to: number) => void
  ignoreRepeats: (repeats: number, assembly: number) => void
  heedRepeats: (repeats: number, littleEndianCrc: number) => void
  skim: (tables: number, from: number, end: number, to: number, room: number) => number
}

declare const WebAssembly: {
  Memory: new (size: { initial: number; maximum: number }) => { buffer: ArrayBuffer }
  Module: new (bytes: Uint8Array) => object
  Instance: new (module: object, imports: object) => { exports: PacketRoutines }
}

const memories = new WeakMap<ArrayBufferLike, PacketMemory>()

/** WebAssembly's memory, in which packets are sorted and copied several times as fast as JavaScript can. */
export class PacketMemory {
  readonly routines: PacketRoutines
  private readonly buffer: ArrayBuffer
  private claimed = 0

  constructor(size: number) {
    const pages = Math.ceil(size / WASM_PAGE)
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages })
    const compiled = new WebAssembly.Module(Buffer.from(PACKET_ROUTINES, 'base64'))
    this.routines = new WebAssembly.Instance(compiled, { packets: { memory } }).exports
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
