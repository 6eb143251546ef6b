import { explain, UserError } from '@shared/messages'
import type { ScanStatus } from '@shared/scan'
import type { ScanPlan } from '@shared/scan-plan'
import type { App } from '../app'
import { itineraryOf } from './itinerary'
import { Scan } from './scan'

/** The scans of the user's sources, one to a source. */
export class StationScans {
  private readonly scans = new Map<string, Scan>()

  constructor(private readonly app: App) {}

  status(): ScanStatus[] {
    return [...this.scans.values()].map((scan) => scan.status())
  }

  async start(sourceId: string, plan: ScanPlan, patient: boolean): Promise<void> {
    const { app } = this
    const config = app.devices.configs.find(({ id }) => id === sourceId)
    if (!config) throw new UserError('lineup.unknownSource')
    // The demo may still be giving way to this source.
    await app.devicesApplied()
    const { pool, lineup, schedule, runner } = app.station
    const itinerary = await itineraryOf(plan, { config, source: app.devices.sourceFor(config), lineup })
    if (!app.devices.configs.includes(config)) throw new UserError('lineup.unknownSource')

    const channelsInUse = (): Set<string> => {
      const recording = runner.recording()
      return new Set(schedule.plan.flatMap(({ booking }) => (recording.has(booking.id) ? booking.channelId : [])))
    }
    const report = (error: unknown): void => app.notices.tell('error', explain(error))
    this.cancel(sourceId)
    this.scans.set(sourceId, new Scan({ pool, lineup, source: config, itinerary, patient, channelsInUse, report }))
  }

  cancel(sourceId: string): void {
    this.scans.get(sourceId)?.cancel()
  }

  cancelAll(): void {
    for (const scan of this.scans.values()) scan.cancel()
  }

  forget(sourceId: string): void {
    this.cancel(sourceId)
    this.scans.delete(sourceId)
  }

  tick(): void {
    for (const scan of this.scans.values()) scan.tick(Date.now())
  }
}
