import { SECOND } from '@shared/time'
import { DataReceiver, type DataOptions } from '../../datacast/data-receiver'
import { MEBIBYTE } from '../../datacast/limits'
import { PacketClock } from '../../datacast/packet-clock'
import type { Spool } from '../../datacast/spool'
import type { Capture } from '../../sources/file/capture'
import { play } from '../offline/survey-source'

/** Some ten seconds of a whole multiplex, in which its SDT and NIT have come round. */
const SCOUTED_BYTES = 48 * MEBIBYTE

/** Seconds for which a source with no end is read. Most carousels come round within it. */
export const USUAL_DURATION = 60

export const NO_SPOOL: Spool = { append: () => undefined }

export interface Reading extends Pick<DataOptions, 'spool' | 'pipes' | 'decoding'> {
  /** Seconds; for a capture, on its own clock. */
  duration?: number
  abort: AbortSignal
  /** The moment to write what has been spooled. A capture waits for it. */
  onProgress(receiver: DataReceiver, bytesRead: number): Promise<void>
}

/** Reads the beginning twice, so that a pipe or an MPE-FEC frame that comes before its tables is not lost. */
export async function readCapture(capture: Capture, reading: Reading): Promise<DataReceiver> {
  const { spool, pipes, decoding, abort, duration } = reading
  const deadline = Date.now() + (duration ?? USUAL_DURATION) * SECOND
  const hasEnded = ({ elapsed }: PacketClock): boolean =>
    abort.aborted ||
    elapsed >= (duration ?? Infinity) * SECOND ||
    (capture.mayBeEndless?.() === true && Date.now() >= deadline)

  const scout = new DataReceiver({ spool: NO_SPOOL, decoding, now: () => 0 })
  const scoutClock = new PacketClock()
  scoutClock.follow(scout.multiplex)
  let scouted = 0
  await play(capture, scout.multiplex, {
    again: true,
    shouldStop: (bytesRead) => (scouted = bytesRead) >= SCOUTED_BYTES || hasEnded(scoutClock),
  })

  const clock = new PacketClock(scoutClock.start)
  const receiver = new DataReceiver({ spool, pipes, decoding, signalling: scout.signalling, now: () => clock.now() })
  clock.follow(receiver.multiplex)
  await play(capture, receiver.multiplex, {
    async shouldStop(bytesRead) {
      await reading.onProgress(receiver, bytesRead)
      // What the first reading took from a pipe is saved, even if time has run out since.
      return bytesRead >= scouted && hasEnded(clock)
    },
  })
  receiver.end()
  return receiver
}
