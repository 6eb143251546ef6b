import { SECOND, type Instant } from '@shared/time'
import type { Tuning } from '@shared/tuning'
import type { Broadcast, Reception } from '../broadcast'
import { demoNetwork, type Multiplex } from '../guide/network'
import { TWO_MINUTE_CONTENTS } from '../guide/two-minutes'
import { TUNE_COUNT } from '../media/recipes'
import type { Studio } from '../media/studio'
import { cardOf, ChannelPlayout } from './channel-playout'
import { EventTables } from './event-tables'
import { STEP, type Playout } from './step'
import { tablePlayout } from './table-playout'

/** How far off a multiplex's frequency a tuner still locks, in hertz. */
const CAPTURE_RANGE = 500_000
/** After a stall the broadcast catches up gently, so that no socket overflows. */
const MAX_STEPS_PER_READ = 3
/** A longer gap is a sleeping computer or a changed clock: what was broadcast in it is lost. */
const MAX_STEPS_BEHIND = (20 * SECOND) / STEP
const MAX_STEPS_AHEAD = SECOND / STEP

function receive(playouts: Playout[]): Reception {
  let next = -Infinity
  return {
    read(now, wanted) {
      const current = Math.floor(now / STEP)
      if (current - next > MAX_STEPS_BEHIND || next - current > MAX_STEPS_AHEAD) next = current
      const output: Uint8Array[] = []
      for (const last = Math.min(current, next + MAX_STEPS_PER_READ - 1); next <= last; next++) {
        for (const playout of playouts) playout.play(next, wanted, output)
      }
      return output
    },
  }
}

export function multiplexAt(network: Multiplex[], tuning: Tuning): Multiplex | undefined {
  if (tuning.system !== 'dvbt') return undefined
  return network.find(
    ({ delivery }) =>
      Math.abs(delivery.frequency - tuning.frequency) <= CAPTURE_RANGE && delivery.bandwidth === tuning.bandwidth,
  )
}

/** The demo's three multiplexes. Nothing is made for one that no tuner receives. */
export class DemoBroadcast implements Broadcast {
  readonly network: Multiplex[]
  private readonly guide: EventTables[]

  constructor(
    private readonly epoch: Instant,
    private readonly studio: Studio,
  ) {
    this.network = demoNetwork(epoch)
    this.guide = this.network.flatMap(({ channels }) => channels.map((each) => new EventTables(each, studio, epoch)))
  }

  get tunings(): Tuning[] {
    return this.network.map(({ delivery }) => ({ system: 'dvbt', ...delivery }))
  }

  /** Orders the clips that a newcomer sees first: all of channel 1, the tunes, then what is on the other channels. */
  prepare(now: Instant): void {
    const [first, ...others] = this.network.flatMap(({ channels }) => channels).filter(({ videoPid }) => videoPid)
    for (const content of TWO_MINUTE_CONTENTS) this.studio.prepare(cardOf(first!, content))
    for (let tune = 0; tune < TUNE_COUNT; tune++) this.studio.prepare(tune)
    for (const channel of others) this.studio.prepare(cardOf(channel, channel.timetable.onAir(now).present))
  }

  tune(tuning: Tuning): Reception | null {
    const multiplex = multiplexAt(this.network, tuning)
    if (!multiplex) return null
    const channels = multiplex.channels.map((channel) => new ChannelPlayout(channel, this.studio, this.epoch))
    return receive([tablePlayout(multiplex, this.network, this.guide, this.studio), ...channels])
  }
}
