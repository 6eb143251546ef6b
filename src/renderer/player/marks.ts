import type { Recording, Viewing } from '@shared/recording'
import type { Span } from '@shared/time'

type Marked = Pick<Recording, 'programme' | 'status' | 'viewing'>

/** Whoever stops within the closing credits has watched it: the last twentieth, and three minutes at most. */
const CREDITS_SHARE = 0.05
const LONGEST_CREDITS = 180
/** Stopping this soon after the start leaves nothing to resume. */
const BARELY_BEGUN = 5

export function programmeStart({ programme }: Marked): number {
  return programme[0]?.from ?? 0
}

export function startPosition(recording: Marked): number {
  return recording.viewing?.position || programmeStart(recording)
}

/** What to do when playing has passed over this stretch. Whoever seeks into a break or a margin may watch it. */
export function afterPlaying({ programme, status }: Marked, played: Span): { skipTo: number } | 'stop' | null {
  const index = programme.findLastIndex(({ to }) => played.from < to && to <= played.to)
  if (index < 0) return null
  const next = programme[index + 1]
  if (next) return next.from > played.to ? { skipTo: next.from } : null
  return status === 'recording' ? null : 'stop'
}

export function viewingAt(recording: Marked, position: number, duration: number): Viewing {
  const [from, to] = [programmeStart(recording), recording.programme.at(-1)?.to ?? duration]
  const credits = Math.min((to - from) * CREDITS_SHARE, LONGEST_CREDITS)
  if (recording.status !== 'recording' && position >= to - credits) return { position: 0, watched: true }
  return { position: position < from + BARELY_BEGUN ? 0 : position, watched: recording.viewing?.watched ?? false }
}
