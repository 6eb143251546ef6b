import type { InspectorReport } from '@shared/contract/inspector'
import { explain, type Message } from '@shared/messages'
import { Multiplex, type DecodingOptions } from '../../si/multiplex'
import { fileCapture } from '../../sources/file/capture'
import type { MultiplexTarget } from '../../sources/reception'
import type { TunerPool } from '../../sources/tuner-pool'
import { play } from '../offline/survey-source'
import { Inspection } from './inspection'
import { TableShelf } from './table-shelf'

/** One look at a multiplex or a capture. */
export interface Visit {
  inspection: Inspection
  shelf: TableShelf
  status(): Pick<InspectorReport, 'state' | 'problem'>
  leave(): void
}

/** It takes a tuner from guide collection, and gives way to watching and recording. */
export function visitMultiplex(pool: TunerPool, target: MultiplexTarget): Visit {
  const lease = pool.acquire(target, { purpose: 'inspect', rank: 0, wholeMultiplex: true })
  const inspection = new Inspection(lease.multiplex)
  return {
    inspection,
    shelf: new TableShelf(inspection),
    status: () => ({ state: lease.receiving ? 'reading' : 'waiting', problem: lease.problem }),
    leave() {
      inspection.close()
      lease.release()
    },
  }
}

export function visitCapture(path: string, decoding: DecodingOptions): Visit {
  const inspection = new Inspection(new Multiplex(decoding))
  const shelf = new TableShelf(inspection)
  let state: InspectorReport['state'] = 'reading'
  let problem: Message | null = null
  void play(fileCapture(path), inspection.multiplex, { shouldStop: () => state === 'read' })
    .catch((error: unknown) => (problem = explain(error)))
    .finally(() => (state = 'read'))
  return { inspection, shelf, status: () => ({ state, problem }), leave: () => (state = 'read') }
}
