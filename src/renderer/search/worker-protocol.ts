import type { Workspace } from '@shared/contract/app'
import type { Found, Query } from './query'

export type ToWorker =
  | { kind: 'open'; workspace: Pick<Workspace, 'kind' | 'id'> }
  /** The keys of days that were written or removed, the most urgent first. */
  | { kind: 'changed'; keys: string[] }
  | { kind: 'find'; id: number; query: Query }

export type FromWorker =
  | { kind: 'indexed'; daysLeft: number }
  | { kind: 'found'; id: number; found: Found }
  | { kind: 'failed'; cause: string }
