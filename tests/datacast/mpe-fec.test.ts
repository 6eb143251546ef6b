import fc from 'fast-check'
import { expect, it } from 'vitest'
import { MpeReceiver } from '@main/datacast/mpe/mpe-receiver'
import { restorerFor } from '@main/datacast/mpe/reed-solomon'
import {
  component,
  descriptor,
  loop,
  multiplexed,
  nit,
  packets,
  pat,
  pattern,
  pmt,
  receive,
  said,
  section,
  u16,
} from './air'
import { encodeRow, frameSections, framesIn, ipv4, ipv6, mpeSection, parityOf, realTime, udp } from './ip-air'

const seed = 301192
const range = (count: number) => Array.from({ length: count }, (_, index) => index)
const someOf = (all: number, count: number) => fc.subarray(range(all), { minLength: count, maxLength: count })
const datagram = (size: number, index: number) => ipv4(udp(4000, pattern(size - 28, index)), { id: index })

function throughReceiver(sections: Buffer[], timeSlicing: boolean | null = null) {
  const frames: Buffer[] = []
  const receiver = new MpeReceiver((frame) => frames.push(Buffer.from(frame.subarray(14))))
  receiver.realTime = { timeSlicing }
  for (const one of sections) receiver[one[0] === 0x78 ? 'pushParitySection' : 'pushDatagramSection'](one)
  receiver.end()
  return { frames, bursts: receiver.report().bursts! }
}

const without = <Item>(items: Item[], lost: number[]) => items.filter((_, index) => !lost.includes(index))
const same = (a: Buffer[], b: Buffer[]) => a.length === b.length && Buffer.concat(a).equals(Buffer.concat(b))

// A datagram to a column, so that losing section n loses column n.
const full = range(191).map((index) => datagram(256, index))
const fullFrame = frameSections(full, parityOf(full, 256))

it('restores any 64 or fewer erasures in a codeword from an independent encoder', () => {
  const erasures = fc.subarray(range(255), { maxLength: 64, size: 'max' })
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 191, maxLength: 191 }), erasures, (data, erased) => {
      const sent = encodeRow(data)
      const word = sent.map((byte, at) => (erased.includes(at) ? byte ^ (at + 1) : byte))
      return restorerFor(erased)(word) && Buffer.compare(word, sent) === 0
    }),
    { seed, numRuns: 200 },
  )
})

it('refuses a codeword with a wrong byte that is not marked', () => {
  const word = encodeRow(pattern(191))
  word[100]! ^= 1
  expect(restorerFor(range(63))(word)).toBe(false)
})

it('recovers any 64 lost columns of a frame', () => {
  const examples: [number[]][] = [
    [range(64)],
    [range(64).map((index) => index + 127)],
    [range(64).map((index) => index + 190)],
  ]
  fc.assert(
    fc.property(someOf(255, 64), (lost) => {
      const { frames, bursts } = throughReceiver(without(fullFrame, lost))
      expect(same(frames, full)).toBe(true)
      expect(bursts).toMatchObject({
        count: 1,
        repairedFrames: 1,
        framesBeyondRepair: 0,
        recoveredDatagrams: lost.filter((column) => column < 191).length,
      })
    }),
    { seed, numRuns: 30, examples },
  )
})

it('reports any 65 lost columns as beyond repair, and passes on just what arrived', () => {
  fc.assert(
    fc.property(someOf(255, 65), (lost) => {
      const { frames, bursts } = throughReceiver(without(fullFrame, lost))
      expect(same(frames, without(full, lost))).toBe(true)
      expect(bursts).toMatchObject({ count: 1, repairedFrames: 0, framesBeyondRepair: 1, recoveredDatagrams: 0 })
    }),
    { seed, numRuns: 30 },
  )
})

// 40 datagrams of uneven sizes fill 55 columns of 512 rows, the last of them in part.
const short = range(40).map((index) =>
  index % 3 ? datagram(500 + index * 11, index) : ipv6(udp(6000, pattern(600, index))),
)
const shortParity = parityOf(short, 512)

it('counts padding as known and punctured columns as lost', () => {
  expect(throughReceiver(without(frameSections(short, shortParity), range(40))).frames).toEqual(short)

  const punctured = frameSections(short, shortParity.slice(0, 8))
  const mended = throughReceiver(without(punctured, [0, 17, 18, 39]))
  expect(mended.frames).toEqual(short)
  expect(mended.bursts).toMatchObject({ repairedFrames: 1, recoveredDatagrams: 4 })
  const lost = range(9).map((index) => index + 10)
  expect(throughReceiver(without(punctured, lost))).toMatchObject({
    frames: without(short, lost),
    bursts: { framesBeyondRepair: 1 },
  })
})

it('keeps two frames apart where the end of one and the start of the next are lost', () => {
  const next = short.map((one) => Buffer.from(one).fill(7, 60))
  const sections = [
    ...frameSections(short, shortParity, 4095).slice(0, 10),
    ...frameSections(next, parityOf(next, 512), 0).slice(20),
  ]
  const { frames, bursts } = throughReceiver(sections, false)
  expect(frames).toEqual([...short.slice(0, 10), ...next])
  expect(bursts).toMatchObject({ count: 2, repairedFrames: 1, framesBeyondRepair: 1 })
})

const timeSliceFec = (flags: number) => descriptor(0x77, flags, 9, 0x50)

it('repairs a stream that nothing announces, and takes its MAC address from the IP address', async () => {
  const { report, file } = await receive(packets(0x300, ...without(frameSections(short, shortParity), [1, 2])))
  const frames = framesIn(file('ip-0300.pcap'))
  expect(frames.map((frame) => frame.subarray(14))).toEqual(short)
  expect(frames.slice(0, 2).map((frame) => frame.toString('hex', 0, 6))).toEqual(['333300000042', '01005e010203'])
  expect(report.ipStreams[0]!.bursts).toMatchObject({ repairedFrames: 1, longestDeltaT: null })
})

it('takes time-slicing parameters from the NIT, and from the INT before that', async () => {
  const burst = range(3).map((index) =>
    mpeSection(datagram(100, index), { realTime: realTime(250 - index, false, index === 2, 0x3ffff) }),
  )
  const location = descriptor(0x13, u16(9), u16(9), u16(7), u16(5), 2)
  const int = section(0x4c, 0x0104, [0, 0, 4, 0, loop(timeSliceFec(0x98)), loop(), loop(timeSliceFec(0xbb), location)])
  const { report } = await receive(
    multiplexed(
      packets(0x300, ...burst, ...burst.slice(0, 2), ...burst),
      pat(),
      pmt([component(0x90, 0x300, 1), component(0x90, 0x301, 2)]),
      nit(timeSliceFec(0x98), timeSliceFec(0x99)),
      packets(0x302, int),
    ),
  )
  expect(report.components.slice(0, 2).map(({ notes }) => said(notes))).toEqual([
    ['time-sliced, in bursts of up to 1024 kbit and 200 ms', 'up to 512 kbit/s'],
    ['time-sliced, in bursts of up to 2048 kbit and 200 ms', 'MPE-FEC with 1024 rows', 'up to 512 kbit/s'],
  ])
  expect(report.ipStreams[0]).toMatchObject({
    datagrams: 8,
    bursts: { count: 3, largestBytes: 300, longestDeltaT: 2500, framesBeyondRepair: 0 },
  })
})
