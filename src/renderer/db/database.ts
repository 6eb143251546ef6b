import { Dexie, type Table, type Transaction } from 'dexie'
import type { Workspace } from '@shared/contract/app'
import type { GuideDay } from '@shared/event'
import type { ServiceKey } from '@shared/service'
import type { Span } from '@shared/time'

/** A stored day without its events, and the time that they cover. Small enough to hold them all in memory. */
export type DayStamp = Pick<GuideDay, 'key' | 'service' | 'revision'> & Span

/** A row for each service, since reading one for each day would hold the grid up. */
export interface ServiceStamps {
  service: ServiceKey
  /** In order of time. */
  stamps: DayStamp[]
}

type WorkspaceName = Pick<Workspace, 'kind' | 'id'>

function databaseName({ kind, id }: WorkspaceName): string {
  return `nownext-guide/${kind}/${id}`
}

/** Version 1 has a row for each stamp. */
async function groupStamps(transaction: Transaction): Promise<void> {
  const rows = new Map<ServiceKey, ServiceStamps>()
  const stamps = await transaction.table<DayStamp>('stamps').toArray()
  for (const stamp of stamps.sort((a, b) => a.from - b.from)) {
    const { service } = stamp
    rows.set(service, { service, stamps: [...(rows.get(service)?.stamps ?? []), stamp] })
  }
  await transaction.table('services').bulkPut([...rows.values()])
}

export class GuideDatabase extends Dexie {
  declare days: Table<GuideDay, string>
  declare services: Table<ServiceStamps, ServiceKey>

  constructor(workspace: WorkspaceName) {
    super(databaseName(workspace))
    this.version(1).stores({ days: 'key', stamps: 'key' })
    this.version(2).stores({ stamps: null, services: 'service' }).upgrade(groupStamps)
  }
}

/** Also clears away those of captures that were open when the window last closed. */
export async function deleteClosedCaptures(openWorkspace: () => WorkspaceName): Promise<void> {
  const capturePrefix = databaseName({ kind: 'capture', id: '' })
  for (const name of await Dexie.getDatabaseNames()) {
    if (name.startsWith(capturePrefix) && name !== databaseName(openWorkspace())) await Dexie.delete(name)
  }
}
