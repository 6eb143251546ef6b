import { DatagramStream } from '@main/sources/rtp/datagram-stream'
import { readSignalReport } from '@main/sources/satip/signal-report'
import { check } from '../checks'
import { recordsOf } from '../input'

/** Each record is a datagram, read as RTP and as RTCP. */
export function fuzz(input: Buffer): void {
  const datagrams = recordsOf(input)
  let delivered = 0
  const stream = new DatagramStream(() => delivered++)
  try {
    for (const datagram of datagrams) {
      stream.push(datagram)
      const signal = readSignalReport(datagram)
      const shares = [signal?.strength ?? 0, signal?.quality ?? 0]
      check(
        shares.every((share) => share >= 0 && share <= 1),
        'strength and quality are shares',
      )
    }
  } finally {
    stream.close()
  }
  check(delivered <= datagrams.length, 'no more comes out than went in')
}
