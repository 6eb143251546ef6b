import { eventSchema } from '@main/guide/event-schema'
import { isTimed, type GuideEvent } from '@shared/event'
import { formatMessage, UserError } from '@shared/messages'
import type { SubtitleScreen } from '@shared/subtitles'
import { SECOND } from '@shared/time'
import type { z } from 'zod'

export function check(holds: boolean, claim: string): asserts holds {
  if (!holds) throw new Error(`It does not hold that ${claim}`)
}

/** A value that its schema refuses would make a saved file count as damaged at the next start. */
export function checkStorable(schema: z.ZodType, value: unknown): void {
  const issue = schema.safeParse(JSON.parse(JSON.stringify(value))).error?.issues[0]
  if (!issue) return
  const field = issue.path.filter((key) => typeof key === 'string').join('.')
  throw new Error(`A stored value would not read back: ${field}: ${issue.message}`)
}

export function checkBookable(event: GuideEvent): void {
  checkStorable(eventSchema, event)
  if (isTimed(event))
    check(new Date(event.start + event.duration * SECOND).getTime() >= event.start, 'an event ends on a date')
}

/** The one error that a reader of the user's files may throw, and it must have words. */
export function allowUserError(error: unknown): void {
  if (!(error instanceof UserError)) throw error
  formatMessage(error.detail)
}

export function checkScreen({ from, width, height, items }: SubtitleScreen): void {
  const measures = [from, width, height, ...items.flatMap((item) => [item.x, item.y, item.width, item.height])]
  check(measures.every(Number.isFinite), 'a subtitle has a time, a place and a size')
}
