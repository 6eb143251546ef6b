import { Demultiplexer } from '@main/mpeg/demultiplexer'
import { PACKET_SIZE, readPcr, SYNC_BYTE } from '@main/mpeg/packet'
import { PacketFramer } from '@main/mpeg/packet-framer'
import { PesAssembler } from '@main/mpeg/pes-assembler'
import { sectionSize } from '@main/mpeg/section'
import { check } from '../checks'

const [SECTION_PID, PES_PID] = [0x12, 0x100]

function frame(stream: Buffer, chunkSize: number): Buffer {
  const runs: Buffer[] = []
  const framer = new PacketFramer((packets) => runs.push(Buffer.from(packets)))
  for (let at = 0; at < stream.length; at += chunkSize) framer.push(stream.subarray(at, at + chunkSize))
  framer.end()
  return Buffer.concat(runs)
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
