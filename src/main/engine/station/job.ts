import { PRIORITIES } from '@shared/booking'
import type { Channel } from '@shared/channel'
import { formatMessage, message, type Message } from '@shared/messages'
import { lengthOfTime } from '@shared/messages/length'
import type { RecordingOnDisk } from '@shared/recording'
import { serviceKey } from '@shared/service'
import type { RecordingSettings } from '@shared/settings'
import { MINUTE, SECOND, type Instant } from '@shared/time'
import type { Backlogs } from '../../recording/backlog'
import type { Interrupted } from '../../recording/interrupted'
import { Recorder, type Recorded } from '../../recording/recorder'
import { reopenFile } from '../../recording/recording-file'
import { isOnAir } from '../../recording/trigger/decide'
import { initialState, type TriggerState } from '../../recording/trigger/state'
import type { PlacedBooking } from '../../schedule/schedule'
import { bookingSpan, type StoredBooking } from '../../schedule/stored'
import type { MultiplexTarget } from '../../sources/reception'
import type { Lease, TunerPool } from '../../sources/tuner-pool'
import { every } from '../every'
import { createFileFor, limitsOf, subjectOf } from '../filing'
import { handOverNotes } from '../hand-over-notes'
import { FolderWatch } from './folder-watch'

/** From this long before the margin, a booking takes a tuner from anything that is not a recording. */
export const CLAIM_LEAD = 2 * MINUTE
const CHECKPOINT_INTERVAL = 5 * SECOND
/** Ticks come several times a second. */
const SHORTEST_SLEEP = 30 * SECOND

/** Between recordings, when tuners are short. A programme outranks any margin. */
const Rank = { unplanned: 0, beyondWindow: 1, margin: 2, programme: 3 } as const

export interface JobSurroundings {
  pool: TunerPool
  backlogs: Backlogs
  settings(): RecordingSettings
  now(): Instant
}

export function triggerFor(booking: StoredBooking, interrupted: Interrupted | undefined): TriggerState {
  const wanted = booking.event && { event: booking.event, rivals: booking.rivals }
  return interrupted?.progress.trigger ?? initialState(wanted, bookingSpan(booking))
}

/** One booking from tuning in until its file is closed. */
export class Job {
  readonly recorder: Recorder
  readonly lease: Lease
  private readonly checkpointDue = every(CHECKPOINT_INTERVAL)
  private readonly folder = new FolderWatch()
  private toldOfFolder = false
  private lastTick = Infinity
  private savedEntries = 0
  private toldProblem: string | null = null
  private lastSourceId: string | null = null

  constructor(
    public placed: PlacedBooking,
    private readonly channel: Channel,
    private readonly target: MultiplexTarget,
    private readonly surroundings: JobSurroundings,
    interrupted: Interrupted | undefined,
    trigger = triggerFor(placed.booking, interrupted),
  ) {
    const { booking } = placed
    const settings = surroundings.settings()
    const subject = subjectOf(booking, channel)
    this.lease = surroundings.pool.acquire(target, { purpose: 'watch', rank: 0 })
    this.recorder = new Recorder({
      multiplex: this.lease.multiplex,
      subject: interrupted ? { ...subject, id: interrupted.details.id } : subject,
      trigger,
      limits: limitsOf(booking, settings),
      keepData: settings.keepData,
      folder: settings.recordingsFolder,
      now: () => surroundings.now(),
      openFile: () =>
        interrupted ? reopenFile(interrupted.path) : createFileFor(this.placed.booking, surroundings.settings()),
      canWrite: () => this.folder.isWritable(surroundings.settings().recordingsFolder, surroundings.now()),
      borrowBacklog: (from) => (interrupted ? null : surroundings.backlogs.borrow(channel.id, from)),
      resume: interrupted && { timeline: interrupted.progress.timeline, entries: interrupted.details.timeline },
    })
    if (!interrupted) for (const note of handOverNotes(booking, null)) this.recorder.note(note)
  }

  get writing(): boolean {
    return this.recorder.file !== null
  }

  /** Why it is time to stop, or null while it goes on. */
  get ending(): Message | null {
    const { recorder, lease, placed } = this
    const over = this.surroundings.now() >= placed.placement.window.to && !isOnAir(recorder.trigger)
    return (
      recorder.ending ?? (over && lease.sourceId === null && this.lastSourceId ? message('timeline.tunerNeeded') : null)
    )
  }

  /** Whether the channel is still where it was when the job tuned to it. */
  isTunedTo(channel: Channel, target: MultiplexTarget): boolean {
    return target.id === this.target.id && serviceKey(channel.service) === serviceKey(this.channel.service)
  }

  /** Null until it has a file. */
  recording(): RecordingOnDisk | null {
    const { path, size = 0 } = this.recorder.file ?? {}
    return path ? { ...this.recorder.details(), path, size } : null
  }

  tick(placed: PlacedBooking, plannedSourceId: string | undefined): void {
    const { recorder, surroundings } = this
    const { booking } = placed
    const previous = this.placed.booking
    this.placed = placed
    for (const note of handOverNotes(booking, previous)) recorder.note(note)
    const changed =
      booking.event !== previous.event || booking.start !== previous.start || booking.duration !== previous.duration
    if (booking.event && changed)
      recorder.input({ kind: 'guide', event: booking.event, announced: bookingSpan(booking) })
    recorder.limits = limitsOf(booking, surroundings.settings())
    const now = surroundings.now()
    this.noteDelays(now)
    recorder.tick()

    const { claim } = this.lease
    claim.purpose = this.writing || now >= placed.placement.window.from - CLAIM_LEAD ? 'recording' : 'watch'
    claim.rank = this.rank(now)
    claim.preferredSourceId = plannedSourceId
    if (!this.writing) return
    this.noteReception()
    if (this.checkpointDue(now) || recorder.entryCount !== this.savedEntries) recorder.checkpoint()
    this.savedEntries = recorder.entryCount
  }

  /** Resolves when the disk has caught up. */
  async settled(): Promise<void> {
    await Promise.all([this.folder.trying, this.recorder.settled()])
  }

  finish(reason: Message): Promise<Recorded> {
    this.lease.release()
    return this.recorder.finish(reason)
  }

  suspend(): Promise<void> {
    this.lease.release()
    return this.recorder.suspend()
  }

  private rank(now: Instant): number {
    const { booking, placement } = this.placed
    if (placement.tunerId === null) return Rank.unplanned
    const announced = now >= placement.programme.from && now < placement.programme.to
    // At equal priority, what the plan promised beats an overrun, which may be a stuck signal.
    if (announced || isOnAir(this.recorder.trigger)) {
      return Rank.programme + PRIORITIES.indexOf(booking.priority) * 2 + Number(announced)
    }
    return now >= placement.window.from && now < placement.window.to ? Rank.margin : Rank.beyondWindow
  }

  private noteDelays(now: Instant): void {
    const away = now - this.lastTick
    this.lastTick = now
    if (away >= SHORTEST_SLEEP) this.recorder.note(message('timeline.asleep', { length: lengthOfTime(away / SECOND) }))
    const cause = this.folder.problem
    if (!cause || this.toldOfFolder) return
    this.toldOfFolder = true
    this.recorder.note(message('timeline.waitedForFolder', { cause }))
  }

  private noteReception(): void {
    const { problem, sourceId, receiving } = this.lease
    // A lease has no tuner until the pool's next turn.
    const text = problem && this.savedEntries > 0 ? formatMessage(problem) : null
    if (problem && text && text !== this.toldProblem)
      this.recorder.note(message('timeline.receptionLost', { cause: problem }))
    this.toldProblem = text
    if (!receiving) return
    if (this.lastSourceId !== null && sourceId !== this.lastSourceId)
      this.recorder.note(message('timeline.otherSource'))
    this.lastSourceId = sourceId
  }
}
