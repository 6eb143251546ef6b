import { readFileSync } from 'node:fs'
import { crc32 } from '@main/mpeg/crc'
import { Demultiplexer } from '@main/mpeg/demultiplexer'
import { ticksBetween } from '@main/mpeg/packet'
import { PacketFramer } from '@main/mpeg/packet-framer'
import { SectionPacketiser, withCrc, writeSection } from '@main/mpeg/section-writer'
import { Multiplex } from '@main/si/multiplex'
import { writePat } from '@main/simulator/tables'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { needCapture } from '../support/needs'

const seeded = { seed: 13818, numRuns: 150 }
const cuts = fc.array(fc.integer({ min: 1, max: 900 }), { minLength: 1, maxLength: 12 })

function packet(pid: number, counter: number, fill = 1) {
  const bytes = Buffer.alloc(188, fill)
  bytes.set([0x47, pid >> 8, pid & 0xff, 0x10 | (counter & 15)])
  return bytes
}

const numbered = (count: number, first = 0) =>
  Array.from({ length: count }, (_, index) => packet(5, first + index, (first + index) % 60))

/** The chunks are overwritten after use, as a socket's or a file reader's are. */
function frame(bytes: Buffer, sizes: number[]) {
  const runs: Buffer[] = []
  const framer = new PacketFramer((run) => runs.push(Buffer.from(run)))
  for (let at = 0, turn = 0; at < bytes.length; turn++) {
    const chunk = Buffer.from(bytes.subarray(at, (at += sizes[turn % sizes.length]!)))
    framer.push(chunk)
    chunk.fill(0)
  }
  framer.end()
  return { hex: Buffer.concat(runs).toString('hex'), skipped: framer.skippedBytes }
}

describe('packet framing', () => {
  test('every packet size comes through any chunk boundaries', () => {
    const padding = fc.constantFrom([0, 0], [4, 0], [0, 16])
    fc.assert(
      fc.property(padding, fc.integer({ min: 1, max: 30 }), cuts, ([before, after], count, sizes) => {
        const packets = numbered(count)
        const bytes = Buffer.concat(packets.flatMap((one) => [Buffer.alloc(before!), one, Buffer.alloc(after!)]))
        expect(frame(bytes, sizes).hex).toBe(Buffer.concat(packets).toString('hex'))
      }),
      seeded,
    )
  })

  test('garbage before, between and after packets costs no packet', () => {
    const garbage = fc.uint8Array({ maxLength: 700 }).map((bytes) => bytes.map((byte) => (byte === 0x47 ? 0 : byte)))
    fc.assert(
      fc.property(garbage, garbage, garbage, cuts, (first, second, third, sizes) => {
        const runs = [numbered(6), numbered(3, 6)]
        expect(frame(Buffer.concat([first, ...runs[0]!, second, ...runs[1]!, third]), sizes)).toEqual({
          hex: Buffer.concat(runs.flat()).toString('hex'),
          skipped: first.length + second.length + third.length,
        })
      }),
      seeded,
    )
  })

  test('what comes out of arbitrary bytes does not depend on how they were cut', () => {
    const piece = fc.oneof(
      fc.uint8Array({ maxLength: 300 }),
      fc.integer({ min: 1, max: 1500 }).map((length) => Buffer.concat(numbered(8)).subarray(0, length)),
    )
    fc.assert(
      fc.property(fc.array(piece, { maxLength: 6 }), cuts, (pieces, sizes) => {
        const bytes = Buffer.concat(pieces)
        expect(frame(bytes, sizes)).toEqual(frame(bytes, [Infinity]))
      }),
      seeded,
    )
  })
})

describe('continuity', () => {
  test('losses, duplicates, flagged errors and signalled discontinuities are told apart', () => {
    const flagged = packet(5, 9)
    flagged[1]! |= 0x80
    const spliced = packet(5, 3)
    spliced.set([0x33, 1, 0x80], 3)
    const noPayload = packet(5, 3)
    noPayload.set([0x23, 183, 0], 3)
    const demultiplexer = new Demultiplexer()
    const missing: number[] = []
    demultiplexer.watchPackets(5, (_bytes, _at, count) => missing.push(count))
    const counted = [14, 15, 0, 0, 4].map((counter) => packet(5, counter))
    demultiplexer.push(
      Buffer.concat([...counted, packet(6, 1), flagged, packet(5, 6), spliced, noPayload, packet(5, 4)]),
    )
    expect(missing).toEqual([0, 0, 0, -1, 3, 0, 0, 0, 0, 0])
    expect(demultiplexer.counts).toMatchObject({ continuityErrors: 1, transportErrors: 1 })
  })

  test('a PID is wanted only while it is watched', () => {
    const demultiplexer = new Demultiplexer()
    const stops = [7, 7, 9].map((pid) => demultiplexer.watchPackets(pid, () => {}))
    stops[0]!()
    expect(demultiplexer.pids()).toEqual([7, 9])
    stops[1]!()
    expect(demultiplexer.pids()).toEqual([9])
  })

  test('clock values are compared across their wrap', () => {
    expect([ticksBetween(2 ** 33 - 10, 5), ticksBetween(5, 2 ** 33 - 10)]).toEqual([15, -15])
  })
})

describe('sections', () => {
  /** Sections back to back, so that they share packets and their headers may straddle two. */
  function packTightly(sections: Uint8Array[]) {
    const bytes = Buffer.concat(sections)
    const starts = sections.map((_, index) => Buffer.concat(sections.slice(0, index)).length)
    const packets: Buffer[] = []
    for (let at = 0; at < bytes.length;) {
      const one = packet(5, packets.length, 0xff)
      const next = starts.find((start) => start >= at) ?? Infinity
      const pointed = next < at + 183
      if (pointed) one.set([0x40, 5, one[3]!, next - at], 1)
      at += bytes.copy(one, pointed ? 5 : 4, at, next === at + 183 ? next : at + (pointed ? 183 : 184))
      packets.push(one)
    }
    return packets
  }

  function assemble(packets: Buffer[]) {
    const demultiplexer = new Demultiplexer()
    const found: Uint8Array[] = []
    demultiplexer.watchSections(5, (bytes) => found.push(Uint8Array.from(bytes)))
    demultiplexer.push(Buffer.concat(packets))
    return found
  }

  const sized = (length: number, extension: number) =>
    writeSection({ tableId: 0x50, extension, version: 0 }, new Uint8Array(length))
  const sections = fc
    .array(fc.oneof(fc.nat(200), fc.nat(4084)), { minLength: 1, maxLength: 8 })
    .map((lengths) => lengths.map(sized))

  test('are found within and across packets, also when every packet comes twice', () => {
    fc.assert(
      fc.property(sections, fc.boolean(), (sent, twice) => {
        const packets = packTightly(sent).flatMap((one) => (twice ? [one, one] : [one]))
        expect(Buffer.concat(assemble(packets)).equals(Buffer.concat(sent))).toBe(true)
      }),
      seeded,
    )
  })

  test('a lost packet costs only the section that it was in', () => {
    const sent = [500, 500, 500].map(sized)
    expect(assemble(packTightly(sent).filter((_, index) => index !== 4))).toEqual([sent[0], sent[2]])
  })

  test('repeats, bad CRCs and tables that are not yet current are dropped; a new version is not', () => {
    const pat = (version: number) =>
      writePat({ transportStreamId: 1, version, programs: [{ serviceId: version + 1, pmtPid: 99 }] })
    const damaged = pat(1)
    damaged[9]! ^= 1
    const next = pat(2).slice(0, -4)
    next[5]! &= 0xfe
    const multiplex = new Multiplex()
    const versions: number[] = []
    multiplex.tables.on((table) => versions.push(table.section.version))
    const packetiser = new SectionPacketiser(0)
    multiplex.framer.push(
      Buffer.concat([pat(0), pat(0), damaged, withCrc(next), pat(3), pat(0)].map((one) => packetiser.packets(one))),
    )
    expect(versions).toEqual([0, 3, 0])
    expect(multiplex.damagedSections).toBe(1)
  })

  test('the CRC is the MPEG one', (context) => {
    expect(crc32(Buffer.from('123456789'))).toBe(0x0376e6e7)
    expect(crc32(readFileSync(needCapture(context, 'sections/int.bin')))).toBe(0)
  })
})
