import type { JsonObject, TableGroup } from '@shared/contract/inspector'
import { isLongForm, LONG_HEADER_SIZE } from '../../mpeg/section'
import { isEit, TableId } from '../../si/tables/ids'
import type { Inspection, SeenSection } from './inspection'
import { sectionToJson } from './section-json'

/** Several times what a satellite's whole guide takes. Past it, no further section is kept. */
const MOST_BYTES = 128 * 1024 * 1024

interface Group {
  pid: number | null
  tableId: number
  sections: Map<number, Uint8Array>
}

/** Tells a section from the others of its table, and sorts them. Its version is no part of it. */
function placeOf(bytes: Uint8Array): number {
  if (!isLongForm(bytes) || bytes.length < LONG_HEADER_SIZE + 2) return 0
  const word = (at: number): number => (bytes[at]! << 8) | bytes[at + 1]!
  const isScoped = isEit(bytes[0]!) || bytes[0] === TableId.sdtOther
  return ((isScoped ? word(LONG_HEADER_SIZE) : 0) * 0x10000 + word(3)) * 0x100 + bytes[6]!
}

/** The latest sections of every table in a multiplex. They are decoded when someone looks. */
export class TableShelf {
  private readonly groups = new Map<number, Group>()
  private size = 0

  constructor(private readonly inspection: Inspection) {
    inspection.arrived.on((section) => this.keep(section))
  }

  /** By PID, then by table_id. */
  tables(): TableGroup[] {
    return [...this.groups]
      .sort(([a], [b]) => a - b)
      .map(([key, { pid, tableId, sections }]) => {
        const [first] = sections.values()
        return { key, pid, tableId, name: this.decode(first!, pid).table as string, sections: sections.size }
      })
  }

  sections(key: number, from: number, count: number): JsonObject[] {
    const { pid = null, sections = [] } = this.groups.get(key) ?? {}
    const inOrder = [...sections].sort(([a], [b]) => a - b)
    return inOrder.slice(from, from + count).map(([, bytes]) => this.decode(bytes, pid))
  }

  private decode(bytes: Uint8Array, pid: number | null): JsonObject {
    return sectionToJson(bytes, pid, this.inspection.multiplex.context)
  }

  private keep({ pid, bytes }: SeenSection): void {
    const tableId = bytes[0]!
    const key = (pid ?? 0) * 0x100 + tableId
    const group = this.groups.get(key) ?? { pid, tableId, sections: new Map<number, Uint8Array>() }
    const place = placeOf(bytes)
    const held = group.sections.get(place)
    if (held ? Buffer.compare(held, bytes) === 0 : this.size > MOST_BYTES) return
    this.size += bytes.length - (held?.length ?? 0)
    group.sections.set(place, new Uint8Array(bytes))
    this.groups.set(key, group)
  }
}
