import type { GuideChanges } from '@shared/contract/guide'
import { splitDayKey, type GuideDay } from '@shared/event'
import { DAY, type Instant } from '@shared/time'
import type { StoredGuide } from './stored-guide'

/** About 1,200 events, which can be parsed and handed to IndexedDB within a frame or two. */
export const DAYS_PER_BATCH = 40

export interface GuideFeed {
  workspaceId: string
  changes(since: string | null): Promise<GuideChanges>
  days(keys: string[]): Promise<GuideDay[]>
  now(): Instant
}

/** Keeps a stored guide in step with the engine's, fetching and writing only the days whose revision differs. */
export class GuideSync {
  private cursor: string | null = null
  private running: Promise<void> | null = null
  private behind = false
  private stopped = false

  constructor(
    private readonly guide: StoredGuide,
    private readonly feed: GuideFeed,
  ) {}

  /** Calls made during a pass share one further pass. After a failure, the next call takes up the same changes. */
  catchUp(): Promise<void> {
    this.behind = true
    return (this.running ??= this.run())
  }

  stop(): void {
    this.stopped = true
  }

  private async run(): Promise<void> {
    try {
      do {
        this.behind = false
        await this.pass()
      } while (this.behind && !this.stopped)
    } finally {
      this.running = null
    }
  }

  private async pass(): Promise<void> {
    const changes = await this.feed.changes(this.cursor)
    if (this.stopped || changes.workspaceId !== this.feed.workspaceId) return
    const { outdated, removed } = this.compare(changes)
    await this.guide.write([], removed)
    for (let first = 0; first < outdated.length; first += DAYS_PER_BATCH) {
      // A day that is left out stays: the workspace may be what changed, and a removal comes with the next changes.
      const days = await this.feed.days(outdated.slice(first, first + DAYS_PER_BATCH))
      if (this.stopped) return
      await this.guide.write(days, [])
    }
    this.cursor = changes.cursor
  }

  private compare({ days, whole }: GuideChanges): { outdated: string[]; removed: string[] } {
    const revisions = new Map(days)
    const { stamps } = this.guide
    const removed = [...stamps.keys()].filter((key) => (revisions.has(key) ? revisions.get(key) === null : whole))
    const outdated = [...revisions]
      .filter(([key, revision]) => revision !== null && revision !== stamps.get(key)?.revision)
      .map(([key]) => key)

    // Today comes first, so that what is in view fills first.
    const today = Math.floor(this.feed.now() / DAY)
    const distance = (key: string): number => Math.abs(splitDayKey(key).day - today)
    return { outdated: outdated.sort((a, b) => distance(a) - distance(b)), removed }
  }
}
