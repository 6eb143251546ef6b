import { SECOND } from '@shared/time'
import { DataReceiver } from '../../datacast/data-receiver'
import { LiveMultiplex } from '../offline/live-multiplex'
import { feedLive } from './live-feed'
import { USUAL_DURATION, type Reading } from './read-capture'

export async function readAddress(address: string, reading: Reading): Promise<DataReceiver> {
  const { spool, pipes, decoding, abort, duration = USUAL_DURATION } = reading
  const live = await LiveMultiplex.at(address)
  const { multiplex, claim } = live.lease
  claim.wholeMultiplex = true
  const receiver = new DataReceiver({ spool, pipes, decoding, now: Date.now })
  const failures: unknown[] = []
  const stopFeed = feedLive(multiplex, receiver, (error) => failures.push(error))
  try {
    await live.until(() => multiplex.framer.packets > 0 || abort.aborted)
    const end = Date.now() + duration * SECOND
    await live.until(() => {
      reading.onProgress(receiver, 0).catch((error: unknown) => failures.push(error))
      return Date.now() >= end || abort.aborted || failures.length > 0
    })
  } finally {
    stopFeed()
    await live.close()
  }
  if (failures.length > 0) throw failures[0]
  receiver.end()
  return receiver
}
