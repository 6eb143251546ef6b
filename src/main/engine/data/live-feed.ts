import type { Unsubscribe } from '@shared/emitter'
import type { DataReceiver } from '../../datacast/data-receiver'
import type { Multiplex } from '../../si/multiplex'

/** Feeds a receiver from a shared multiplex. A failure ends the feed, and never reaches the recordings on that tuner. */
export function feedLive(shared: Multiplex, receiver: DataReceiver, onFailure: (error: unknown) => void): Unsubscribe {
  const stop = shared.packets.on((packets) => {
    try {
      receiver.multiplex.framer.push(packets)
    } catch (error) {
      stop()
      onFailure(error)
    }
  })
  return stop
}
