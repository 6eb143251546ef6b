import { z } from 'zod'
import type { GuideDay } from '../event'
import { request } from './define'

export interface GuideChanges {
  workspaceId: string
  /** Pass it as `since` next time. */
  cursor: string
  /** The list names every day that exists, so any other stored day is gone. */
  whole: boolean
  /** A day's key and its revision, or null for a day that was removed. */
  days: [key: string, revision: string | null][]
}

export interface GuideTopics {
  /** The edition rises whenever the guide may have changed. */
  guide: { workspaceId: string; edition: number }
}

export const guideRequests = {
  /** A null or unknown cursor gives the whole list. */
  'guide.changes': request<GuideChanges>()(z.object({ since: z.string().nullable() })),
  /** Leaves out a day that no longer exists, and every day if the workspace has changed. */
  'guide.days': request<GuideDay[]>()(z.object({ workspaceId: z.string(), keys: z.array(z.string()).max(500) })),
}
