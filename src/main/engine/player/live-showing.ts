import type { Channel } from '@shared/channel'
import type { Unsubscribe } from '@shared/emitter'
import { UserError, type Message } from '@shared/messages'
import { SECOND, type Instant } from '@shared/time'
import { LiveBuffer, type BufferLimits } from '../../media/player/live-buffer'
import type { Block } from '../../recording/block'
import { ServiceFilter } from '../../recording/service-filter'
import type { Lease } from '../../sources/tuner-pool'
import type { Forecast } from '../station/space-watch'
import type { Station } from '../station/station'
import { listedAge } from './listed-age'
import { liveProblem } from './live-problem'
import type { Showing } from './showing'

const GIGABYTE = 1024 ** 3
const LARGEST_BUFFER = 16 * GIGABYTE
/** The buffer leaves this much of the disk free, beyond what the planned recordings need, but keeps its own minimum. */
const LEFT_FREE = GIGABYTE
const SMALLEST_BUFFER = 32 * 1024 * 1024

export interface LiveSurroundings {
  /** The one in use now. */
  station(): Station
  recordingsFolder: string
  bufferSeconds(): number
}

/** A channel on a tuner, received into a buffer for as long as it is open. */
export class LiveShowing implements Showing {
  readonly isLive = true
  readonly path = null
  readonly tape: LiveBuffer
  private readonly station: Station
  private readonly lease: Lease
  private readonly filter: ServiceFilter
  private readonly stopLending: Unsubscribe
  private readonly heard: { multiplex: Instant; service: Instant; packets: number; ever: boolean }
  /** The buffer's size when the free space was last measured. */
  private measured: { space: Forecast; size: number }

  constructor(
    private readonly channel: Channel,
    private readonly surroundings: LiveSurroundings,
  ) {
    const station = (this.station = surroundings.station())
    const target = station.lineup.multiplexOf(channel.id)
    const isReachable = station.pool
      .tuners()
      .some(({ sourceId }) => target?.routes.some((r) => r.sourceId === sourceId))
    if (!target || !isReachable) throw new UserError('player.noRoute', { channel: channel.name })
    const now = station.clock.now()
    const { serviceId } = channel.service
    this.lease = station.pool.acquire(target, { purpose: 'live', rank: 0 })
    this.tape = new LiveBuffer(serviceId, surroundings.recordingsFolder)
    this.filter = new ServiceFilter(this.lease.multiplex, serviceId, now, (block) => this.take(block))
    this.heard = { multiplex: now, service: now, packets: this.lease.multiplex.framer.packets, ever: false }
    this.measured = { space: station.lookout.space, size: 0 }
    this.stopLending = station.backlogs.offer(channel.id, (from) => {
      this.filter.tick(station.clock.now())
      return this.tape.since(from)
    })
  }

  get valid(): boolean {
    return this.surroundings.station() === this.station
  }

  minimumAge(signalled: number | null | undefined, position: number): number | null {
    if (signalled !== undefined) return signalled
    const { listings, clock } = this.station
    return listedAge(listings, this.channel.id, clock.now() - (this.tape.range.to - position) * SECOND)
  }

  problem(): Message | null {
    const { channel, lease, heard, station } = this
    const now = station.clock.now()
    return liveProblem({
      channel,
      lease,
      tuners: station.pool.status(),
      multiplexSilence: now - heard.multiplex,
      serviceSilence: now - heard.service,
      hasReceived: heard.ever,
    })
  }

  tick(): void {
    const now = this.station.clock.now()
    const { packets } = this.lease.multiplex.framer
    if (packets !== this.heard.packets) Object.assign(this.heard, { multiplex: now, packets, ever: true })
    this.filter.tick(now)
  }

  close(): Promise<void> {
    this.stopLending()
    this.filter.close()
    this.lease.release()
    return this.tape.dispose()
  }

  private take(block: Block): void {
    if (block.packets > 0) this.heard.service = this.station.clock.now()
    this.tape.add(block, this.limits())
  }

  private limits(): BufferLimits {
    const { space } = this.station.lookout
    if (space !== this.measured.space) this.measured = { space, size: this.tape.size }
    const room = this.measured.size + (space.free ?? Infinity) - space.needed - LEFT_FREE
    return {
      seconds: this.surroundings.bufferSeconds(),
      bytes: Math.max(SMALLEST_BUFFER, Math.min(room, LARGEST_BUFFER)),
    }
  }
}
