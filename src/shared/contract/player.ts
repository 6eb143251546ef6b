import { z } from 'zod'
import { LOCK_AGES, PIN_PATTERN, type Delivery, type PlayerStatus } from '../player'
import type { TeletextView } from '../teletext'
import { request } from './define'

export interface PlayerTopics {
  /** Programmes for this age or above need the PIN. Null while there is no lock. */
  parentalLock: { age: number } | null
}

const subjectSchema = z.discriminatedUnion('kind', [
  /** Live, or from the capture that is open. */
  z.object({ kind: z.literal('channel'), id: z.string() }),
  z.object({ kind: z.literal('recording'), id: z.string() }),
])
export type PlayerSubject = z.infer<typeof subjectSchema>

const orderSchema = z.object({
  position: z.number().min(0),
  /** Null follows the settings. */
  audioId: z.string().nullable(),
  /** Of sound with a language in each channel. */
  secondChannel: z.boolean(),
  /** False converts even a picture that the player should be able to take. */
  mayCopy: z.boolean(),
})
export type PlaybackOrder = z.infer<typeof orderSchema>

const pin = z.string().regex(new RegExp(`^${PIN_PATTERN}$`), 'must be 4 to 12 digits')
const session = z.object({ sessionId: z.string() })
/** Counts a session's playbacks, so that a late request never gets the next one's media. */
const playback = session.extend({ turn: z.number().int() })

export const playerRequests = {
  /** A session ends by itself when it has not been read from for some seconds. */
  'player.open': request<{ sessionId: string; status: PlayerStatus }>()(z.object({ subject: subjectSchema })),
  'player.play': request()(playback.extend(orderSchema.shape)),
  /** Waits a moment if there is nothing to deliver. Without `hungry` it brings only the status. */
  'player.read': request<Delivery>()(playback.extend({ hungry: z.boolean() })),
  'player.close': request()(session),
  'player.teletext': request<TeletextView>()(
    session.extend({ page: z.number().int(), subpage: z.number().int().nullable() }),
  ),
  /** Lifts the parental lock for this session. */
  'player.unlock': request()(session.extend({ pin })),
  /** Hands the session over to mpv or VLC, and ends it. */
  'player.openExternally': request()(session.extend({ position: z.number().min(0) })),
  /** `pin` becomes the PIN if there is no lock yet, and must match if there is. A null age removes the lock. */
  'player.setLock': request()(
    z.object({
      pin,
      age: z.number().int().min(LOCK_AGES.youngest).max(LOCK_AGES.oldest).nullable(),
      newPin: pin.optional(),
    }),
  ),
}
