import { Dexie, type Table } from 'dexie'
import type { Workspace } from '@shared/contract/app'
import type { GuideDay } from '@shared/event'
import type { Span } from '@shared/time'

/** A stored day without its events, and the time that they cover. Small enough to hold them all in memory. */
export type DayStamp = Pick<GuideDay, 'key' | 'service' | 'revision'> & Span

type WorkspaceName = Pick<Workspace, 'kind' | 'id'>

function databaseName({ kind, id }: WorkspaceName): string {
  return `nownext-guide/${kind}/${id}`
}

export class GuideDatabase extends Dexie {
  declare days: Table<GuideDay, string>
  declare stamps: Table<DayStamp, string>

  constructor(workspace: WorkspaceName) {
    super(databaseName(workspace))
    this.version(1).stores({ days: 'key', stamps: 'key' })
  }
}

/** Also clears away those of captures that were open when the window last closed. */
export async function deleteClosedCaptures(openWorkspace: () => WorkspaceName): Promise<void> {
  const capturePrefix = databaseName({ kind: 'capture', id: '' })
  for (const name of await Dexie.getDatabaseNames()) {
    if (name.startsWith(capturePrefix) && name !== databaseName(openWorkspace())) await Dexie.delete(name)
  }
}
