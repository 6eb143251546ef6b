import type { PlannedBooking } from '@shared/booking'
import { explain, message, type Message } from '@shared/messages'
import { MINUTE, SECOND, type Instant } from '@shared/time'
import type { Lineup } from '../../lineup/lineup'
import { readInterrupted, type Interrupted } from '../../recording/interrupted'
import { fileWindow } from '../../recording/trigger/decide'
import type { PlacedBooking } from '../../schedule/schedule'
import { every } from '../every'
import { limitsOf } from '../filing'
import { Aftermath, type AftermathSurroundings } from './aftermath'
import type { BroadcastClock } from './broadcast-clock'
import { CLAIM_LEAD, Job, triggerFor, type JobSurroundings } from './job'
import { LateLook } from './late-look'

/** A free tuner watches this long before the announced start, for a programme that begins early. */
const WATCH_LEAD = 10 * MINUTE
/** A relay may come well before it is expected, so its other end is watched from the moment it is announced. */
const RELAY_LEAD = 12 * 60 * MINUTE
/** A repeat that shows itself later than this into the programme is recorded to its end. */
const REPEAT_GRACE = MINUTE

type Surroundings = JobSurroundings &
  AftermathSurroundings & { lineup: Lineup; clock: Pick<BroadcastClock, 'isChecked'> }

function watchFrom({ booking, placement }: PlacedBooking): Instant {
  const lead = booking.cameFrom?.how === 'relay' ? RELAY_LEAD : WATCH_LEAD
  return Math.min(placement.programme.from - lead, placement.window.from - CLAIM_LEAD)
}

/** Carries out the plan: starts a job for each booking that is due, and ends it. */
export class Runner {
  private readonly jobs = new Map<string, Job>()
  private readonly interrupted = new Map<string, Interrupted>()
  private readonly looks = new Map<string, LateLook>()
  /** Work under way on a booking's files. The booking is left alone meanwhile. */
  private readonly busy = new Map<string, Promise<void>>()
  private readonly aftermath: Aftermath
  private readonly libraryDue = every(SECOND)

  constructor(private readonly surroundings: Surroundings) {
    this.aftermath = new Aftermath(surroundings)
  }

  /** Finds the recordings that an earlier run left unfinished. */
  async recover(): Promise<void> {
    for (const { path, bookingId } of this.surroundings.library.unfinished()) {
      if (bookingId !== null) await this.noteInterrupted(bookingId, path)
    }
  }

  /** The ids of the bookings that have a file. */
  recording(): Set<string> {
    const writing = [...this.jobs].filter(([, job]) => job.writing).map(([id]) => id)
    return new Set([...writing, ...this.interrupted.keys(), ...this.busy.keys()])
  }

  tunerInUse(bookingId: string): string | null {
    const job = this.jobs.get(bookingId)
    return job?.writing ? job.lease.tunerId : null
  }

  activity(bookingId: string): Pick<PlannedBooking, 'activity' | 'recordingId'> {
    const job = this.jobs.get(bookingId)
    if (job?.writing) return { activity: 'recording', recordingId: job.recorder.id }
    return { activity: job?.lease.receiving ? 'watching' : 'waiting', recordingId: null }
  }

  tick(): void {
    const { schedule, library } = this.surroundings
    const now = this.surroundings.now()
    for (const [id, job] of this.jobs) {
      if (!job.writing && !schedule.plan.some(({ booking }) => booking.id === id)) this.dismiss(id, job)
    }
    for (const id of this.looks.keys()) {
      if (!schedule.plan.some(({ booking }) => booking.id === id)) this.endLook(id)
    }
    for (const placed of schedule.plan) {
      const job = this.jobs.get(placed.booking.id)
      if (job) this.run(job, placed, now)
      else if (!this.busy.has(placed.booking.id)) this.consider(placed, now)
    }
    if (!this.libraryDue(now)) return
    for (const job of this.jobs.values()) {
      const recording = job.recording()
      if (recording) library.hold(recording)
    }
  }

  /** Ends a booking's recording and keeps it. Returns whether there was one. */
  async stop(bookingId: string): Promise<boolean> {
    const job = this.jobs.get(bookingId)
    const reason = message('timeline.stoppedByUser')
    const interrupted = this.interrupted.get(bookingId)
    if (job?.writing) await this.finish(job, reason, true)
    else if (interrupted) {
      const { booking } = this.surroundings.schedule.find(bookingId)
      this.interrupted.delete(bookingId)
      await this.occupy(bookingId, this.aftermath.stopped(booking, interrupted, reason))
    } else return false
    return true
  }

  /** Ends every recording, and keeps what each has. */
  stopAll(reason: Message): void {
    for (const job of this.jobs.values()) if (job.writing) void this.finish(job, reason)
  }

  async settled(): Promise<void> {
    await Promise.all([...this.busy.values(), ...[...this.jobs.values()].map((job) => job.settled())])
  }

  async close(): Promise<void> {
    for (const [id, job] of this.jobs) this.dismiss(id, job)
    for (const id of this.looks.keys()) this.endLook(id)
    await this.settled()
  }

  private consider(placed: PlacedBooking, now: Instant): void {
    const { booking, placement } = placed
    const interrupted = this.interrupted.get(booking.id)
    const hasPassed = now >= this.lastChance(placed, interrupted)
    if (!hasPassed || placement.outcome === 'moved') this.endLook(booking.id)
    if (placement.outcome === 'moved') {
      if (now >= Math.min(watchFrom(placed), booking.start)) this.surroundings.schedule.settleMove(placed)
      return
    }
    if (now < watchFrom(placed)) return
    if (hasPassed) return this.considerPassed(placed, interrupted, now)

    if (placement.outcome === 'conflict' && placement.reason) this.aftermath.conflicts.set(booking.id, placement.reason)
    // What lost its tuner for the whole programme has no use for the end margin.
    const tooLate = this.aftermath.conflicts.has(booking.id) && now >= placement.programme.to
    if (!tooLate || interrupted) this.start(placed, now)
  }

  private considerPassed(placed: PlacedBooking, interrupted: Interrupted | undefined, now: Instant): void {
    // By a clock that is fast, a programme that is still to come would be given up as missed.
    if (!this.surroundings.clock.isChecked()) return
    const { id } = placed.booking
    const look = this.looks.get(id) ?? this.beginLook(placed, interrupted, now)
    const answer = look?.answer ?? 'over'
    if (answer === 'notYet') return
    const started = answer === 'late' && this.start(placed, now, look)
    this.endLook(id)
    if (started) return
    this.interrupted.delete(id)
    void this.occupy(id, this.aftermath.passed(placed, interrupted))
  }

  /** Unless the programme cannot be running late, or could not be recorded if it were. */
  private beginLook(placed: PlacedBooking, interrupted: Interrupted | undefined, now: Instant): LateLook | undefined {
    const { surroundings } = this
    const { booking, placement } = placed
    const channel = surroundings.listings.channel(booking.channelId)
    const target = surroundings.lineup.multiplexOf(booking.channelId)
    const trigger = triggerFor(booking, interrupted)
    const limits = limitsOf(booking, surroundings.settings())
    const mayBeLate = booking.event !== null && now < trigger.widest.to + limits.overrunCap
    const hasTuner = placement.tunerId !== null && !this.aftermath.conflicts.has(booking.id)
    if (!channel || !target || !mayBeLate || !hasTuner) return undefined
    const lease = surroundings.pool.acquire(target, { purpose: 'watch', rank: 0 })
    const look = new LateLook(lease, channel.service.serviceId, trigger, limits, () => surroundings.now())
    this.looks.set(booking.id, look)
    return look
  }

  private endLook(id: string): void {
    this.looks.get(id)?.close()
    this.looks.delete(id)
  }

  /** Returns whether it could. */
  private start(placed: PlacedBooking, now: Instant, look?: LateLook): boolean {
    const { lineup, listings } = this.surroundings
    const { booking, placement } = placed
    const channel = listings.channel(booking.channelId)
    const target = lineup.multiplexOf(booking.channelId)
    if (!channel || !target || placement.tunerId === null) return false
    const job = new Job(placed, channel, target, this.surroundings, this.interrupted.get(booking.id), look?.trigger)
    this.interrupted.delete(booking.id)
    const conflict = this.aftermath.conflicts.get(booking.id)
    if (conflict && now > placement.programme.from) job.recorder.note(conflict)
    for (const note of look?.notes ?? []) job.recorder.note(note)
    this.aftermath.conflicts.delete(booking.id)
    this.jobs.set(booking.id, job)
    this.run(job, placed, now)
    return true
  }

  private lastChance({ booking, placement }: PlacedBooking, interrupted: Interrupted | undefined): Instant {
    if (!interrupted) return placement.window.to
    return fileWindow(interrupted.progress.trigger, limitsOf(booking, this.surroundings.settings())).to
  }

  private run(job: Job, placed: PlacedBooking, now: Instant): void {
    const { lineup, listings, pool, notices, schedule } = this.surroundings
    const { booking, placement } = placed
    const channel = listings.channel(booking.channelId)
    const target = lineup.multiplexOf(booking.channelId)
    const unwanted = placement.tunerId === null || placement.outcome === 'moved' || now < watchFrom(placed) - WATCH_LEAD
    const misplaced = channel !== null && target !== null && !job.isTunedTo(channel, target)
    if (misplaced || (unwanted && !job.writing)) return this.dismiss(booking.id, job)
    if (placement.outcome === 'skipped' && now < placement.programme.from + REPEAT_GRACE) {
      return void this.discardRepeat(job, placement.reason)
    }

    const wasWriting = job.writing
    job.tick(placed, pool.tuners().find(({ id }) => id === placement.tunerId)?.sourceId)
    if (job.writing && !wasWriting) {
      notices.tell('event', message('recording.started', { title: booking.title, channel: booking.channelName }))
      schedule.refresh()
    }
    const { ending } = job
    if (ending) void this.finish(job, ending)
  }

  private finish(job: Job, reason: Message, byUser = false): Promise<void> {
    const { booking } = job.placed
    this.jobs.delete(booking.id)
    return this.occupy(
      booking.id,
      job.finish(reason).then((recorded) => this.aftermath.recorded(booking, recorded, byUser)),
    )
  }

  /** The programme's id may come only with present/following, after the margin has begun. The rule says to skip it. */
  private discardRepeat(job: Job, cause: Message | null): Promise<void> {
    const { library, schedule } = this.surroundings
    const { booking } = job.placed
    this.jobs.delete(booking.id)
    const discard = async (): Promise<void> => {
      const { details, path, size } = await job.finish(message('timeline.repeat', { cause: cause ?? '' }))
      library.hold({ ...details, path: path ?? '', size })
      await library.delete(details.id)
      schedule.refresh()
    }
    return this.occupy(booking.id, discard())
  }

  /** Ends a job without ending its booking. What it has written is taken up by the booking's next job. */
  private dismiss(id: string, job: Job): void {
    this.jobs.delete(id)
    const suspend = async (): Promise<void> => {
      await job.suspend()
      await this.noteInterrupted(id, job.recorder.file?.path)
      if (job.writing) await this.surroundings.library.release(job.recorder.id)
    }
    void this.occupy(id, suspend())
  }

  private async noteInterrupted(bookingId: string, path: string | null | undefined): Promise<void> {
    const interrupted = path ? await readInterrupted(path) : null
    if (interrupted) this.interrupted.set(bookingId, interrupted)
  }

  private occupy(bookingId: string, work: Promise<void>): Promise<void> {
    const done = work
      .catch((error: unknown) => this.surroundings.notices.tell('error', explain(error)))
      .finally(() => this.busy.delete(bookingId))
    this.busy.set(bookingId, done)
    return done
  }
}
