import { ClockProbe } from '@main/media/player/clock-probe'
import { FileIndex } from '@main/media/player/file-index'
import { READ_SIZE } from '@main/media/player/tape'
import { readPcr } from '@main/mpeg/packet'
import type { Span } from '@shared/time'
import fc from 'fast-check'
import { expect, it } from 'vitest'

interface Stretch {
  seconds: number
  packetsPerSecond: number
  /** The clock at its start, in seconds; undefined runs on from the stretch before, through the gap. */
  clock?: number
  gap?: number
}

/** A file of any size that exists only where it is read. Each fiftieth packet has a PCR. */
function imaginedFile(stretches: Stretch[]) {
  const gaps: Span[] = []
  let end = { packet: 0, position: 0, clock: 0 }
  const placed = stretches.map(({ seconds, packetsPerSecond, gap = 0, clock = end.clock + gap }) => {
    const start = { packet: end.packet, position: end.position + gap, clock, packetsPerSecond }
    if (gap > 0) gaps.push({ from: end.position, to: start.position })
    end = {
      packet: end.packet + seconds * packetsPerSecond,
      position: start.position + seconds,
      clock: clock + seconds,
    }
    return start
  })
  const locate = (packet: number) => {
    const stretch = placed.findLast((candidate) => candidate.packet <= packet)!
    const into = (packet - stretch.packet) / stretch.packetsPerSecond
    return { position: stretch.position + into, ticks: Math.round((stretch.clock + into) * 90_000) % 2 ** 33 }
  }
  const file = { size: end.packet * 188, duration: end.position, gaps, bytesRead: 0, locate }
  async function read(offset: number) {
    const first = Math.floor(offset / 188)
    const bytes = Buffer.alloc(Math.max(0, Math.min(READ_SIZE / 4, file.size - first * 188)))
    for (let packet = first, at = 0; at + 12 < bytes.length; packet++, at += 188) {
      bytes[at] = 0x47
      if (packet % 50 !== 0) continue
      const { ticks } = locate(packet)
      bytes.set([0x20, 183, 0x10], at + 3)
      bytes.writeUIntBE(ticks * 128, at + 6, 5)
    }
    file.bytesRead += bytes.length
    return bytes.subarray(offset - first * 188)
  }
  return Object.assign(file, { probe: new ClockProbe(read, readPcr) })
}

async function indexOf(file: ReturnType<typeof imaginedFile>, loggedDuration: number) {
  const index = new FileIndex(file.probe, file.gaps, (await file.probe.after(0))!)
  await index.extend(file.size, loggedDuration)
  return index
}

async function expectToFind(index: FileIndex, file: ReturnType<typeof imaginedFile>, packet: number) {
  const { position } = file.locate(packet)
  const mark = await index.seek(position)
  expect(Math.abs(mark.position - file.locate(Math.floor(mark.offset / 188)).position)).toBeLessThan(0.5)
  expect(Math.abs(packet * 188 - mark.offset)).toBeLessThan(1_500_000)
}

it('seeks in a recording of 16 GB, over the wrap and a gap, by reading a megabyte or two', async () => {
  const file = imaginedFile([
    { seconds: 5000, packetsPerSecond: 8000, clock: 93_000 },
    { seconds: 5000, packetsPerSecond: 9000, gap: 600 },
  ])
  const index = await indexOf(file, file.duration)
  expect(index.duration).toBeCloseTo(10_600, 1)
  await expectToFind(index, file, 70_000_000)
  expect(file.bytesRead).toBeLessThan(2_000_000)
  for (const packet of [0, 19_000_000, 20_000_000, 40_001_000]) await expectToFind(index, file, packet)
})

it('finds every reset of the clock, whatever the bit rate does', async () => {
  const stretch = fc.record({
    seconds: fc.integer({ min: 200, max: 2000 }),
    packetsPerSecond: fc.integer({ min: 2000, max: 9000 }),
    reset: fc.option(fc.integer({ min: 1, max: 9 }), { freq: 2 }),
    gap: fc.constantFrom(0, 0, 30, 900),
  })
  const property = fc.asyncProperty(fc.array(stretch, { minLength: 2, maxLength: 4 }), async (stretches) => {
    const file = imaginedFile(
      stretches.map(({ reset, gap, ...rest }, index) => ({
        ...rest,
        gap: index === 0 ? 0 : gap,
        clock: reset === null ? undefined : reset * 10_000 + index * 2500 + 2300,
      })),
    )
    const index = await indexOf(file, file.duration)
    expect(Math.abs(index.duration - file.duration)).toBeLessThan(0.5)
    for (const share of [0.1, 0.5, 0.9]) await expectToFind(index, file, Math.floor((file.size / 188) * share))
    expect(file.bytesRead).toBeLessThan(40_000_000)
  })
  await fc.assert(property, { seed: 6, numRuns: 25, endOnFailure: true })
})
