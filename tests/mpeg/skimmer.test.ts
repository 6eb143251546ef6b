import { readFileSync } from 'node:fs'
import { NO_PLAIN_PACKETS } from '@main/mpeg/demultiplexer'
import { readingBuffer } from '@main/mpeg/packet-memory'
import { PACKET_ROUTINES } from '@main/mpeg/packet-routines'
import { SectionAssembler } from '@main/mpeg/section-assembler'
import { SectionPacketiser, writeSection } from '@main/mpeg/section-writer'
import { Multiplex, type DecodingOptions } from '@main/si/multiplex'
import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { assemble } from '../../scripts/assemble.mjs'
import { needCapture } from '../support/needs'

const EIT_PID = 0x12

test('the routines in the source are those of the .wat file; `npm run assemble` renews them', async () => {
  expect(PACKET_ROUTINES).toBe(await assemble())
})

interface Playing {
  chunkSize?: number
  options?: DecodingOptions
  beforeChunk?: (multiplex: Multiplex, index: number, heard: string[]) => void
}

/** All that a multiplex says of a stream, and how many sections it had to look at. */
function play(stream: Uint8Array, buffer: Uint8Array, { options, beforeChunk }: Playing) {
  const multiplex = new Multiplex(options)
  const heard: string[] = []
  multiplex.tables.on(({ section }) => heard.push(Buffer.from(section.bytes).toString('base64')))
  multiplex.watchPresentFollowing(1, () => heard.push('arrival'))
  let lookedAt = 0
  const pushSection = multiplex.pushSection.bind(multiplex)
  multiplex.pushSection = (bytes, pid) => (lookedAt++, pushSection(bytes, pid))
  for (let at = 0; at < stream.length; at += buffer.length) {
    const chunk = stream.subarray(at, at + buffer.length)
    buffer.set(chunk)
    beforeChunk?.(multiplex, at / buffer.length, heard)
    multiplex.framer.push(chunk.length === buffer.length ? buffer : buffer.subarray(0, chunk.length))
  }
  const { framer, demultiplexer, damagedSections } = multiplex
  framer.end()
  const figures = [framer.packets, framer.skippedBytes, damagedSections, demultiplexer.counts]
  return { said: { heard, figures }, lookedAt }
}

/** Returns the share of sections that the skimmer kept from the handlers. */
function expectSameWithout(stream: Uint8Array, playing: Playing = {}) {
  const { chunkSize = 20 * 188 } = playing
  const [skimmed, plain] = [readingBuffer(chunkSize), new Uint8Array(chunkSize)].map((buffer) =>
    play(stream, buffer, playing),
  )
  expect(skimmed!.said).toEqual(plain!.said)
  return 1 - skimmed!.lookedAt / Math.max(1, plain!.lookedAt)
}

function eit(tableId: number, serviceId: number, content: number, size: number) {
  const body = Buffer.alloc(6 + size)
  body[4] = content
  // One event whose descriptors fill the rest. Fewer bytes than an event has make a malformed table.
  if (size >= 12) body.writeUInt16BE(size - 12, 16)
  return writeSection({ tableId, extension: serviceId, version: 0 }, body)
}

/** One section straight behind another, unless the first is to be followed by stuffing. */
function packetise(sections: { bytes: Uint8Array; stuffed?: boolean }[]) {
  const packets: Buffer[] = []
  let payload: number[] = []
  let pointer: number | null = null
  const send = () => {
    const header = [0x47, pointer === null ? 0 : 0x40, EIT_PID, 0x10 | (packets.length & 15)]
    const packet = Buffer.alloc(188, 0xff)
    packet.set([...header, ...(pointer === null ? [] : [pointer]), ...payload])
    packets.push(packet)
    ;[payload, pointer] = [[], null]
  }
  for (const { bytes, stuffed } of sections) {
    if (payload.length === 183) send()
    pointer ??= payload.length
    for (const byte of bytes) if (payload.push(byte) === (pointer === null ? 184 : 183)) send()
    if (stuffed && payload.length > 0) send()
  }
  if (payload.length > 0) send()
  return packets
}

test('repeats, changes and changes back are told as without the skimmer, however they are packed or damaged', () => {
  const section = fc.tuple(
    fc.constantFrom(0x4e, 0x4f, 0x50, 0x50),
    fc.nat(3),
    fc.nat(1),
    fc.oneof(fc.nat(30), fc.integer({ min: 158, max: 168 }), fc.nat(4078)),
  )
  const sent = fc.record({ which: fc.nat(), stuffed: fc.boolean() })
  // Mostly the header, the pointer_field and the first section's header.
  const flip = fc.tuple(fc.nat(), fc.oneof(fc.nat(8), fc.nat(187)), fc.constantFrom(1, 15, 0x10, 0x20, 0x40, 0x80))
  const shares: number[] = []
  fc.assert(
    fc.property(
      fc.array(section, { minLength: 1, maxLength: 6 }),
      fc.array(sent, { minLength: 40, maxLength: 80 }),
      fc.array(flip, { maxLength: 6 }),
      fc.constantFrom(188, 7 * 188, 1000, 50 * 188),
      fc.constantFrom(undefined, (_: number, serviceId: number) => serviceId > 0),
      (kinds, order, damage, chunkSize, wantsEit) => {
        const sections = kinds.map((fields) => eit(...fields))
        const packets = packetise(
          order.map(({ which, stuffed }) => ({ bytes: sections[which % kinds.length]!, stuffed })),
        )
        for (const [index, at, bits] of damage) packets[index % packets.length]![at]! ^= bits
        shares.push(expectSameWithout(Buffer.concat(packets), { chunkSize, options: { wantsEit } }))
      },
    ),
    { seed: 468, numRuns: 200 },
  )
  expect(shares.filter((share) => share > 0.5).length).toBeGreaterThan(40)
})

const carousel = Buffer.concat(
  packetise(Array.from({ length: 200 }, (_, at) => ({ bytes: eit(0x4e, 2 + (at % 4), 0, 250) }))),
)

test('every table comes again after a new configuration', () => {
  const beforeChunk = (multiplex: Multiplex, index: number) => index === 5 && multiplex.configure({ standard: 'dvb' })
  expect(expectSameWithout(carousel, { beforeChunk })).toBeGreaterThan(0.9)
})

test('whoever begins to watch present/following hears the repeats that were being left out', () => {
  const beforeChunk = (multiplex: Multiplex, index: number, heard: string[]) =>
    index === 5 && multiplex.watchPresentFollowing(2, () => heard.push('late arrival'))
  expect(expectSameWithout(carousel, { beforeChunk })).toBeGreaterThan(0.5)
})

test('a pointer_field that points beyond its packet is left to the handlers', () => {
  const multiplex = new Multiplex()
  const buffer = readingBuffer(100 * 188)
  buffer.set(carousel.subarray(0, buffer.length))
  multiplex.framer.push(buffer)
  const push = vi.spyOn(SectionAssembler.prototype, 'push')
  onTestFinished(() => push.mockRestore())
  buffer.set(carousel.subarray(buffer.length, 2 * buffer.length))
  const at = [20 * 188, 21 * 188].find((offset) => buffer[offset + 1]! & 0x40)!
  buffer[at + 4] = 184
  multiplex.framer.push(buffer)
  expect(push.mock.calls[0]?.[1]).toBe(at)
})

test('a watcher that has no use for plain packets gets the others, and their losses, as without the skimmer', (context) => {
  const capture = readFileSync(needCapture(context, 'streams/astra-two-services.ts'))
  const stream = Buffer.concat([capture.subarray(0, 3000 * 188), capture.subarray(3020 * 188)])
  const plainOnes: number[] = []
  const beforeChunk = ({ demultiplexer }: Multiplex, index: number, heard: string[]) => {
    if (index > 0) return
    const run = plainOnes.push(0) - 1
    const handler = (bytes: Uint8Array, at: number, missing: number) =>
      bytes[at + 3]! & 0x20 || missing ? heard.push(`${at} ${missing}`) : plainOnes[run]!++
    demultiplexer.watchPackets(1010, handler, NO_PLAIN_PACKETS)
  }
  expectSameWithout(stream, { beforeChunk })
  expect(plainOnes[0]).toBeLessThan(5)
  expect(plainOnes[1]).toBeGreaterThan(6000)
})

test('a PID whose tables two ask for is decoded once, until both have left', () => {
  const multiplex = new Multiplex()
  const [first, second] = [multiplex.watchTables(0x100), multiplex.watchTables(0x100)]
  const damaged = eit(0x50, 1, 0, 12).fill(1, 20, 21)
  multiplex.demultiplexer.push(new SectionPacketiser(0x100).packets(damaged))
  expect(multiplex.damagedSections).toBe(1)
  first()
  first()
  expect(multiplex.demultiplexer.pids()).toContain(0x100)
  second()
  expect(multiplex.demultiplexer.pids()).not.toContain(0x100)
})

test('a second watcher of a PID gets every packet for as long as it watches', () => {
  let stop = () => {}
  const beforeChunk = ({ demultiplexer }: Multiplex, index: number, heard: string[]) => {
    if (index === 3) stop = demultiplexer.watchPackets(EIT_PID, (_bytes, at) => heard.push(`packet ${at}`))
    if (index === 6) stop()
  }
  expect(expectSameWithout(carousel, { beforeChunk })).toBeGreaterThan(0.7)
})

test.for(['astra-two-services', 'czech-eit', 'france-t-guide', 'germany-t2', 'greece-t', 'usa-atsc', 'japan-sit'])(
  '%s, played three times over, reads the same with the skimmer',
  (name, context) => {
    const capture = readFileSync(needCapture(context, `streams/${name}.ts`))
    const share = expectSameWithout(Buffer.concat([capture, capture, capture]), { chunkSize: 512 * 188 })
    // ISDB's screen looks at every section.
    expect(share > 0.25).toBe(name !== 'japan-sit')
  },
)
