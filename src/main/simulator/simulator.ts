import { UserError } from '@shared/messages'
import type { Tuning } from '@shared/tuning'
import type { DemoOptions } from '../engine/host'
import { goOnAir, SESSION_TIMEOUT, TUNER_COUNT } from './demo'
import { startHdhomerun, type HdhomerunServer } from './hdhomerun/server'
import { Listeners, LOOPBACK } from './listeners'
import type { StudioOptions } from './media/studio'
import { SHORT_TIMEOUT, startingSlowly, type Quirk } from './quirks'
import { startSatipServer, type SatipServer } from './satip/server'
import { answerSearches } from './satip/ssdp'
import { createSatipWeb, DESCRIPTION_PATH, uuidOf } from './satip/web'

export interface SimulatorOptions extends DemoOptions, StudioOptions {
  /** RTSP's. By default a free one. */
  port?: number
  /** A loopback address and the control port. The vendor's tools know no port but 65001. */
  hdhomerunAt?: { host: string; port: number }
  quirks?: readonly Quirk[]
}

export interface Simulator {
  satip: SatipServer & { httpPort: number; ssdpPort: number }
  hdhomerun: HdhomerunServer
  /** Of each device. */
  tunerCount: number
  multiplexes: Tuning[]
  /** The value of NOWNEXT_DISCOVERY_TARGETS that finds both devices. */
  discoveryTargets: string
  close(): Promise<void>
}

/** The demo's broadcast through a SAT>IP server and an HDHomeRun, both on loopback. */
export async function startSimulator(options: SimulatorOptions): Promise<Simulator> {
  const { port = 0, hdhomerunAt = { host: LOOPBACK, port: 0 }, quirks = [] } = options
  const { broadcast: demo, studio } = await goOnAir(options)
  const shared = {
    broadcast: quirks.includes('slow-start') ? startingSlowly(demo) : demo,
    tunerCount: TUNER_COUNT,
    quirks,
  }
  const [satipPorts, hdhomerunPorts] = [new Listeners(LOOPBACK), new Listeners(hdhomerunAt.host)]
  let rtsp: SatipServer | undefined
  let hdhomerun: HdhomerunServer | undefined
  const close = async (): Promise<void> => {
    for (const tuner of hdhomerun?.device.tuners ?? []) tuner.reset()
    await Promise.all([rtsp?.close(), satipPorts.close(), hdhomerunPorts.close(), studio.close()])
  }

  try {
    const sessionTimeout = quirks.includes('short-timeout') ? SHORT_TIMEOUT : SESSION_TIMEOUT
    rtsp = await startSatipServer({ ...shared, port, sessionTimeout })
    const httpPort = await satipPorts.tcp(createSatipWeb(rtsp, demo.network), 0)
    const ssdp = await satipPorts.udp(0)
    const ssdpPort = ssdp.address().port
    answerSearches(ssdp, uuidOf(rtsp), `http://${LOOPBACK}:${httpPort}${DESCRIPTION_PATH}`)
    hdhomerun = await startHdhomerun(hdhomerunPorts, { ...shared, port: hdhomerunAt.port })
    return {
      satip: { ...rtsp, httpPort, ssdpPort },
      hdhomerun,
      tunerCount: TUNER_COUNT,
      multiplexes: demo.tunings,
      discoveryTargets: `${LOOPBACK}:${ssdpPort},${hdhomerun.host}:${hdhomerun.port}`,
      close,
    }
  } catch (error) {
    await close()
    throw new UserError('demo.cannotListen', { port: rtsp ? hdhomerunAt.port : port, cause: (error as Error).message })
  }
}
