import { withCrc } from '@main/mpeg/section-writer'

/** Parts an input into records. Unlike a length field, it survives the fuzzer's insertions and deletions. */
const SEPARATOR = Buffer.from('a5c35a3c', 'hex')
const LONGEST_SECTION_BODY = 4089
const TOT = 0x73

export type Target = (input: Buffer) => void | Promise<void>

export function recordsOf(input: Buffer): Buffer[] {
  const records: Buffer[] = []
  for (let at = 0; at < input.length;) {
    const found = input.indexOf(SEPARATOR, at)
    const end = found < 0 ? input.length : found
    if (end > at) records.push(input.subarray(at, end))
    at = end + SEPARATOR.length
  }
  return records
}

export function joinRecords(records: Uint8Array[]): Buffer {
  return Buffer.concat(records.flatMap((record) => [record, SEPARATOR]))
}

export function pick<Choice>(choices: readonly Choice[], byte = 0): Choice {
  return choices[byte % choices.length]!
}

function hasCrc(section: Uint8Array): boolean {
  return (section[1]! & 0x80) !== 0 || section[0] === TOT
}

/** Gives a record the right section_length and CRC_32, so that it gets past the checks to the decoders. */
export function asSection(record: Uint8Array): Uint8Array {
  const section = Buffer.alloc(3 + Math.min(Math.max(0, record.length - 3), LONGEST_SECTION_BODY))
  section.set(record.subarray(0, section.length))
  const length = section.length - 3 + (hasCrc(section) ? 4 : 0)
  section.writeUInt16BE(((section[1]! & 0xf0) << 8) | length, 1)
  return hasCrc(section) ? withCrc(section) : section
}

/** The record that `asSection` turns into this section. */
export function sectionRecord(section: Uint8Array): Uint8Array {
  return hasCrc(section) ? section.subarray(0, -4) : section
}

/** A private_stream_1 packet with an empty optional header. */
export function asPes(record: Uint8Array): Buffer {
  const payload = record.subarray(0, 0xffff - 3)
  const pes = Buffer.concat([Buffer.from('000001bd0000800000', 'hex'), payload])
  pes.writeUInt16BE(payload.length + 3, 4)
  return pes
}
