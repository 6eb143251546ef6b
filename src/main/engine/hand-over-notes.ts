import { isDeepStrictEqual } from 'node:util'
import { message, type Message } from '@shared/messages'
import type { StoredBooking } from '../schedule/stored'

/** What a recording's timeline says of a relay or a move, given its booking now and when it was last looked at. */
export function handOverNotes({ cameFrom, onward }: StoredBooking, previous: StoredBooking | null): Message[] {
  const notes: Message[] = []
  if (cameFrom && !previous) notes.push(message(`timeline.${cameFrom.how}From`, { channel: cameFrom.channelName }))
  if (isDeepStrictEqual(onward, previous?.onward)) return notes
  if (!onward) notes.push(message('timeline.relayCalledOff'))
  else if (onward.channelName !== null) notes.push(message('timeline.goesOn', { channel: onward.channelName }))
  else notes.push(message('timeline.goesOutOfReach', onward.link))
  return notes
}
