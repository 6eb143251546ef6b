import type { Section } from '../../mpeg/section'
import { LIMITS } from '../limits'

/** The sections in force of each sub-table of one kind. A new version replaces all the sections of the old. */
export class CurrentSections<Table extends { section: Section }> {
  private readonly subTables = new Map<string, Table[]>()
  private count = 0

  /** `scope` is whatever tells sub-tables apart beyond the section's header. */
  add(table: Table, scope = 0): void {
    const { tableId, extension, version, sectionNumber } = table.section
    const key = `${tableId} ${extension} ${scope}`
    const before = this.subTables.get(key) ?? []
    const kept = before.filter(({ section }) => section.version === version && section.sectionNumber !== sectionNumber)
    const count = this.count - before.length + kept.length + 1
    if (count > LIMITS.tableSections) return
    this.count = count
    this.subTables.set(key, [...kept, table])
  }

  all(): Table[] {
    return [...this.subTables.values()].flat()
  }
}
