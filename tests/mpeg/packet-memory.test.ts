import { PacketCopier } from '@main/mpeg/packet-copier'
import { packetMemoryOf, readingBuffer } from '@main/mpeg/packet-memory'
import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'

const RUN_SIZE = 4 * 188

function filled(bytes: Uint8Array, seed: number) {
  for (let at = 0; at < bytes.length; at++) bytes[at] = (at * 7 + (at >> 8) + seed * 31) % 251
  return bytes
}

test('parts are gathered in order, whichever memories they come from, and nothing else is touched', () => {
  const [first, second] = [readingBuffer(RUN_SIZE), readingBuffer(RUN_SIZE)]
  const runs = [filled(first, 1), filled(second, 2), filled(new Uint8Array(RUN_SIZE), 3), first.subarray(188)]
  const before = runs.map((run) => [...run])
  const part = fc.record({ run: fc.nat(3), from: fc.nat(2 * 188), length: fc.nat(188), copier: fc.nat(1) })
  const property = fc.property(fc.array(part, { maxLength: 12 }), (parts) => {
    const expected: number[][] = [[], []]
    for (const { run, from, length, copier } of parts)
      expected[copier]!.push(...before[run]!.slice(from, from + length))
    // Each is filled to its last byte, so that a copy which ran over would reach its neighbour.
    const copiers = expected.map(({ length }) => new PacketCopier(length))
    const sizes = [0, 0]
    for (const { run, from, length, copier } of parts) {
      copiers[copier]!.copy(runs[run]!, from, from + length, sizes[copier]!)
      sizes[copier]! += length
    }
    expect(copiers.map(({ bytes }) => [...bytes])).toEqual(expected)
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
  expect(runs.map((run) => [...run])).toEqual(before)
})

test('a copier moves into the reading buffer’s memory while there is room, and works outside it after that', () => {
  const run = filled(readingBuffer(RUN_SIZE), 1)
  const copiers = Array.from({ length: 3 }, () => new PacketCopier(3_000_000))
  for (const copier of copiers) copier.copy(run, 188, 2 * 188, 0)
  expect(copiers.map(({ bytes }) => bytes.buffer === run.buffer)).toEqual([true, true, false])
  for (const { bytes } of copiers) expect(bytes.subarray(0, 188)).toEqual(run.subarray(188, 2 * 188))
})

test('where WebAssembly is refused its memory, a file is read into an ordinary buffer', () => {
  onTestFinished(() => void vi.restoreAllMocks())
  vi.spyOn(WebAssembly, 'Memory').mockImplementation(function () {
    throw new RangeError('could not allocate memory')
  })
  const buffer = readingBuffer(RUN_SIZE)
  expect([buffer.length, packetMemoryOf(buffer)]).toEqual([RUN_SIZE, undefined])
})
