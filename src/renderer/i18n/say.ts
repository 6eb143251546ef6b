import { formatMessage, type Message, type Wording } from '@shared/messages'
import { english } from '@shared/messages/en'
import { formatMoment } from '../time/format'

const wording: Wording = {
  // A sidecar from a later release may hold a key that this one lacks.
  template: (key) => (Object.hasOwn(english, key) ? english[key] : key),
  moment: formatMoment,
}

/** Puts one of the engine's messages into words. */
export function say(message: Message): string {
  return formatMessage(message, wording)
}
