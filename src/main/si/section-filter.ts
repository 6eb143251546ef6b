import { crc32 } from '../mpeg/crc'
import { CRC_SIZE, isLongForm, LONG_HEADER_SIZE, sectionCrc } from '../mpeg/section'
import { isEit, TableId } from './tables/ids'

/** `ignored`: stuffing, or not yet in force (current_next_indicator). */
export type SectionVerdict = 'new' | 'repeat' | 'damaged' | 'ignored'

const FIRST_PRIVATE_TABLE_ID = 0x80

function word(bytes: Uint8Array, at: number): number {
  return (bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!
}

/** The ids that, with the header's, tell one sub-table from another (EN 300 468 §3.1). */
function scope(bytes: Uint8Array, pid: number | null): number {
  const tableId = bytes[0]!
  if (isEit(tableId)) return word(bytes, LONG_HEADER_SIZE)
  // ATSC sends tables of one identity on several PIDs, one for each three hours.
  if (tableId >= FIRST_PRIVATE_TABLE_ID) return pid ?? sectionCrc(bytes)
  return tableId === TableId.sdtActual || tableId === TableId.sdtOther ? word(bytes, LONG_HEADER_SIZE) >> 16 : 0
}

/**
 * Tells a new section from a repeat before any work is spent on it. It compares CRCs and not version numbers, so a
 * broadcaster who changes a table without changing its version is followed too.
 */
export class SectionFilter {
  private readonly crcs = new Map<number, Map<number, number>>()

  /** `onReplaced` gets the CRC of a section that has given way to another, and so would be new if it came back. */
  constructor(private readonly onReplaced?: (crc: number) => void) {}

  judge(bytes: Uint8Array, pid: number | null = null): SectionVerdict {
    // A stuffing table has no CRC, whichever form it claims.
    if (bytes[0] === TableId.st) return 'ignored'
    if (!isLongForm(bytes)) return bytes[0] === TableId.tot && crc32(bytes) !== 0 ? 'damaged' : 'new'
    if (bytes.length < LONG_HEADER_SIZE + CRC_SIZE) return 'damaged'
    if (!(bytes[5]! & 1)) return 'ignored'

    const key = (bytes[0]! << 24) | (bytes[3]! << 16) | (bytes[4]! << 8) | bytes[6]!
    const crc = sectionCrc(bytes)
    const known = this.crcs.get(scope(bytes, pid))
    const earlier = known?.get(key)
    if (earlier === crc) return 'repeat'
    if (crc32(bytes) !== 0) return 'damaged'
    if (earlier !== undefined) this.onReplaced?.(earlier)
    this.crcs.set(scope(bytes, pid), (known ?? new Map<number, number>()).set(key, crc))
    return 'new'
  }
}
