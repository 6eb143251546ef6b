import type { Channel } from '@shared/channel'
import type { TunerStatus } from '@shared/contract/tuners'
import { message, type Message } from '@shared/messages'
import { SECOND } from '@shared/time'
import type { Multiplex } from '../../si/multiplex'
import type { Lease } from '../../sources/tuner-pool'

/** How long nothing may come before it is said. Tuning in gets longer. */
const PATIENCE = 2 * SECOND
const TUNING_PATIENCE = 6 * SECOND
/** EN 300 468 table 6 */
const RunningStatus = { notRunning: 1, startsSoon: 2, pausing: 3, offAir: 5 } as const

export interface LiveFacts {
  channel: Channel
  lease: Pick<Lease, 'multiplex' | 'problem' | 'sourceId'>
  tuners: TunerStatus[]
  /** Since the last packet of the multiplex and of the service, or else since tuning in. */
  multiplexSilence: number
  serviceSilence: number
  hasReceived: boolean
}

/** IEC 62216 §9.3.2.6.2 */
function signalledStop(multiplex: Multiplex, { name: channel, service: { serviceId } }: Channel): Message | null {
  const status = multiplex.sdtOf(serviceId)?.services.find((service) => service.serviceId === serviceId)?.runningStatus
  if (!Object.values<number | undefined>(RunningStatus).includes(status)) return null
  const cause = message(status === RunningStatus.offAir ? 'player.offAir' : 'player.notRunning', { channel })
  const instant = multiplex.presentOrFollowing(serviceId, 1)?.events[0]?.start
  return instant ? message('player.backAt', { cause, time: { instant, show: 'minute' } }) : cause
}

/** Why a live channel has nothing to show (IEC 62216 §9.3.2.6 and §9.3.4). What does arrive is shown regardless. */
export function liveProblem(facts: LiveFacts): Message | null {
  const { lease, serviceSilence } = facts
  const { multiplex } = lease
  const channel = facts.channel.name
  if (serviceSilence < PATIENCE) return null
  if (lease.sourceId === null) {
    const recording = facts.tuners.some(({ purposes }) => purposes.includes('recording'))
    return message(recording ? 'player.tunerRecording' : 'player.tunerBusy', { channel })
  }
  if (lease.problem) return message('player.cannotReceive', { channel, cause: lease.problem })
  const patience = facts.hasReceived ? PATIENCE : TUNING_PATIENCE
  if (facts.multiplexSilence >= patience) return message('player.signalLost')
  const stop = signalledStop(multiplex, facts.channel)
  if (stop || serviceSilence < TUNING_PATIENCE) return stop
  const isMissing = multiplex.programs() !== null && multiplex.pmtPid(facts.channel.service.serviceId) === null
  return message(isMissing ? 'player.notInMultiplex' : 'player.silentService', { channel })
}
