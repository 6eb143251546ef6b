import { join } from 'node:path'
import type { dataRequests, DataSource } from '@shared/contract/data'
import { UserError } from '@shared/messages'
import type { App } from '../app'
import { FileInput, LiveInput, type DataInput, type TunerFinder } from '../data/inputs'
import { DataSessions } from '../data/sessions'
import type { SpoolFolder } from '../data/spool-folder'
import type { Feature } from './feature'

function tunersFor(app: App, multiplexId: string): TunerFinder {
  return () => {
    const { pool, lineup } = app.station
    const target = lineup.multiplexes().find(({ id }) => id === multiplexId)
    return target ? { pool, target } : null
  }
}

function pathOf(app: App, source: Exclude<DataSource, { kind: 'live' }>): string {
  if (source.kind === 'file') return source.path
  if (source.kind === 'recording') return app.library.get(source.recordingId).path
  if (!app.capture) throw new UserError('data.noCapture')
  return app.capture.path
}

function inputFor(app: App, source: DataSource): (spool: SpoolFolder) => DataInput {
  if (source.kind === 'live') {
    const findTuners = tunersFor(app, source.multiplexId)
    const decoding = app.text.decodingFor(findTuners()?.target.routes[0]?.sourceId ?? null)
    return (spool) => new LiveInput(findTuners, spool, decoding)
  }
  const path = pathOf(app, source)
  return (spool) => new FileInput(path, spool, app.text.decodingFor(null))
}

export function dataFeature(app: App): Feature<typeof dataRequests, unknown> {
  const sessions = new DataSessions(join(app.options.dataFolder, 'data-spool'), Date.now)
  return {
    handlers: {
      'data.multiplexes': () => {
        const { lineup } = app.station
        const channels = lineup.channels().map(({ id, name }) => ({ name, on: lineup.multiplexOf(id)?.id }))
        return lineup
          .multiplexes()
          .map(({ id }) => ({ id, channels: channels.filter(({ on }) => on === id).map(({ name }) => name) }))
      },
      'data.open': (source) => sessions.open(inputFor(app, source)),
      'data.read': ({ id }) => sessions.get(id).read(Date.now()),
      'data.preview': ({ id, carouselId, entryId }) => sessions.get(id).preview(carouselId, entryId),
      'data.resolve': ({ id, address }) => sessions.get(id).resolve(address),
      'data.save': ({ id, item, folder }) => sessions.get(id).save(item, folder),
      'data.close': ({ id }) => sessions.close(id),
    },
    topics: {},
    tick: () => sessions.tick(),
    close: () => sessions.closeAll(),
  }
}
