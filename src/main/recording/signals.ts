import type { Unsubscribe } from '@shared/emitter'
import { memoise } from '@shared/memoise'
import { describeEvent } from '../guide/describe-event'
import { PesAssembler } from '../mpeg/pes-assembler'
import type { Multiplex } from '../si/multiplex'
import { streamKind } from '../si/stream-kind'
import type { Eit } from '../si/tables/eit'
import { readPdcSignals } from '../si/vbi/pdc'
import type { ListedEvent } from './trigger/present-following'
import type { TriggerInput } from './trigger/step'

type Listener = (input: TriggerInput) => void

const listedIn = memoise(({ events: [event], context }: Eit): ListedEvent | null =>
  event ? { event: describeEvent(event, context), runningStatus: event.runningStatus } : null,
)

function watchPresentFollowing(multiplex: Multiplex, serviceId: number, listener: Listener): Unsubscribe {
  const listed = (sectionNumber: number): ListedEvent | null => {
    const eit = multiplex.presentOrFollowing(serviceId, sectionNumber)
    return eit && listedIn(eit)
  }
  return multiplex.watchPresentFollowing(serviceId, () => {
    // The following event alone would read as "nothing is on".
    if (!multiplex.presentOrFollowing(serviceId, 0)) return
    listener({ kind: 'presentFollowing', present: listed(0), following: listed(1) })
  })
}

function watchRunningStatus(multiplex: Multiplex, serviceId: number, listener: Listener): Unsubscribe {
  return multiplex.tables.on((table) => {
    if (table.kind !== 'rst') return
    for (const { eventId, runningStatus, ...ids } of table.events) {
      if (ids.serviceId !== serviceId || ids.transportStreamId !== multiplex.transportStreamId()) continue
      listener({ kind: 'runningStatus', eventId, runningStatus })
    }
  })
}

function watchPdc(multiplex: Multiplex, serviceId: number, listener: Listener): Unsubscribe {
  let streams: Unsubscribe[] = []
  const replaceStreams = (pids: number[]): void => {
    const previous = streams
    streams = pids.map((pid) => {
      const assembler = new PesAssembler((pes) => {
        for (const signal of readPdcSignals(pes)) listener({ kind: 'pdc', signal })
      })
      return multiplex.demultiplexer.watchPackets(pid, (bytes, at, missing) => assembler.push(bytes, at, missing))
    })
    for (const stop of previous) stop()
  }
  const stopPmt = multiplex.watchPmt(serviceId, (pmt) => {
    replaceStreams(pmt.streams.filter((stream) => streamKind(stream) === 'teletext').map(({ pid }) => pid))
  })
  return () => {
    stopPmt()
    replaceStreams([])
  }
}

/** Everything that a service says about what is on, as inputs for the trigger. */
export function watchSignals(multiplex: Multiplex, serviceId: number, listener: Listener): Unsubscribe {
  const stops = [watchPresentFollowing, watchRunningStatus, watchPdc].map((watch) =>
    watch(multiplex, serviceId, listener),
  )
  return () => stops.forEach((stop) => stop())
}
