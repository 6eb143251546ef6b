import { Demultiplexer } from '@main/mpeg/demultiplexer'
import { PACKET_SIZE, readPcr, SYNC_BYTE } from '@main/mpeg/packet'
import { PacketFramer } from '@main/mpeg/packet-framer'
import { readingBuffer } from '@main/mpeg/packet-memory'
import { PesAssembler } from '@main/mpeg/pes-assembler'
import { isLongForm, sectionSize } from '@main/mpeg/section'
import { check } from '../checks'

const [SECTION_PID, PES_PID] = [0x12, 0x100]

function frame(stream: Buffer, chunkSize: number): Buffer {
  const runs: Buffer[] = []
  const framer = new PacketFramer((packets) => runs.push(Buffer.from(packets)))
  for (let at = 0; at < stream.length; at += chunkSize) framer.push(stream.subarray(at, at + chunkSize))
  framer.end()
  return Buffer.concat(runs)
}

let fileBuffer: Uint8Array = new Uint8Array(0)
let usesLeft = 0

/** Each demultiplexer claims some of a buffer's memory, and a new buffer for each input would be slow. */
function asFromFile(packets: Buffer): Uint8Array {
  if (usesLeft-- === 0 || packets.length > fileBuffer.length)
    [fileBuffer, usesLeft] = [readingBuffer(Math.max(packets.length, 0x10000)), 20]
  fileBuffer.set(packets)
  return fileBuffer.subarray(0, packets.length)
}

/** The sections that differ in their first 12 bytes or their CRC field, or that have no CRC, and the counts of errors. */
function distinctSections(packets: Uint8Array): string {
  const demultiplexer = new Demultiplexer()
  const seen = new Set<string | number>()
  demultiplexer.watchSections(SECTION_PID, (section) => {
    if (!isLongForm(section)) seen.add(seen.size)
    else seen.add(`${section.subarray(0, 12).join()} ${section.subarray(-4).join()}`)
    return isLongForm(section)
  })
  demultiplexer.push(packets)
  demultiplexer.push(packets)
  return JSON.stringify([[...seen], demultiplexer.counts])
}

/** The first byte says where the stream is cut into chunks. */
export function fuzz(input: Buffer): void {
  const stream = input.subarray(1)
  const packets = frame(stream, stream.length)
  check(packets.equals(frame(stream, 16 + 4 * (input[0] ?? 0))), 'the packets are the same however the bytes are cut')
  check(packets.length % PACKET_SIZE === 0, 'packets are whole')
  for (let at = 0; at < packets.length; at += PACKET_SIZE) {
    check(packets[at] === SYNC_BYTE, 'each packet begins with the sync byte')
    check((readPcr(packets, at) ?? 0) >= 0, 'a PCR is a count')
  }

  check(distinctSections(asFromFile(packets)) === distinctSections(packets), 'the skimmer leaves out only repeats')

  const demultiplexer = new Demultiplexer()
  demultiplexer.watchSections(SECTION_PID, (section) =>
    check(section.length === sectionSize(section, 0), 'a section is as long as it says'),
  )
  const assembler = new PesAssembler((pes) =>
    check(pes.length === 6 + pes[4]! * 256 + pes[5]!, 'a PES packet is as long as it says'),
  )
  demultiplexer.watchPackets(PES_PID, (bytes, at, missing) => assembler.push(bytes, at, missing))
  demultiplexer.push(packets)
}
