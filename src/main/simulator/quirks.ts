import { SECOND } from '@shared/time'
import type { Broadcast } from './broadcast'

/** Faults of real devices that the simulator can be given. */
export const QUIRKS = {
  'slow-start': 'nothing is delivered for 36 s after tuning',
  'no-udp': 'datagrams are dropped, as by a firewall',
  'short-timeout': 'SAT>IP: a session expires after exactly 30 s',
  'pid-limit': 'SAT>IP: more than 32 PIDs are refused, and so is pids=all',
  'silent-pid-limit': 'SAT>IP: more than 32 PIDs are agreed to, and the stream then stops for good',
  'one-stream': 'SAT>IP: a second stream for one address is refused',
  'no-tcp': 'SAT>IP: interleaved TCP gets 461',
  'mixed-replies': 'SAT>IP: over TCP, each reply is written between two frames',
  'empty-packets': 'SAT>IP: a header-only RTP packet follows each one with data',
  'failed-tune': 'HDHomeRun: under the first lock that it grants, no channel can be set',
  'explicit-modulation': 'HDHomeRun: it locks only when told the modulation',
  'no-rtp': 'HDHomeRun: an rtp:// target is refused',
}
export type Quirk = keyof typeof QUIRKS

export const PID_LIMIT = 32
/** In seconds. */
export const SHORT_TIMEOUT = 30
const SLOW_START = 36 * SECOND

export function startingSlowly(broadcast: Broadcast): Broadcast {
  return {
    tune(tuning) {
      const reception = broadcast.tune(tuning)
      const ready = Date.now() + SLOW_START
      return reception && { read: (now, wanted) => (now < ready ? [] : reception.read(now, wanted)) }
    },
  }
}
