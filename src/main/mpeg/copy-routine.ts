import { PACKET_SIZE } from './packet'

// WebAssembly Core Specification 2.0, §5. The routine is so short that it is assembled here, and needs no compiler.

const PREAMBLE = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0]
const Section = { type: 1, import: 2, function: 3, export: 7, code: 10 }
const Kind = { function: 0, memory: 2 }
const FUNCTION_TYPE = 0x60
const I32 = 0x7f
const LOCAL_GET = 0x20
const V128_LOAD = [0xfd, 0x00]
const V128_STORE = [0xfd, 0x0b]
const END = 0x0b
const VECTOR_SIZE = 16

/** LEB128, for numbers below 16,384. */
const unsigned = (value: number): number[] => (value < 0x80 ? [value] : [0x80 | (value & 0x7f), value >> 7])
const sized = (bytes: number[]): number[] => [...unsigned(bytes.length), ...bytes]
const name = (text: string): number[] => sized([...Buffer.from(text)])
const sectionOfOne = (id: number, entry: number[]): number[] => [id, ...sized([1, ...entry])]

/** A module that imports `packets.memory`, and exports `copy(from, to)`, which copies one packet within it. */
export function assembleCopyRoutine(): Uint8Array {
  const [from, to, noLocals, anyAlignment, noLimits] = [0, 1, 0, 0, [0, 0]]
  const body = [noLocals]
  for (let at = 0; at < PACKET_SIZE; at += VECTOR_SIZE) {
    // The last vector overlaps the one before it.
    const place = [anyAlignment, ...unsigned(Math.min(at, PACKET_SIZE - VECTOR_SIZE))]
    body.push(LOCAL_GET, to, LOCAL_GET, from, ...V128_LOAD, ...place, ...V128_STORE, ...place)
  }
  return new Uint8Array(
    PREAMBLE.concat(
      sectionOfOne(Section.type, [FUNCTION_TYPE, ...sized([I32, I32]), ...sized([])]),
      sectionOfOne(Section.import, [...name('packets'), ...name('memory'), Kind.memory, ...noLimits]),
      sectionOfOne(Section.function, [0]),
      sectionOfOne(Section.export, [...name('copy'), Kind.function, 0]),
      sectionOfOne(Section.code, sized([...body, END])),
    ),
  )
}
