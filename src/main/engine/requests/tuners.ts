import type { tunerRequests, TunerTopics } from '@shared/contract/tuners'
import { parseSatipAddress } from '../../sources/satip/address'
import type { App } from '../app'
import { LiveMultiplex } from '../offline/live-multiplex'
import type { Feature } from './feature'

async function addSource(app: App, address: string, tunerCount: number): Promise<void> {
  const { host, port, tuning } = parseSatipAddress(address)
  const id = `satip:${host}:${port}`
  const known = app.devices.configs.find((config) => config.id === id && config.tunerCount === tunerCount)
  const config = known ?? { kind: 'satip', id, name: host, host, port, tunerCount, systems: [] }
  // A known server may have every tuner in use, and the guide's next round tries the multiplex anyway.
  if (!known) {
    const trial = new LiveMultiplex(app.devices.sourceFor(config), tuning)
    await trial.until(() => trial.lease.receiving).finally(() => trial.close())
    await app.devices.save(config)
  }
  await app.applyDevices()
  app.station.lineup.addRoutes([{ sourceId: id, tuning }])
}

async function removeSource(app: App, id: string): Promise<void> {
  if (!app.devices.configs.some((config) => config.id === id)) return
  await app.devices.remove(id)
  app.station.lineup.removeSource(id)
  await app.applyDevices()
}

export function tunerFeature(app: App): Feature<typeof tunerRequests, TunerTopics> {
  return {
    handlers: {
      'sources.add': ({ address, tunerCount }) => addSource(app, address, tunerCount),
      'sources.remove': ({ id }) => removeSource(app, id),
    },
    topics: {
      channels: () => app.shown.listings.channels(),
      sources: () => app.devices.configs,
      tuners: () => app.station.pool.status(),
    },
  }
}
