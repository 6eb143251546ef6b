import type { Tuning } from '@shared/tuning'
import type { Line } from './text-lines'

/** A multiplex in a list, with the channel on it if the list names one. */
export interface ListEntry {
  tuning: Tuning
  /** Set where the list leaves the DiSEqC position open: the satellite, as in 19.2E, or empty if it names none. */
  satellite?: string
  name?: string
  serviceId?: number
  number?: number
  minorNumber?: number
}

/** The part of a list that makes one entry. `read` throws a `UserError` that says what is wrong with it. */
export interface ListItem {
  line: number
  read(): ListEntry
}

export function isComment({ text }: Line): boolean {
  return /^(#|;|\/\/)/.test(text)
}

export function withoutComment(text: string): string {
  return text.split('#', 1)[0]!.trim()
}
