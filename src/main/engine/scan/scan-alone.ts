import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { explain, UserError } from '@shared/messages'
import type { ScanStatus } from '@shared/scan'
import type { ScanPlan } from '@shared/scan-plan'
import type { SourceConfig } from '@shared/source'
import { Lineup } from '../../lineup/lineup'
import { createSource } from '../../sources/create-source'
import { TunerPool } from '../../sources/tuner-pool'
import { lockFolder } from '../../storage/folder-lock'
import { makeFolder } from '../../storage/folders'
import type { Report } from '../../storage/state-file'
import { DeviceList } from '../device-list'
import { itineraryOf } from './itinerary'
import { Scan } from './scan'

const TICK_INTERVAL = 200

export interface LoneScan {
  config: SourceConfig
  plan: ScanPlan
  patient: boolean
  /** The data folder that gets the source and its channels; null keeps nothing. */
  folder: string | null
  /** Ends the scan early, with what it has found. */
  abort: AbortSignal
  report: Report
  onProgress(status: ScanStatus): void
}

export interface ScanResult {
  lineup: Lineup
  sources: SourceConfig[]
}

async function scanInto(folder: string, order: LoneScan): Promise<ScanResult> {
  const { config, plan, patient, abort, report } = order
  const devices = await DeviceList.open(folder, report)
  const lineup = await Lineup.open(join(folder, 'lineup.json'), report)
  const source = createSource(config)
  const itinerary = await itineraryOf(plan, { config, source, lineup })
  const pool = new TunerPool()
  pool.setSources([source])
  const scan = new Scan({
    pool,
    lineup,
    source: config,
    itinerary,
    patient,
    channelsInUse: () => new Set(),
    report: (error) => report(explain(error)),
  })
  try {
    while (scan.running) {
      if (abort.aborted) scan.cancel()
      scan.tick(Date.now())
      pool.tick(Date.now())
      order.onProgress(scan.status())
      await sleep(TICK_INTERVAL)
    }
  } finally {
    await pool.close()
    await lineup.settled()
  }
  const { found, problem } = scan.status()
  if (found.length === 0) throw new UserError(problem?.key ?? 'scan.cancelled', problem?.params)
  if (problem) report(problem)
  await devices.save(config)
  return { lineup, sources: devices.configs }
}

/** A scan outside any station. It rejects, and saves no source, if it finds nothing. */
export async function scanAlone(order: LoneScan): Promise<ScanResult> {
  const folder = order.folder ?? (await mkdtemp(join(tmpdir(), 'nownext-scan-')))
  await makeFolder(folder)
  const unlock = await lockFolder(folder)
  try {
    return await scanInto(folder, order)
  } finally {
    await unlock()
    if (order.folder === null) await rm(folder, { recursive: true, force: true })
  }
}
