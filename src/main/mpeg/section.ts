import { BitReader } from './bit-reader'

/** One section (ISO/IEC 13818-1 §2.4.4.10). The short form has 0 in the fields that it lacks. */
export interface Section {
  tableId: number
  /** The table_id_extension: the transport stream, service or network that the table is about. */
  extension: number
  version: number
  current: boolean
  sectionNumber: number
  lastSectionNumber: number
  /** All of it, from table_id to CRC_32. */
  bytes: Uint8Array
}

export const SHORT_HEADER_SIZE = 3
export const LONG_HEADER_SIZE = 8
export const CRC_SIZE = 4
export const LARGEST_SECTION = SHORT_HEADER_SIZE + 0xfff
export const STUFFING_BYTE = 0xff

export function sectionSize(bytes: Uint8Array, at: number): number {
  return SHORT_HEADER_SIZE + (((bytes[at + 1]! & 0x0f) << 8) | bytes[at + 2]!)
}

/** The CRC_32 field of the long form, as a signed number. It tells a repeat from a change. */
export function sectionCrc(bytes: Uint8Array): number {
  const at = bytes.length - CRC_SIZE
  return (bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!
}

export function isLongForm(bytes: Uint8Array): boolean {
  return (bytes[1]! & 0x80) !== 0
}

export function readSection(bytes: Uint8Array): Section {
  const bits = new BitReader(bytes)
  const tableId = bits.read(8)
  if (!isLongForm(bytes)) {
    return { tableId, extension: 0, version: 0, current: true, sectionNumber: 0, lastSectionNumber: 0, bytes }
  }
  bits.skip(16)
  const extension = bits.read(16)
  bits.skip(2)
  return {
    tableId,
    extension,
    version: bits.read(5),
    current: bits.flag(),
    sectionNumber: bits.read(8),
    lastSectionNumber: bits.read(8),
    bytes,
  }
}

/** What follows the header, up to the CRC_32 of the long form. */
export function sectionBody({ bytes }: Section): BitReader {
  return new BitReader(
    isLongForm(bytes) ? bytes.subarray(LONG_HEADER_SIZE, -CRC_SIZE) : bytes.subarray(SHORT_HEADER_SIZE),
  )
}

/** Calls back with each whole section of a run of bare sections, and returns how many bytes they took. */
export function splitSections(bytes: Uint8Array, onSection: (section: Uint8Array) => void): number {
  let at = 0
  while (at + SHORT_HEADER_SIZE <= bytes.length) {
    const end = at + sectionSize(bytes, at)
    if (end > bytes.length) break
    onSection(bytes.subarray(at, end))
    at = end
  }
  return at
}
