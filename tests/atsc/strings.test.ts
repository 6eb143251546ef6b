import { BitReader, MalformedError } from '@main/mpeg/bit-reader'
import { DESCRIPTION_TREES, TITLE_TREES } from '@main/si/atsc/huffman-trees'
import { readMultipleString } from '@main/si/atsc/strings'
import fc from 'fast-check'
import { expect, test } from 'vitest'

type Segment = [compression: number, mode: number, bytes: number[]]

const fromBits = (bits: string) =>
  bits
    .replaceAll(' ', '')
    .match(/.{1,8}/g)!
    .map((byte) => parseInt(byte.padEnd(8, '0'), 2))

function textOf(...segments: Segment[]) {
  const bytes = segments.flatMap(([compression, mode, data]) => [compression, mode, data.length, ...data])
  return readMultipleString(new BitReader(Uint8Array.of(1, ...Buffer.from('eng'), segments.length, ...bytes)))[0]!.text
}

/** A/65 figure F.2 */
const THE_NEXT = fromBits('010 0 0 01 10010100 01101110 010 00010011 01 010')

test("the standard's own example of a compressed title", () => {
  expect([textOf([1, 0x00, THE_NEXT]), textOf([1, 0xff, THE_NEXT])]).toEqual(['The next', 'The next'])
})

test('what follows a character above 127 is not compressed', () => {
  expect(textOf([1, 0, fromBits('010 0 0 01 10010100 11101001 01111000 01 010')])).toBe('The éxt')
})

test('segments in different modes are joined', () => {
  expect(
    textOf([0, 0x00, [0x41, 0xf1]], [0, 0x04, [0x14]], [0, 0x3f, [0xd8, 0x3d, 0xde, 0x00]], [1, 0, THE_NEXT]),
  ).toBe('AñД😀The next')
})

test.for<[string, Segment]>([
  ['an unknown compression', [3, 0, [0x41]]],
  ['SCSU', [0, 0x3e, [0x41]]],
  ['a reserved mode', [0, 0x07, [0x41]]],
  ['compressed text that is cut off', [1, 0, THE_NEXT.slice(0, 3)]],
])('%s gives no text, and not a part or garbage', ([, segment]) => {
  expect(textOf([0, 0, [0x41]], segment)).toBeNull()
})

test('every code tree is whole, has the escape, and has no symbol twice', () => {
  const trees = [...Object.values(TITLE_TREES), ...Object.values(DESCRIPTION_TREES)]
  expect(trees).toHaveLength(140)
  for (const tree of trees) {
    const leaves = [...tree].filter((symbol) => symbol !== '•')
    expect([leaves.length * 2 - 1, new Set(leaves).size, leaves.includes('␛')]).toEqual([
      tree.length,
      leaves.length,
      true,
    ])
  }
})

test('any bytes are read, or refused as malformed', () => {
  const segment = fc.tuple(fc.nat(3), fc.constantFrom(0, 0x04, 0x3f, 0xff), fc.array(fc.nat(255), { maxLength: 40 }))
  fc.assert(
    fc.property(segment, fc.uint8Array({ maxLength: 30 }), (sound, noise) => {
      expect(textOf(sound) ?? '').not.toMatch(/[^\P{Cc}\n]/u)
      try {
        readMultipleString(new BitReader(noise))
      } catch (error) {
        expect(error).toBeInstanceOf(MalformedError)
      }
    }),
    { seed: 65, numRuns: 2000 },
  )
})
