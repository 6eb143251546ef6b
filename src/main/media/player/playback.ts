import type { PlaybackOrder } from '@shared/contract/player'
import { explain, message, UserError, type Message } from '@shared/messages'
import type { SubtitleDecoders } from '../subtitles/subtitle-decoders'
import { Converter, type Ffmpeg } from './converter'
import { ffmpegArguments } from './ffmpeg-arguments'
import { followTape } from './follow-tape'
import { Outbox } from './outbox'
import type { Program } from './program'
import { RunInput } from './run-input'
import { RunPlanner, type RunPlan, type SoundSelection, type Step } from './run-planner'
import type { Tape } from './tape'
import { UnitReader, type Unit } from './unit-reader'

/** Seconds read before the target, for its key picture, its tables and the subtitle that is showing. */
const PREROLL = 5
/** A run's time stamps start about here, so that none is negative. */
const STAMP_LEAD = 20
/** Pictures from just before the target are kept, so that the one that spans it is there. */
const PICTURE_LEAD = 0.1
const MOST_FAILURES_IN_A_ROW = 3
/** Seconds for which a scrambled packet is remembered. */
const SCRAMBLING_MEMORY = 1

export interface PlaybackSurroundings {
  ffmpeg: Ffmpeg
  subtitles: SubtitleDecoders
  selectSound(program: Program): SoundSelection
  /** The rating that bars viewing, given the one that the stream has signalled so far; otherwise null. */
  barredAge(signalled: number | null | undefined, position: number): number | null
  /** Live TV goes on behind the lock, and shows again when the programme is over. */
  outlastsLock: boolean
}

/** Plays a tape from one position on, into an outbox. It runs only as far ahead as the outbox has room. */
export class Playback {
  readonly outbox = new Outbox()
  /** Settles when its last ffmpeg has ended. It never rejects. */
  readonly done: Promise<void>
  finished = false
  lockedAt: number | null = null
  /** That of the latest run. */
  plan: RunPlan | null = null
  private failure: Message | null = null
  private failuresInARow = 0
  private complaint: string | null = null
  private hasOutput = false
  private readonly abort = new AbortController()
  private readonly planner: RunPlanner
  private reader: UnitReader | null = null
  private run: { converter: Converter; input: RunInput; unwritten: Uint8Array[] } | null = null

  constructor(
    private readonly tape: Tape,
    private readonly order: PlaybackOrder,
    private readonly surroundings: PlaybackSurroundings,
  ) {
    this.planner = new RunPlanner(order.position, order.mayCopy, (program) => surroundings.selectSound(program))
    this.done = this.play()
      .catch((error: unknown) => void (this.failure = explain(error)))
      .then(async () => {
        this.outbox.close()
        this.run?.converter.kill()
        await this.run?.converter.ended
        this.finished = true
      })
  }

  get program(): Program | null {
    return this.reader?.program ?? null
  }

  get problem(): Message | null {
    if (this.failure || this.lockedAt !== null) return this.failure
    if (this.isScrambled && !this.isFlowing) return message('player.scrambled')
    const playedNothing =
      this.finished && !this.hasOutput && this.order.position < Math.max(1, this.tape.range.to - PREROLL)
    return playedNothing ? message('player.nothingToPlay') : null
  }

  /** IEC 62216 §9.3.2.5 and §9.3.2.6.5: what can be presented is, and what cannot is said. */
  get caveat(): Message | null {
    const { program, planner } = this
    if (!program || !planner.plan) return null
    const lacksPicture = program.video !== null && !planner.plan.video
    if (!lacksPicture && (program.sounds.length === 0 || planner.plan.sound)) return null
    return message(this.isScrambled ? 'player.partlyScrambled' : lacksPicture ? 'player.noPicture' : 'player.noSound')
  }

  stop(): Promise<void> {
    this.abort.abort()
    this.outbox.close()
    this.run?.converter.kill()
    return this.done
  }

  private get isScrambled(): boolean {
    return this.reader !== null && this.reader.clock.time - this.reader.scrambledAt <= SCRAMBLING_MEMORY
  }

  private get isFlowing(): boolean {
    return this.planner.plan !== null && this.reader!.clock.time - this.planner.latest <= SCRAMBLING_MEMORY
  }

  private async play(): Promise<void> {
    const { tape, order, surroundings, planner } = this
    for await (const chunk of followTape(tape, order.position - PREROLL, this.abort.signal)) {
      if (!(chunk instanceof Uint8Array)) {
        this.reader = new UnitReader(tape, chunk)
        planner.forgetClock()
        continue
      }
      const reader = this.reader!
      const units = reader.push(chunk)
      // What comes before the target is not shown, so its rating does not count.
      const isShown = units.some(({ time }) => time >= order.position)
      if (isShown) this.lockedAt = surroundings.barredAge(reader.minimumAge(), reader.clock.time)
      if (this.lockedAt === null) await this.take(units)
      else await this.perform(planner.interrupt())
      if (this.lockedAt !== null && !surroundings.outlastsLock) return
      await this.outbox.room()
    }
    this.lockedAt = surroundings.barredAge(this.reader?.minimumAge(), tape.range.to)
    if (this.lockedAt !== null) return this.perform(planner.interrupt())
    await this.take(this.reader?.end() ?? [])
    await this.perform(planner.end())
    if (this.complaint !== null && !this.hasOutput)
      throw new UserError('player.ffmpegFailed', { cause: this.complaint })
  }

  private async take(units: Unit[]): Promise<void> {
    this.outbox.addScreens(units.flatMap((unit) => this.surroundings.subtitles.push(unit)))
    await this.perform(units.flatMap((unit) => this.planner.push(unit)))
  }

  private async perform(steps: Step[]): Promise<void> {
    for (const step of steps) {
      if (this.abort.signal.aborted) return
      if (step.kind === 'start') this.startRun(step.plan, step.units)
      else if (step.kind === 'unit') this.run?.unwritten.push(...this.run.input.packets(step.unit))
      else await this.endRun()
    }
    if (await this.flush()) return
    this.planner.interrupt()
    await this.endRun()
  }

  private startRun(plan: RunPlan, units: Unit[]): void {
    const { outbox, order } = this
    const { ffmpeg } = this.surroundings
    const origin = units[0]!.decodeTime - STAMP_LEAD
    const firstTime = (stream: { pid: number } | null): number =>
      units.find(({ pid }) => pid === stream?.pid)?.time ?? -Infinity
    const args = ffmpegArguments(plan, {
      libraryVersion: ffmpeg.libraryVersion,
      picturesFrom: Math.max(0, order.position - PICTURE_LEAD - origin),
      soundFrom: Math.max(firstTime(plan.sound), firstTime(plan.description)) - origin,
      secondChannel: order.secondChannel,
    })
    const { video, sound } = (this.plan = plan)
    outbox.addRun({ kind: 'run', hasPicture: !!video, hasSound: !!sound, copied: !!video?.copied, offset: origin })
    const converter = new Converter(ffmpeg.path, args, (bytes) => {
      outbox.addBytes(bytes)
      if (bytes.includes('moof')) [this.hasOutput, this.failuresInARow] = [true, 0]
      return outbox.room()
    })
    const input = new RunInput(plan, origin)
    this.run = { converter, input, unwritten: [...input.tables(), ...units.flatMap((unit) => input.packets(unit))] }
  }

  /** False if ffmpeg has given up. */
  private async flush(): Promise<boolean> {
    const { run } = this
    return !run?.unwritten.length || run.converter.write(Buffer.concat(run.unwritten.splice(0)))
  }

  /** Damage may be too much for one ffmpeg, and the next then starts after it. */
  private async endRun(): Promise<void> {
    await this.flush()
    const cause = await this.run?.converter.finish()
    this.run = null
    if (!cause || this.abort.signal.aborted) return
    this.complaint = cause
    if (++this.failuresInARow >= MOST_FAILURES_IN_A_ROW) throw new UserError('player.ffmpegFailed', { cause })
  }
}
