import type { Instant } from '../time'
import { english } from './en'

export type MessageKey = keyof typeof english

/** A moment is kept as a number until it is shown, so that it follows the reader's zone and habits. */
export interface Moment {
  instant: Instant
  show: 'minute' | 'second' | 'date'
}

export type MessageParameter = string | number | Moment | Message

/** Words for the user, not yet in any language. */
export interface Message {
  key: MessageKey
  params?: Record<string, MessageParameter>
}

export function message(key: MessageKey, params?: Message['params']): Message {
  return params ? { key, params } : { key }
}

export interface Wording {
  template(key: MessageKey): string
  moment(moment: Moment): string
}

export const MOMENT_FORMATS: Record<Moment['show'], Intl.DateTimeFormatOptions> = {
  minute: { hour: '2-digit', minute: '2-digit' },
  second: { hour: '2-digit', minute: '2-digit', second: '2-digit' },
  date: { weekday: 'short', day: 'numeric', month: 'short', hour: '2-digit', minute: '2-digit' },
}

const plainEnglish: Wording = {
  // A sidecar from a later release may hold a key that this one lacks.
  template: (key) => (Object.hasOwn(english, key) ? english[key] : key),
  moment: ({ instant, show }) => new Date(instant).toLocaleString('en-GB', MOMENT_FORMATS[show]),
}

/** A template may be "one | several", and a parameter named `count` chooses between them. */
export function formatMessage({ key, params = {} }: Message, wording: Wording = plainEnglish): string {
  const [one = '', several = one] = wording.template(key).split(' | ')
  return (params.count === 1 ? one : several).replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    const value = params[name] ?? placeholder
    if (typeof value !== 'object') return String(value)
    return 'key' in value ? formatMessage(value, wording) : wording.moment(value)
  })
}

/** A failure whose cause the user can be told, with what to do about it. */
export class UserError extends Error {
  readonly detail: Message

  constructor(key: MessageKey, params?: Message['params']) {
    super(formatMessage(message(key, params)))
    this.detail = message(key, params)
  }
}

export function explain(error: unknown): Message {
  if (error instanceof UserError) return error.detail
  return message('engine.unexpected', { cause: error instanceof Error ? error.message : String(error) })
}
