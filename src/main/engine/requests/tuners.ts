import { isDeepStrictEqual } from 'node:util'
import type { tunerRequests, TunerTopics } from '@shared/contract/tuners'
import type { SourceConfig } from '@shared/source'
import { deleteLost, mark, move, preferRegion, renumber, restoreNumbering, type Edit } from '../../lineup/edits'
import { summarise } from '../../lineup/lists/list-tunings'
import { readList } from '../../lineup/lists/read-list'
import { writeM3u } from '../../lineup/lists/write-m3u'
import { parseSatipAddress } from '../../sources/satip/address'
import type { App } from '../app'
import { LiveMultiplex } from '../offline/live-multiplex'
import { StationScans } from '../scan/station-scans'
import type { Feature } from './feature'

/** With its XML parser it would slow every start. */
const loadDiscovery = (): Promise<typeof import('../../sources/discovery')> => import('../../sources/discovery')

async function addSource(app: App, address: string, tunerCount: number): Promise<void> {
  const { host, port, transport, tuning } = parseSatipAddress(address)
  const id = `satip:${host}:${port}`
  const known = app.devices.configs.find((one) => one.kind === 'satip' && one.host === host && one.port === port)
  const config = known ?? { kind: 'satip', id, name: host, host, port, transport, tunerCount, systems: [] }
  // A known server may have every tuner in use, and the guide's next round tries the multiplex anyway.
  if (!known) {
    const trial = new LiveMultiplex(app.devices.sourceFor(config), tuning)
    await trial.until(() => trial.lease.receiving).finally(() => trial.close())
    await app.devices.save(config)
  }
  await app.applyDevices()
  app.station.lineup.addRoutes([{ sourceId: config.id, tuning }])
}

/** Gives the same object until its input changes, which spares the publisher a thousand channels. */
function remembering<Input, Output>(read: () => Input, derive: (input: Input) => Output): () => Output {
  let last: { input: Input; output: Output } | undefined
  return () => {
    const input = read()
    if (last?.input !== input) last = { input, output: derive(input) }
    return last.output
  }
}

export function tunerFeature(app: App): Feature<typeof tunerRequests, TunerTopics> {
  const scans = new StationScans(app)
  const edit = (change: Edit): Promise<void> => app.station.lineup.edit(change)

  async function saveSource(config: SourceConfig): Promise<void> {
    // Saving it again would interrupt what its tuners are recording.
    if (app.devices.configs.some((known) => isDeepStrictEqual(known, config))) return
    scans.forget(config.id)
    await app.devices.save(config)
    await app.applyDevices()
  }

  async function removeSource(id: string): Promise<void> {
    if (!app.devices.configs.some((config) => config.id === id)) return
    scans.forget(id)
    await app.devices.remove(id)
    app.station.lineup.removeSource(id)
    await app.applyDevices()
  }

  return {
    handlers: {
      'sources.discover': async () => (await loadDiscovery()).discoverSources(),
      'sources.identify': async ({ kind, address }) => (await loadDiscovery()).identifySource(kind, address),
      'sources.save': saveSource,
      'sources.add': ({ address, tunerCount }) => addSource(app, address, tunerCount),
      'sources.remove': ({ id }) => removeSource(id),
      'scan.start': ({ sourceId, plan, patient = false }) => scans.start(sourceId, plan, patient),
      'scan.cancel': ({ sourceId }) => scans.cancel(sourceId),
      'scan.readList': ({ name, base64 }) => summarise(readList(name, Buffer.from(base64, 'base64'))),
      'channels.mark': ({ ids, ...marks }) => edit(mark(ids, marks)),
      'channels.renumber': ({ id, to }) => edit(renumber(id, to)),
      'channels.move': ({ id, toPlaceOf }) => edit(move(id, toPlaceOf)),
      'channels.preferRegion': ({ region }) => edit(preferRegion(region)),
      'channels.restoreNumbering': () => edit(restoreNumbering),
      'channels.deleteLost': () => edit(deleteLost),
      'channels.exportM3u': () => writeM3u(app.station.lineup, app.devices.configs),
    },
    topics: {
      channels: remembering(
        () => app.shown.listings.channels(),
        (channels) => channels.filter(({ hidden }) => !hidden),
      ),
      lineup: remembering(
        () => app.station.lineup.entries(),
        (entries) => ({ entries, region: app.station.lineup.region }),
      ),
      scans: () => scans.status(),
      sources: () => app.devices.configs,
      tuners: () => app.station.pool.status(),
    },
    tick: () => scans.tick(),
    close: () => Promise.resolve(scans.cancelAll()),
  }
}
