import type { Section } from '../../mpeg/section'
import type { DecodingContext } from '../context'
import type { Table } from '.'

export interface TableSyntax {
  tableIds: readonly number[]
  /** `either` is for the stuffing table, whose section_syntax_indicator means nothing. */
  form: 'long' | 'short' | 'either'
  /** Throws `MalformedError` if the section does not follow its syntax. */
  read(section: Section, context: DecodingContext): Table
}

export function idRange(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index)
}

/** The tables of one standard. Where two lists claim a table_id, the later stands. */
export class TableRegistry {
  private readonly byId = new Map<number, TableSyntax>()

  constructor(...lists: (readonly TableSyntax[])[]) {
    for (const syntax of lists.flat()) for (const tableId of syntax.tableIds) this.byId.set(tableId, syntax)
  }

  find(tableId: number): TableSyntax | undefined {
    return this.byId.get(tableId)
  }
}
