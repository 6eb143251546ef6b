import { isDeepStrictEqual } from 'node:util'
import type { Unsubscribe } from '@shared/emitter'
import { explain, message, type Message } from '@shared/messages'
import { lengthOfTime } from '@shared/messages/length'
import type { RecordingDetails, TimelineEntry } from '@shared/recording'
import { SECOND, type Instant } from '@shared/time'
import type { Multiplex } from '../si/multiplex'
import { assess, locateMarks } from './assess'
import type { Backlog } from './backlog'
import type { Block, BlockFacts } from './block'
import { FileTimeline } from './file-timeline'
import { RecordingFile, type OpenedFile } from './recording-file'
import { RollingBuffer } from './rolling-buffer'
import { ServiceFilter } from './service-filter'
import { writeSidecar, type Progress, type Sidecar } from './sidecar'
import { watchSignals } from './signals'
import { fileWindow, isTimeToWrite, marksAt } from './trigger/decide'
import type { Limits, TriggerState } from './trigger/state'
import { spanInWords, step, type TriggerInput } from './trigger/step'

/** A signal that flaps for hours must not swell the sidecar. The closing entries are added regardless. */
const LONGEST_TIMELINE = 500
/** A signal comes between two ticks, so the buffer holds a little more than the margin. */
const BUFFER_SLACK = 2 * SECOND

export type Subject = Pick<RecordingDetails, 'id' | 'title' | 'channel' | 'service' | 'event' | 'bookingId' | 'ruleId'>

export interface RecorderOptions {
  multiplex: Multiplex
  subject: Subject
  trigger: TriggerState
  limits: Limits
  /** Where the rolling buffer may keep its files. */
  folder: string
  now: () => Instant
  /** Called when there is something to write. */
  openFile: () => Promise<OpenedFile>
  /** While it gives false, what should be written waits in the buffer. */
  canWrite?: () => boolean
  /** What a live player holds of the service from a moment on. */
  borrowBacklog?: (from: Instant) => Backlog | null
  /** What an earlier run had written. */
  resume?: { timeline: Progress['timeline']; entries: TimelineEntry[] }
  /** False where `now` only counts from a capture's start. */
  knowsTime?: boolean
  /** Keeps the service's data streams too. */
  keepData?: boolean
  /** Hears each entry of the timeline as it is made, but for the closing ones. */
  onNote?: (entry: Message) => void
}

export interface Recorded {
  details: RecordingDetails
  /** Null if no file could be made. */
  path: string | null
  size: number
  /** The first thing that kept it from being complete. */
  fault: Message | null
  /** The file could not be written to its end. */
  writeFailed?: boolean
  /** Why the sidecar could not be saved. */
  unsaved: Message | null
}

/** Records one programme of one service: watches, buffers, writes what the trigger calls for, and marks it. */
export class Recorder {
  trigger: TriggerState
  limits: Limits
  file: RecordingFile | null = null
  private readonly entries: TimelineEntry[]
  private readonly timeline: FileTimeline
  private readonly buffer: RollingBuffer
  private readonly filter: ServiceFilter
  private readonly stopSignals: Unsubscribe
  private bufferFreed: Promise<void> | null = null

  constructor(private readonly options: RecorderOptions) {
    const { multiplex, subject, trigger, resume, now } = options
    this.trigger = trigger
    this.limits = options.limits
    this.entries = [...(resume?.entries ?? [])]
    this.timeline = new FileTimeline(resume?.timeline)
    this.buffer = new RollingBuffer(options.folder)
    this.filter = new ServiceFilter(
      multiplex,
      subject.service.serviceId,
      now(),
      (block) => this.take(block),
      options.keepData,
    )
    this.stopSignals = watchSignals(multiplex, subject.service.serviceId, (input) => this.input(input))
    if (resume) this.note(message('timeline.resumedAfterRestart'))
    else if (trigger.wanted) this.note(message('timeline.announced', spanInWords(trigger.announced)))
  }

  /** Why it is time to stop, or null while it goes on. */
  get ending(): Message | null {
    if (this.file?.failure) return this.file.failure.detail
    const { to } = fileWindow(this.trigger, this.limits)
    if (this.options.now() < to) return null
    const uncapped = fileWindow(this.trigger, { ...this.limits, overrunCap: Infinity })
    if (uncapped.to > to) return message('timeline.capReached')
    return message(this.trigger.wanted ? 'timeline.stopped' : 'timeline.timerEnded')
  }

  get id(): string {
    return this.options.subject.id
  }

  get entryCount(): number {
    return this.entries.length
  }

  /** Call it several times a second. */
  tick(): void {
    const now = this.options.now()
    this.filter.tick(now)
    this.input({ kind: 'tick' })
    if (this.file) return
    const { from } = fileWindow(this.trigger, this.limits)
    const isTime = isTimeToWrite(this.trigger, this.limits, now)
    if (this.options.resume || (isTime && (this.options.canWrite?.() ?? true))) this.startWriting(from)
    else this.buffer.dropBefore(Math.min(from, now - this.limits.before) - BUFFER_SLACK)
  }

  input(input: TriggerInput): void {
    const { state, notes } = step(this.trigger, input, this.limits, this.options.now())
    this.trigger = state
    for (const note of notes) {
      if (note.key === 'timeline.resumed') this.takeBackEnd(note)
      this.note(note)
    }
  }

  note(entry: Message): void {
    if (this.entries.length >= LONGEST_TIMELINE) return
    this.entries.push({ time: this.options.now(), message: entry })
    this.options.onNote?.(entry)
  }

  /** The recording as it stands. While a late start is awaited, none of it is programme. */
  details(): RecordingDetails {
    const { subject, knowsTime = true, now } = this.options
    const { timeline } = this
    const marks = marksAt(this.trigger, this.limits, now())
    return {
      ...subject,
      event: this.trigger.wanted?.event ?? subject.event,
      startedAt: knowsTime ? Math.round(timeline.held?.from ?? now()) : null,
      duration: timeline.duration,
      status: 'recording',
      programme: marks.awaitedAt === undefined ? locateMarks(marks, timeline) : [],
      timeline: [...this.entries],
      health: timeline.health,
    }
  }

  /** Saves what a restart would need. */
  checkpoint(): void {
    this.file?.checkpoint(() => this.sidecar())
  }

  /** Resolves when nothing is queued for the disk. */
  async settled(): Promise<void> {
    await Promise.all([this.file?.settled(), this.buffer.settled()])
  }

  /** Closes the file as unfinished, for a later run to take up. */
  async suspend(): Promise<void> {
    this.detach()
    this.checkpoint()
    await this.closeFiles()
  }

  async finish(reason: Message): Promise<Recorded> {
    const now = this.options.now()
    const { from } = fileWindow(this.trigger, this.limits)
    if (!this.file && now > from) this.startWriting(from)
    this.detach()
    const details = this.details()
    await this.closeFiles()

    const { path = null, size = 0, failure = null } = this.file ?? {}
    const marks = marksAt(this.trigger, this.limits, now)
    // A capture that ends before the cap cannot tell a late programme from a stuck signal, and goes by the clock.
    if (reason.key === 'timeline.sourceEnded') marks.awaitedAt = undefined
    const { outcome, programme, faults } = assess(marks, this.timeline)
    const failures = failure && failure.detail !== reason ? [failure.detail] : []
    const closing = [reason, ...failures, ...(size > 0 ? marks.notes : []), ...faults]
    details.programme = programme
    details.status = size === 0 ? 'failed' : failure && outcome === 'complete' ? 'partial' : outcome
    details.timeline.push(...closing.map((entry) => ({ time: now, message: entry })))
    const unsaved = path === null ? null : await writeSidecar(path, details).then(() => null, explain)
    return {
      details,
      path,
      size,
      fault: failure?.detail ?? (this.file ? faults[0] : reason) ?? null,
      writeFailed: failure !== null,
      unsaved,
    }
  }

  /** What was signalled as the end has turned out to be an interruption. */
  private takeBackEnd(resumed: Message): void {
    const sameSignal = ({ params }: Message): boolean => isDeepStrictEqual(params?.signal, resumed.params?.signal)
    const index = this.entries.findLastIndex((entry) => sameSignal(entry.message))
    const entry = this.entries[index]
    if (entry?.message.key !== 'timeline.ended') return
    this.entries[index] = { ...entry, message: { ...entry.message, key: 'timeline.interrupted' } }
  }

  private sidecar(): Sidecar {
    return { ...this.details(), progress: { trigger: this.trigger, timeline: this.timeline.state } }
  }

  private detach(): void {
    this.filter.tick(this.options.now())
    this.filter.close()
    this.stopSignals()
  }

  private async closeFiles(): Promise<void> {
    await this.file?.close()
    await (this.bufferFreed ?? this.buffer.dispose())
  }

  private take(block: Block): void {
    if (!this.file) this.buffer.add(block)
    else if (this.file.write(block.bytes)) this.count(block)
  }

  private count(block: BlockFacts): void {
    const gap = this.timeline.add(block)
    if (gap > 0) this.note(message('timeline.gap', { length: lengthOfTime(gap) }))
  }

  private startWriting(from: Instant): void {
    // What came with the very first tick has no length yet, and must not fall just outside.
    const own = this.buffer.since(from - 1)
    const lent = this.options.borrowBacklog?.(from - 1)
    const begins = (held?: Pick<Backlog, 'blocks'> | null): Instant => held?.blocks[0]?.from ?? this.options.now()
    const secondsGained = Math.round((begins(own) - begins(lent)) / SECOND)
    const { blocks, bytes } = lent && secondsGained > 0 ? lent : own
    const file = new RecordingFile(this.options.openFile())
    this.file = file
    file.writeAll(bytes)
    this.bufferFreed = file.settled().then(() => this.buffer.dispose())
    void file.settled().then(() => lent?.release())
    if (secondsGained > 0) this.note(message('player.beganFromBuffer', { seconds: secondsGained }))
    else if (!this.options.resume) this.note(this.describeStart(from, begins(own)))
    for (const block of blocks) this.count(block)
    this.checkpoint()
  }

  /** Tells of the margin that the file has, which is less than the one asked for if the tuner came late. */
  private describeStart(wanted: Instant, held: Instant): Message {
    const { before } = this.limits
    const lacking = held - wanted > BUFFER_SLACK ? held - wanted : 0
    const seconds = Math.round((before - lacking) / SECOND)
    if (seconds <= 0) return message('timeline.began')
    const early = wanted < this.trigger.widest.from - before
    return message(early ? 'timeline.beganEarly' : 'timeline.beganWithMargin', { length: lengthOfTime(seconds) })
  }
}
