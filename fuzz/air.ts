import { PACKET_SIZE, SYNC_BYTE } from '@main/mpeg/packet'
import { asPes, asSection, recordsOf } from './input'

/** The top bits of a record's first two bytes. The rest of them is its PID. */
export const Carried = { section: 0, pes: 1, unit: 2, packet: 3 } as const

const PAYLOAD_SIZE = PACKET_SIZE - 4

export function airRecord(carried: number, pid: number, content: Uint8Array): Buffer {
  return Buffer.concat([Uint8Array.of((carried << 6) | (pid >> 8), pid & 0xff), content])
}

function payloadUnit(carried: number, content: Buffer): Uint8Array {
  if (carried === Carried.section) return Buffer.concat([Uint8Array.of(0), asSection(content)])
  return carried === Carried.pes ? asPes(content) : content
}

/** Sends each record on its PID: as a mended section, as PES data, as any payload unit, or as any packet at all. */
export function broadcast(input: Buffer, onPackets: (packets: Uint8Array) => void): void {
  const counters = new Map<number, number>()
  for (const record of recordsOf(input).filter(({ length }) => length > 2)) {
    const [carried, pid, content] = [record[0]! >> 6, record.readUInt16BE() & 0x1fff, record.subarray(2)]
    if (carried === Carried.packet) {
      const packet = Buffer.alloc(PACKET_SIZE, 0xff)
      packet.set([SYNC_BYTE, (content[0]! & 0xe0) | (pid >> 8), pid & 0xff])
      content.copy(packet, 3, 1)
      onPackets(packet)
      continue
    }
    const unit = payloadUnit(carried, content)
    const packets = Buffer.alloc(Math.ceil(unit.length / PAYLOAD_SIZE) * PACKET_SIZE, 0xff)
    for (let at = 0, taken = 0; at < packets.length; at += PACKET_SIZE, taken += PAYLOAD_SIZE) {
      const counter = counters.get(pid) ?? 0
      counters.set(pid, (counter + 1) & 0x0f)
      packets.set([SYNC_BYTE, (at === 0 ? 0x40 : 0) | (pid >> 8), pid & 0xff, 0x10 | counter], at)
      packets.set(unit.subarray(taken, taken + PAYLOAD_SIZE), at + 4)
    }
    onPackets(packets)
  }
}
