import { SNAP_SIZE, statedSize } from './ethernet'
import { CODEWORD_SIZE, PARITY_SIZE, restorerFor, type Restorer } from './reed-solomon'
import type { DatagramSection, ParitySection } from './sections'

const DATA_COLUMNS = CODEWORD_SIZE - PARITY_SIZE
/** EN 301 192 table 40 */
const ROW_COUNTS = [256, 512, 768, 1024]
/** Enough of a datagram's beginning to tell its size, with LLC/SNAP or without. */
const SIZE_PREFIX = SNAP_SIZE + 6

export interface Recovered {
  address: number
  payload: Uint8Array
}

export interface Repair {
  outcome: 'intact' | 'repaired' | 'beyondRepair'
  /** The datagrams that were lost and are whole again. A frame beyond repair may still give some. */
  recovered: Recovered[]
}

/** The frame as EN 301 192 §9.3.1 lays it out, column after column, with a note of which bytes can be relied on. */
class Table {
  readonly bytes: Uint8Array
  private readonly reliable: Uint8Array

  constructor(private readonly rows: number) {
    this.bytes = new Uint8Array(rows * CODEWORD_SIZE)
    this.reliable = new Uint8Array(rows * CODEWORD_SIZE)
  }

  put(address: number, bytes: Uint8Array): void {
    this.bytes.set(bytes, address)
    this.markReliable(address, address + bytes.length)
  }

  markReliable(from: number, to: number): void {
    this.reliable.fill(1, from, to)
  }

  isReliable(from: number, to: number): boolean {
    return !this.reliable.subarray(from, to).includes(0)
  }

  /** §9.3.3. Each row is a codeword of its own, so one may be mended where another cannot. */
  restoreRows(): void {
    const { rows, bytes, reliable } = this
    const codeword = new Uint8Array(CODEWORD_SIZE)
    let last: { erased: string; restore: Restorer | null } | undefined
    for (let row = 0; row < rows; row++) {
      const erased: number[] = []
      for (let column = 0; column < CODEWORD_SIZE; column++) {
        codeword[column] = bytes[column * rows + row]!
        if (!reliable[column * rows + row]) erased.push(column)
      }
      if ((erased[0] ?? Infinity) >= DATA_COLUMNS) continue
      if (last?.erased !== erased.join()) last = { erased: erased.join(), restore: restorerFor(erased, DATA_COLUMNS) }
      if (!last.restore?.(codeword)) continue
      for (const column of erased.filter((one) => one < DATA_COLUMNS)) {
        bytes[column * rows + row] = codeword[column]!
        reliable[column * rows + row] = 1
      }
    }
  }
}

/** Stuffing ends the last section of a datagram, and is no part of the frame. */
function withoutStuffing({ payload, lastSectionNumber, payloadScrambled }: DatagramSection): Uint8Array {
  return lastSectionNumber > 0 || payloadScrambled ? payload : payload.subarray(0, statedSize(payload) ?? undefined)
}

function isGapless(sections: DatagramSection[]): boolean {
  let end = 0
  for (const section of sections) {
    if (section.realTime.address > end) return false
    end = section.realTime.address + withoutStuffing(section).length
  }
  return sections.at(-1)?.realTime.tableBoundary ?? false
}

/** Steps from datagram to datagram by their stated sizes, and past an unreadable one to the next that was received. */
function findDatagrams(
  table: Table,
  end: number,
  sections: DatagramSection[],
  wasLost: (from: number, to: number) => boolean,
): Recovered[] {
  const starts = sections.filter(({ sectionNumber }) => sectionNumber === 0).map(({ realTime }) => realTime.address)
  const recovered: Recovered[] = []
  let next = 0
  for (let address = 0; address < end;) {
    while ((starts[next] ?? end) <= address) next++
    const limit = Math.min(starts[next] ?? end, end)
    const readable = table.isReliable(address, address + SIZE_PREFIX)
    const size = readable ? statedSize(table.bytes.subarray(address, limit)) : null
    const to = address + (size ?? Infinity)
    if (to <= limit && wasLost(address, to) && table.isReliable(address, to)) {
      recovered.push({ address, payload: table.bytes.subarray(address, to) })
    }
    address = Math.min(to, limit)
  }
  return recovered
}

/** Mends one MPE-FEC frame from those of its sections that arrived, each list in the order of its addresses. */
export function repairFrame(sections: DatagramSection[], parity: ParitySection[]): Repair {
  if (isGapless(sections)) return { outcome: 'intact', recovered: [] }
  const rows = parity[0]?.parity.length ?? 0
  const dataEnd = rows * DATA_COLUMNS
  const paddingFrom = dataEnd - rows * (parity[0]?.paddingColumns ?? 0)
  const fits = (section: DatagramSection): boolean =>
    section.realTime.address + withoutStuffing(section).length <= paddingFrom
  if (!ROW_COUNTS.includes(rows) || paddingFrom <= 0 || !sections.every(fits))
    return { outcome: 'beyondRepair', recovered: [] }

  const table = new Table(rows)
  const received = new Uint8Array(dataEnd)
  table.markReliable(paddingFrom, dataEnd)
  for (const section of sections) {
    const { address, tableBoundary } = section.realTime
    const payload = withoutStuffing(section)
    table.put(address, payload)
    received.fill(1, address, address + payload.length)
    if (tableBoundary) table.markReliable(address + payload.length, dataEnd)
  }
  // Punctured columns are never sent, and so count as erased (§9.3.3.2).
  for (const { column, parity: bytes } of parity) {
    if (column < PARITY_SIZE && bytes.length === rows) table.put(dataEnd + column * rows, bytes)
  }
  table.restoreRows()
  return {
    outcome: table.isReliable(0, dataEnd) ? 'repaired' : 'beyondRepair',
    recovered: findDatagrams(table, paddingFrom, sections, (from, to) => received.subarray(from, to).includes(0)),
  }
}
