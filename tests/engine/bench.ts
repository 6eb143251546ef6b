import { join } from 'node:path'
import { Notices } from '@main/engine/notices'
import { RecordingPreferences } from '@main/engine/preferences'
import { RECORDING_DEFAULTS } from '@main/engine/recording-defaults'
import { Station } from '@main/engine/station/station'
import { Library } from '@main/recording/library'
import { eventBooking } from '@main/schedule/stored'
import type { Source, StreamSink, TuneRequest } from '@main/sources/source'
import { isTimed } from '@shared/event'
import { formatMessage, UserError } from '@shared/messages'
import type { Recording } from '@shared/recording'
import { onTestFinished } from 'vitest'
import { scratchFolder } from '../support/scratch'
import { SLICE, type ScriptedMultiplex } from '../support/scripted'

const tuningOf = ({ transportStreamId }: ScriptedMultiplex) =>
  ({ system: 'named', name: `mux ${transportStreamId}` }) as const

/** A device that delivers scripted multiplexes, and fails when told to. */
export class ScriptedSource implements Source {
  readonly name: string
  readonly tuned = new Set<{ name: string; sink: StreamSink; slicesToWait: number }>()
  broken = false
  /** Seconds from tuning to the first packet. */
  slowness = 0

  constructor(
    readonly id: string,
    readonly tunerCount: number,
  ) {
    this.name = id
  }

  async tune({ tuning, sink }: TuneRequest) {
    if (this.broken) throw new UserError('tuner.silent', { source: this.id, multiplex: 'any' })
    if (this.tuned.size >= this.tunerCount) throw new Error('More tuners were asked for than there are')
    const stream = { name: (tuning as { name: string }).name, sink, slicesToWait: (this.slowness * 1000) / SLICE }
    this.tuned.add(stream)
    return { setPids() {}, signal: () => null, close: async () => void this.tuned.delete(stream) }
  }

  deliver(name: string, bytes: () => Uint8Array) {
    for (const stream of this.tuned) {
      if (this.broken) stream.sink.lost(new UserError('tuner.silent', { source: this.id, multiplex: name }))
      else if (stream.name === name && stream.slicesToWait-- <= 0) stream.sink.data(bytes())
    }
  }
}

/** A station on a clock of its own, so that an evening takes a moment. */
export class Bench {
  readonly folder = scratchFolder()
  readonly recordingsFolder = join(this.folder, 'recordings')
  readonly notices = new Notices()
  readonly library = new Library(() => [this.recordingsFolder])
  /** How far the computer's clock is ahead of the broadcast's. */
  clockError = 0
  /** How far the clock moves at a time while no tuner is in use. */
  idleStride = 10 * SLICE
  station!: Station
  private open = false

  private constructor(
    public now: number,
    readonly multiplexes: ScriptedMultiplex[],
    readonly sources: ScriptedSource[],
  ) {
    onTestFinished(() => this.stop())
  }

  /** Starts, and collects the guide of each multiplex. The margins are 30 s before and 60 s after. */
  static async start(now: number, multiplexes: ScriptedMultiplex[], sources = [new ScriptedSource('first', 1)]) {
    const bench = new Bench(now, multiplexes, sources)
    await bench.restartAt(now)
    const { lineup, listings } = bench.station
    lineup.addRoutes(sources.flatMap(({ id }) => multiplexes.map((one) => ({ sourceId: id, tuning: tuningOf(one) }))))
    const services = multiplexes.flatMap((one) => one.services)
    const isKnown = ({ serviceId, schedule }: (typeof services)[number]) => {
      const channel = listings.channels().find(({ service }) => service.serviceId === serviceId)
      return channel && listings.events(channel.id).length >= (schedule?.(bench.now).length ?? 0)
    }
    while (!services.every(isKnown)) {
      if (bench.now > now + 600_000) throw new Error('The guide was not collected')
      await bench.runTo(bench.now + 1000)
    }
    return bench
  }

  async stop() {
    if (this.open) await this.station.close()
    this.open = false
  }

  async restartAt(now: number) {
    await this.openAt(now)
    await this.station.load()
  }

  /** Starts afresh, as far as the moment before the cached guide is read. */
  async openAt(now: number) {
    await this.stop()
    this.now = now
    const { folder, library, notices, recordingsFolder } = this
    const defaults = { ...RECORDING_DEFAULTS, recordingsFolder, margins: { before: 30, after: 60 } }
    const preferences = await RecordingPreferences.open(folder, defaults, () => {})
    await library.scan()
    this.station = await Station.open({
      folder,
      preferences,
      library,
      notices,
      clock: () => this.now + this.clockError,
    })
    this.station.setSources(this.sources)
    this.open = true
  }

  /** Runs slice by slice while a tuner is in use, and in strides while none is. */
  async runTo(end: number) {
    while (this.now < end) {
      this.station.tick()
      await this.station.settled()
      for (const multiplex of this.multiplexes) {
        let slice: Uint8Array | undefined
        for (const source of this.sources)
          source.deliver(tuningOf(multiplex).name, () => (slice ??= multiplex.slice(this.now)))
      }
      const idle = this.station.pool.status().every(({ purposes }) => purposes.length === 0)
      this.now = Math.min(end, this.now + (idle ? this.idleStride : SLICE))
    }
  }

  channel(serviceId: number) {
    return this.station.listings.channels().find(({ service }) => service.serviceId === serviceId)!
  }

  book(serviceId: number, eventId: number) {
    const channel = this.channel(serviceId)
    const listed = this.station.listings.events(channel.id)
    return this.station.schedule.add(
      eventBooking(
        channel,
        listed.filter(isTimed).find((event) => event.eventId === eventId)!,
        listed,
      ),
    )
  }

  /** Oldest first. */
  recordings() {
    return this.library.list().toReversed()
  }

  said() {
    return this.notices.list.map(({ message }) => formatMessage(message)).join(' ')
  }
}

export function story({ timeline }: Recording) {
  return timeline.map(({ message }) => formatMessage(message)).join(' ')
}
