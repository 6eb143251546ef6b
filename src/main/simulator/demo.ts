import { UserError } from '@shared/messages'
import type { DemoOptions, DemoServer } from '../engine/host'
import { loadEpoch } from './epoch'
import { Studio, type StudioOptions } from './media/studio'
import { DemoBroadcast } from './playout/demo-broadcast'
import { startSatipServer } from './satip/server'

export const TUNER_COUNT = 2
/** In seconds, as SAT>IP 1.2.2 §3.5.2 recommends. */
export const SESSION_TIMEOUT = 60

/** It resolves without waiting for ffmpeg, whose clips join the broadcast as they are made. */
export async function goOnAir(
  options: DemoOptions & StudioOptions,
): Promise<{ broadcast: DemoBroadcast; studio: Studio }> {
  const epoch = await loadEpoch(options.folder, Date.now())
  const studio = new Studio(options)
  const broadcast = new DemoBroadcast(epoch, studio)
  broadcast.prepare(Date.now())
  return { broadcast, studio }
}

/** The demo as the app runs it: one RTSP port, and nothing that discovery could find. */
export async function startDemo(options: DemoOptions & StudioOptions & { port?: number }): Promise<DemoServer> {
  const { port = 0 } = options
  const { broadcast, studio } = await goOnAir(options)
  try {
    const server = await startSatipServer({ broadcast, port, tunerCount: TUNER_COUNT, sessionTimeout: SESSION_TIMEOUT })
    return {
      host: server.host,
      port: server.port,
      tunerCount: TUNER_COUNT,
      multiplexes: broadcast.tunings,
      close: async () => void (await Promise.all([server.close(), studio.close()])),
    }
  } catch (error) {
    await studio.close()
    throw new UserError('demo.cannotListen', { port, cause: (error as Error).message })
  }
}
