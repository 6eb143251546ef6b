import { BitReader } from '../../mpeg/bit-reader'
import { CRC_SIZE } from '../../mpeg/section'

/** EN 301 192 §9.10 */
export interface RealTimeParameters {
  /** With time slicing, the wait for the next burst in units of 10 ms. Without, the frame's number. */
  deltaT: number
  tableBoundary: boolean
  frameBoundary: boolean
  address: number
}

export interface DatagramSection {
  /** Most significant byte first. */
  mac: Uint8Array
  payloadScrambled: boolean
  addressScrambled: boolean
  llcSnap: boolean
  sectionNumber: number
  lastSectionNumber: number
  /** The first four bytes of `mac`, as a stream with time slicing or MPE-FEC uses them. */
  realTime: RealTimeParameters
  payload: Uint8Array
}

export interface ParitySection {
  paddingColumns: number
  column: number
  lastColumn: number
  realTime: RealTimeParameters
  parity: Uint8Array
}

function readRealTime(bits: BitReader): RealTimeParameters {
  return { deltaT: bits.read(12), tableBoundary: bits.flag(), frameBoundary: bits.flag(), address: bits.read(18) }
}

/** EN 301 192 §7.1. The payload is a view of the section. */
export function readDatagramSection(section: Uint8Array): DatagramSection {
  const bits = new BitReader(section.subarray(0, -CRC_SIZE))
  bits.skip(42)
  return {
    mac: Uint8Array.from([11, 10, 9, 8, 4, 3], (at) => section[at] ?? 0),
    payloadScrambled: bits.read(2) !== 0,
    addressScrambled: bits.read(2) !== 0,
    llcSnap: bits.read(2) >= 2,
    sectionNumber: bits.read(8),
    lastSectionNumber: bits.read(8),
    realTime: readRealTime(bits),
    payload: bits.rest(),
  }
}

/** EN 301 192 §9.9 */
export function readParitySection(section: Uint8Array): ParitySection {
  const bits = new BitReader(section.subarray(0, -CRC_SIZE))
  bits.skip(24)
  const paddingColumns = bits.read(8)
  bits.skip(16)
  const column = bits.read(8)
  const lastColumn = bits.read(8)
  return { paddingColumns, column, lastColumn, realTime: readRealTime(bits), parity: bits.rest() }
}
