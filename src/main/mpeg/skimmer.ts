import { PID_COUNT } from './packet'
import type { PacketMemory, PacketRoutines } from './packet-memory'

/**
 * Has plain packets copied straight to it from a file's buffer, without a handler. A plain packet is in sequence,
 * undamaged, unscrambled and all payload, as nearly all of a picture's are.
 */
export interface Shortcut {
  /** How many packets of this run it can take now. */
  plainRoom(run: Uint8Array): number
  /** Where they go, in the run's memory. */
  plainAddress(): number
  tookPlain(count: number): void
}

/** Where each table begins, as packet-routines.wat has it. */
const Layout = { states: 0, assemblies: 0x4000, repeats: 0xc000, copied: 0x4c000, end: 0x4c004 }

/**
 * Does the routine work of one demultiplexer in the memory that a file is read into, as a receiver's hardware filters
 * do. It leaves anything unusual to the handlers, so the result is the same without it.
 */
export class Skimmer {
  readonly states: Uint16Array
  /** By PID, the address at which its only watcher assembles sections, or 0. */
  readonly assemblies: Uint32Array
  private readonly repeats: Uint8Array
  private readonly copied: Uint32Array
  private readonly address: number
  private hasRepeats = false

  private constructor(
    private readonly routines: PacketRoutines,
    { buffer, byteOffset }: Uint8Array,
  ) {
    this.address = byteOffset
    this.states = new Uint16Array(buffer, byteOffset + Layout.states, PID_COUNT)
    this.assemblies = new Uint32Array(buffer, byteOffset + Layout.assemblies, PID_COUNT)
    this.repeats = new Uint8Array(buffer, byteOffset + Layout.repeats, Layout.copied - Layout.repeats)
    this.copied = new Uint32Array(buffer, byteOffset + Layout.copied, 1)
  }

  /** Null if the memory has no room. */
  static within(memory: PacketMemory): Skimmer | null {
    const tables = memory.claim(Layout.end)
    return tables && new Skimmer(memory.routines, tables)
  }

  /** Whether the bytes are in its memory, as those given to its other methods must be. */
  reaches(bytes: Uint8Array): boolean {
    return bytes.buffer === this.states.buffer
  }

  /** Returns where the next packet is that needs its handlers, or lacks its sync byte. */
  skim(run: Uint8Array, from: number, shortcut: Shortcut | null): number {
    const { byteOffset } = run
    const room = shortcut === null ? 0 : shortcut.plainRoom(run)
    const to = room === 0 ? 0 : shortcut!.plainAddress()
    const stop = this.routines.skim(this.address, byteOffset + from, byteOffset + run.length, to, room)
    const copied = this.copied[0]!
    if (copied > 0) shortcut!.tookPlain(copied)
    return stop - byteOffset
  }

  /** For a section in the long form, as its assembler has just handed it over. */
  ignoreRepeats(section: Uint8Array): void {
    this.routines.ignoreRepeats(this.repeats.byteOffset, section.byteOffset)
    this.hasRepeats = true
  }

  heedRepeats(crc: number): void {
    const swapped = (crc >>> 24) | ((crc >>> 8) & 0xff00) | ((crc & 0xff00) << 8) | (crc << 24)
    this.routines.heedRepeats(this.repeats.byteOffset, swapped)
  }

  heedAllRepeats(): void {
    if (this.hasRepeats) this.repeats.fill(0)
    this.hasRepeats = false
  }
}
