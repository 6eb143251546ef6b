import type { Channel } from '@shared/channel'
import type { TimedEvent } from '@shared/event'

/** The programme whose details are shown. */
export interface Selection {
  channel: Channel
  event: TimedEvent
}
