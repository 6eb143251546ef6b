import { readFileSync } from 'node:fs'
import { readingBuffer } from '@main/mpeg/packet-memory'
import type { BlockFacts } from '@main/recording/block'
import { ServiceFilter } from '@main/recording/service-filter'
import { Multiplex } from '@main/si/multiplex'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { needCapture } from '../support/needs'

const [SERVICE, VIDEO] = [8810, 1010]
const RUN = 500 * 188

/** With `quickly`, one buffer is filled again and again, as from a file. */
function filter(stream: Buffer, quickly: boolean, runsPerTick = 1) {
  const multiplex = new Multiplex()
  const blocks: BlockFacts[] = []
  const pieces: Buffer[] = []
  const service = new ServiceFilter(multiplex, SERVICE, 0, ({ bytes, ...facts }) => {
    blocks.push(facts)
    pieces.push(Buffer.from(bytes))
  })
  const reused = readingBuffer(RUN)
  for (let at = 0; at + RUN <= stream.length; at += RUN) {
    stream.copy(reused, 0, at)
    multiplex.framer.push(quickly ? reused : Buffer.from(reused))
    if ((at / RUN + 1) % runsPerTick === 0) service.tick(at / RUN)
  }
  return { blocks, bytes: Buffer.concat(pieces) }
}

test('the short way for plain packets gives the same blocks as the long one, whatever the damage', (context) => {
  const whole = readFileSync(needCapture(context, 'streams/astra-two-services.ts'))
  const pidAt = (bytes: Buffer, at: number) => bytes.readUInt16BE(at + 1) & 0x1fff
  const offsets = (bytes: Buffer) => Array.from({ length: bytes.length / 188 }, (_, index) => index * 188)
  const capture = whole.subarray(0, 12 * RUN)
  // Those before the first PMT are not recorded.
  const video = offsets(capture).filter((at) => at > 4 * RUN && pidAt(capture, at) === VIDEO)
  // The error flag, each scrambling bit, the adaptation and payload flags, and the counter.
  const flip = fc.constantFrom([1, 0x80], [3, 0x80], [3, 0x40], [3, 0x20], [3, 0x10], [3, 0x01], [3, 0x0f])
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.constantFrom(...video), flip), { maxLength: 60 }), (damage) => {
      const stream = Buffer.from(capture)
      for (const [at, [byte, bits]] of damage) stream[at + byte]! ^= bits
      const [quick, slow] = [filter(stream, true), filter(stream, false)]
      expect(quick.blocks).toEqual(slow.blocks)
      expect(quick.bytes.equals(slow.bytes)).toBe(true)
      const last = video.at(-1)!
      expect(quick.bytes.includes(stream.subarray(last, last + 188))).toBe(true)
    }),
    { seed: 8, numRuns: 30 },
  )
})

test('the short way cuts a full block at the same packet, and tells a block without a picture', (context) => {
  const capture = readFileSync(needCapture(context, 'streams/astra-two-services.ts'))
  const blind = Buffer.from(capture)
  for (let at = 0; at < blind.length; at += 188)
    if ((blind.readUInt16BE(at + 1) & 0x1fff) === VIDEO) blind.writeUInt16BE(0x1fff, at + 1)
  const stream = Buffer.concat([capture, blind, blind])
  const [quick, slow] = [filter(stream, true, 42), filter(stream, false, 42)]
  expect(quick.blocks).toEqual(slow.blocks)
  expect(quick.bytes.equals(slow.bytes)).toBe(true)
  expect(quick.blocks[0]!.size).toBeGreaterThan(3900 * 188)
  expect([quick.blocks[0]!.dark, quick.blocks.at(-1)!.dark]).toEqual([false, true])
})
