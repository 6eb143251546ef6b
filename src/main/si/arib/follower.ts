import type { Unsubscribe } from '@shared/emitter'
import type { TableHost } from '../profile'
import type { Table } from '../tables'
import { isEit, TableId } from '../tables/ids'
import { sitAsTables } from './partial-stream'

/** The EITs for fixed, mobile and handheld receivers, fullest first. */
export const EIT_PIDS = [0x12, 0x26, 0x27]

/** A service's present/following may come on several PIDs, in less detail on each. Only the fullest is let through. */
export function screenEitPids(): (section: Uint8Array, pid: number | null) => boolean {
  const bestRank = new Map<number, number>()
  return (section, pid) => {
    const rank = pid === null || !isEit(section[0]!) ? -1 : EIT_PIDS.indexOf(pid)
    if (rank < 0) return true
    const key = (section[0]! << 24) | (section[3]! << 16) | (section[4]! << 8) | section[6]!
    if (rank > (bestRank.get(key) ?? rank)) return false
    bestRank.set(key, rank)
    return true
  }
}

/** Receives every PMT, since emergency warnings and copy flags come in them, and unpacks a partial stream's SIT. */
export function followIsdb(host: TableHost): (table: Table) => void {
  let pmtWatches: Unsubscribe[] = []
  let transportStreamId: number | null = null
  return (table) => {
    if (table.kind === 'pat') {
      const stale = pmtWatches
      transportStreamId = table.transportStreamId
      pmtWatches = table.programs.map(({ pmtPid }) => host.watchTables(pmtPid))
      for (const stop of stale) stop()
    } else if (table.section.tableId === TableId.sit) {
      for (const section of sitAsTables(table.section, host.context, transportStreamId)) host.derive(section)
    }
  }
}
