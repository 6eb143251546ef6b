import { explain, message, type Message } from '@shared/messages'
import type { RecordingDetails } from '@shared/recording'
import type { RecordingSettings } from '@shared/settings'
import type { Instant } from '@shared/time'
import { FileTimeline } from '../../recording/file-timeline'
import { closeInterrupted, type Interrupted } from '../../recording/interrupted'
import type { Library } from '../../recording/library'
import type { Recorded } from '../../recording/recorder'
import { RecordingFile } from '../../recording/recording-file'
import { writeSidecar } from '../../recording/sidecar'
import type { Listings } from '../../schedule/listings'
import type { PlacedBooking, Schedule } from '../../schedule/schedule'
import type { StoredBooking } from '../../schedule/stored'
import { createFileFor, fileRecording, limitsOf, subjectOf } from '../filing'
import type { Notices } from '../notices'

const UNKNOWN_CHANNEL = { number: null, service: { originalNetworkId: 0, transportStreamId: 0, serviceId: 0 } }

export interface AftermathSurroundings {
  schedule: Schedule
  listings: Listings
  library: Library
  notices: Notices
  settings: () => RecordingSettings
  now: () => Instant
}

/** Sees that every booking ends as a recording or as an explanation, and does what follows from it. */
export class Aftermath {
  /** Why a booking had no tuner, which the plan no longer says once its time has passed. */
  readonly conflicts = new Map<string, Message>()

  constructor(private readonly surroundings: AftermathSurroundings) {}

  /** `byUser`: it was stopped by hand, so its being short is no news and no reason to try again. */
  async recorded(booking: StoredBooking, recorded: Recorded, byUser = false): Promise<void> {
    const { schedule, library, notices } = this.surroundings
    const { status } = recorded.details
    const later = schedule.conclude(
      booking,
      status === 'recording' ? 'partial' : status,
      status !== 'complete' && !byUser,
    )
    await fileRecording(recorded, library, notices, byUser)
    if (later) {
      const time = { instant: later.start, show: 'date' } as const
      notices.tell('event', message('booking.retry', { title: later.title, channel: later.channelName, time }))
    }
    if (status === 'complete') await this.keepLast(booking.ruleId)
  }

  /** A booking whose time has passed with no job running. */
  async passed({ booking, placement }: PlacedBooking, interrupted: Interrupted | undefined): Promise<void> {
    if (interrupted)
      return this.recorded(booking, await this.close(booking, interrupted, message('timeline.notResumed')))
    if (placement.outcome === 'skipped') return void this.surroundings.schedule.conclude(booking, 'skipped', false)
    return this.recorded(booking, await this.explainMiss(booking))
  }

  /** The user has ended a recording that was waiting to go on. */
  async stopped(booking: StoredBooking, interrupted: Interrupted, reason: Message): Promise<void> {
    await this.recorded(booking, await this.close(booking, interrupted, reason), true)
  }

  private async close(booking: StoredBooking, interrupted: Interrupted, fault: Message): Promise<Recorded> {
    const { surroundings } = this
    const { path } = interrupted
    try {
      const details = await closeInterrupted(
        interrupted,
        limitsOf(booking, surroundings.settings()),
        surroundings.now(),
        fault,
      )
      return { details, path, size: 0, fault, unsaved: null }
    } catch (error) {
      return { details: { ...interrupted.details, status: 'partial' }, path, size: 0, fault, unsaved: explain(error) }
    }
  }

  /** Leaves a sidecar with no recording, so that the miss is still explained after a restart. */
  private async explainMiss(booking: StoredBooking): Promise<Recorded> {
    const { surroundings } = this
    const fault = this.conflicts.get(booking.id) ?? message('timeline.missed')
    this.conflicts.delete(booking.id)
    const details: RecordingDetails = {
      ...subjectOf(booking, surroundings.listings.channel(booking.channelId) ?? UNKNOWN_CHANNEL),
      startedAt: booking.start,
      duration: 0,
      status: 'failed',
      programme: [],
      timeline: [{ time: surroundings.now(), message: fault }],
      health: new FileTimeline().health,
    }
    const file = new RecordingFile(createFileFor(booking, surroundings.settings()))
    await file.close()
    const { path } = file
    const unsaved = path === null ? null : await writeSidecar(path, details).then(() => null, explain)
    return { details, path, size: 0, fault, unsaved }
  }

  /** Only complete recordings count towards the number, so a damaged one never displaces a good one. */
  private async keepLast(ruleId: string | null): Promise<void> {
    const { schedule, library, notices } = this.surroundings
    const rule = schedule.rules.find(({ id }) => id === ruleId)
    if (!rule || rule.keepLast === null) return
    // A copy goes by its path, and is no further episode.
    const made = library
      .list()
      .filter((one) => one.ruleId === ruleId && one.status !== 'recording' && one.id !== one.path)
    const oldestKept = made.filter(({ status }) => status === 'complete')[rule.keepLast - 1]
    for (const { id, title } of oldestKept ? made.slice(made.indexOf(oldestKept) + 1) : []) {
      // It goes after the rule's next recording.
      if (library.exporting.has(id)) continue
      await library.delete(id)
      notices.tell('event', message('recording.pruned', { title, rule: rule.name, count: rule.keepLast }))
    }
  }
}
