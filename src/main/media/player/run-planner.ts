import { readPictureFormat, type PictureFormat } from './picture-format'
import type { Program, Sound } from './program'
import { readSoundFormat, type SoundFormat } from './sound-format'
import type { Unit } from './unit-reader'

/** Seconds without a packet after which a stream counts as absent. */
const PICTURE_PATIENCE = 3
const SOUND_PATIENCE = 1.5
/** Seconds without any packet that make a gap. */
const GAP = 1.5
/** Media Source frees memory only from one IDR picture to the next, so a stream with few is converted after all. */
const LONGEST_COPIED_GROUP = 12
/** Sound is taken from this long before the target. */
const SOUND_LEAD = 0.7
/** What is kept while a stream keeps the others waiting. */
const MOST_WAITING = 4000

export interface SoundSelection {
  main: Sound | null
  /** To be mixed into the main sound. */
  description: Sound | null
}

/** What one ffmpeg is given: streams that are all present, and keep their format. */
export interface RunPlan {
  video: { pid: number; streamType: number; format: PictureFormat; copied: boolean } | null
  sound: ({ pid: number } & SoundFormat) | null
  description: ({ pid: number } & SoundFormat) | null
}

export type Step = { kind: 'start'; plan: RunPlan; units: Unit[] } | { kind: 'unit'; unit: Unit } | { kind: 'end' }

const payloadOf = ({ pes }: Unit): Buffer => pes.subarray(9 + (pes[8] ?? 0))

function signatureOf({ video, sound, description }: RunPlan): string {
  return JSON.stringify([
    video && [video.pid, video.streamType, video.format.signature, video.copied],
    sound,
    description,
  ])
}

/** Cuts a service into runs: at gaps and jumps, where a format changes, and where a stream comes or goes. */
export class RunPlanner {
  plan: RunPlan | null = null
  private waiting: Unit[] = []
  private readonly lastSeen = new Map<number, number>()
  private readonly soundFormats = new Map<number, SoundFormat>()
  /** Of the latest picture at which decoding can start. */
  private picture: { pid: number; format: PictureFormat } | null = null
  private playableAt = 0
  private stretch: { run: number; from: number; to: number } | null = null

  constructor(
    private readonly target: number,
    private mayCopy: boolean,
    private readonly select: (program: Program) => SoundSelection,
  ) {}

  /** When the last of the chosen streams' packets arrived. */
  get latest(): number {
    return this.stretch?.to ?? -Infinity
  }

  push(unit: Unit): Step[] {
    const { program, pid } = unit
    const { main, description } = this.select(program)
    const sound = [main, description].find((candidate) => candidate?.pid === pid)
    if (!sound && pid !== program.video?.pid) return []
    // The last picture before a jump is complete only after it.
    if (this.stretch && unit.clockRun < this.stretch.run) return []

    const steps = this.followClock(unit)
    this.lastSeen.set(pid, unit.arrival)
    if (sound) this.noteSound(sound, unit)
    const isKey = !sound && this.notePicture(unit)
    if (this.picture && !this.flows(this.picture.pid, PICTURE_PATIENCE)) this.picture = null

    const present = this.present(program)
    // A change waits for a key picture, so that the picture goes on unbroken.
    const mayChange = isKey || !this.plan?.video || !present.video
    if (this.plan && mayChange && signatureOf(present) !== signatureOf(this.plan)) steps.push(...this.interrupt())
    if (this.plan) return [...steps, { kind: 'unit', unit }]

    this.wait(unit, isKey)
    return this.isReady(unit, present) ? [...steps, ...this.start(present)] : steps
  }

  /** At the tape's end, what is waiting is played as it is. */
  end(): Step[] {
    const program = this.waiting.at(-1)?.program
    return [...(program ? this.start(this.present(program)) : []), ...this.interrupt()]
  }

  /** The packets that follow come from another place, and by another clock. */
  forgetClock(): void {
    this.stretch = null
  }

  /** Ends the run. The next begins at the next key picture. */
  interrupt(): Step[] {
    const steps: Step[] = this.plan ? [{ kind: 'end' }] : []
    this.plan = null
    this.waiting = []
    return steps
  }

  private followClock({ arrival, clockRun }: Unit): Step[] {
    const { stretch } = this
    if (stretch?.run === clockRun && arrival - stretch.to <= GAP) {
      stretch.to = Math.max(stretch.to, arrival)
      return []
    }
    this.stretch = { run: clockRun, from: arrival, to: arrival }
    this.lastSeen.clear()
    this.picture = null
    return this.interrupt()
  }

  private noteSound({ pid, codec }: Sound, unit: Unit): void {
    const known = this.soundFormats.get(pid)
    const stillHolds = known && (known.codec === codec || (known.codec === 'adts' && codec === 'latm'))
    this.soundFormats.set(
      pid,
      readSoundFormat(codec, payloadOf(unit)) ?? (stillHolds ? known : { codec, dualMono: false }),
    )
  }

  private notePicture(unit: Unit): boolean {
    const format = readPictureFormat(unit.program.video!.streamType, payloadOf(unit))
    if (!format) return false
    this.picture = { pid: unit.pid, format }
    if (format.playable) this.playableAt = unit.arrival
    else if (this.plan?.video?.copied && unit.arrival - this.playableAt > LONGEST_COPIED_GROUP) this.mayCopy = false
    return true
  }

  private flows(pid: number, patience: number): boolean {
    return this.latest - (this.lastSeen.get(pid) ?? -Infinity) <= patience
  }

  private present(program: Program): RunPlan {
    const { main, description } = this.select(program)
    const flowing = (sound: Sound | null): RunPlan['sound'] =>
      sound && this.flows(sound.pid, SOUND_PATIENCE) ? { pid: sound.pid, ...this.soundFormats.get(sound.pid)! } : null
    const sound = flowing(main)
    return { video: this.presentPicture(program), sound, description: sound && flowing(description) }
  }

  private presentPicture({ video }: Program): RunPlan['video'] {
    if (!video || this.picture?.pid !== video.pid) return null
    const { format } = this.picture
    const running = this.plan?.video
    const playable = running?.format.signature === format.signature ? running.copied : format.playable
    return { ...video, format, copied: playable && this.mayCopy }
  }

  /** Keeps the pictures from the last key picture before the target, and the sound that goes with them. */
  private wait(unit: Unit, isKey: boolean): void {
    const isPicture = ({ pid, program }: Unit): boolean => pid === program.video?.pid
    if (isKey && (unit.time <= this.target || this.waiting.length >= MOST_WAITING / 2)) {
      this.waiting = this.waiting.filter((other) => !isPicture(other))
    }
    if (isPicture(unit) ? isKey || this.waiting.some(isPicture) : unit.time >= this.target - SOUND_LEAD) {
      this.waiting.push(unit)
    }
    if (this.waiting.length > MOST_WAITING) this.waiting = []
  }

  private isReady({ program, decodeTime }: Unit, present: RunPlan): boolean {
    const { main, description } = this.select(program)
    const waited = this.stretch!.to - this.stretch!.from
    const isSettled = (stream: { pid: number } | null, patience: number): boolean =>
      !stream ||
      this.waiting.some(({ pid }) => pid === stream.pid) ||
      (waited > patience && !this.flows(stream.pid, patience))
    return (
      decodeTime >= this.target &&
      (present.video !== null || present.sound !== null) &&
      isSettled(program.video, PICTURE_PATIENCE) &&
      [main, description].every((sound) => isSettled(sound, SOUND_PATIENCE))
    )
  }

  private start(present: RunPlan): Step[] {
    const units = this.waiting.splice(0)
    const ifWaiting = <Stream extends { pid: number }>(stream: Stream | null): Stream | null =>
      units.some(({ pid }) => pid === stream?.pid) ? stream : null
    const sound = ifWaiting(present.sound)
    const plan = { video: ifWaiting(present.video), sound, description: sound && ifWaiting(present.description) }
    if (!plan.video && !plan.sound) return []
    const first = units.find(({ pid }) => pid === plan.video?.pid)
    if (plan.video && first) plan.video.copied &&= readPictureFormat(plan.video.streamType, payloadOf(first))!.playable
    this.plan = plan
    return [{ kind: 'start', plan, units }]
  }
}
