import type { ServiceIds } from '@shared/service'
import type { DecodingContext } from '../si/context'
import type { Bat, Nit } from '../si/tables/nit'
import type { Sdt } from '../si/tables/sdt'
import { describeBouquet, type Bouquet } from './bouquets'
import { DefaultAuthorities } from './default-authorities'
import type { RawSection } from './service-schedule'

export type DirectoryTable = Sdt | Nit | Bat

interface HeldTable extends RawSection {
  table: DirectoryTable
}

function subTableKey(table: DirectoryTable): string {
  const network = table.kind === 'sdt' ? table.originalNetworkId : ''
  return `${table.section.tableId}/${table.section.extension}/${network}`
}

function namesAuthority(table: DirectoryTable): boolean {
  const loops = table.kind === 'sdt' ? table.services : [table, ...table.transportStreams]
  return loops.some(({ descriptors }) => descriptors.some(({ kind }) => kind === 'defaultAuthority'))
}

/** What the SDT, NIT and BAT add to the guide: who issues a service's CRIDs, and the bouquets. */
export class NetworkDirectory {
  /** Each has gaps where a section has not come. */
  private readonly subTables = new Map<string, HeldTable[]>()
  private authorities: DefaultAuthorities | null = null
  private knownBouquets: Bouquet[] | null = null

  /** Returns whether some service's authority may have changed. */
  add(table: DirectoryTable, context: DecodingContext): boolean {
    const { bytes, sectionNumber, lastSectionNumber } = table.section
    const sections = this.subTables.get(subTableKey(table)) ?? []
    const previous = sections[sectionNumber]
    const mattered = sections.some((held) => namesAuthority(held.table))
    sections[sectionNumber] = { table, bytes, context }
    sections.length = Math.min(sections.length, lastSectionNumber + 1)
    this.subTables.set(subTableKey(table), sections)
    if (table.kind === 'bat') this.knownBouquets = null
    if ((previous && Buffer.compare(previous.bytes, bytes) === 0) || !(mattered || namesAuthority(table))) return false
    this.authorities = null
    return true
  }

  authorityOf(ids: ServiceIds): string | undefined {
    this.authorities ??= new DefaultAuthorities([...this.subTables.values()].map(tablesOf))
    return this.authorities.of(ids)
  }

  /** The same array is returned until a BAT comes. */
  bouquets(): Bouquet[] {
    return (this.knownBouquets ??= [...this.subTables.values()].flatMap((sections) => {
      const first = sections.find(Boolean)
      if (first?.table.kind !== 'bat') return []
      return describeBouquet(first.table.bouquetId, tablesOf(sections) as Bat[], first.context.text.languages)
    }))
  }

  sections(): HeldTable[] {
    return [...this.subTables.values()].flat()
  }
}

function tablesOf(sections: HeldTable[]): DirectoryTable[] {
  return sections.flatMap(({ table }) => table)
}
