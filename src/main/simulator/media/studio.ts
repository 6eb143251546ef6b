import { createHash } from 'node:crypto'
import { mkdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import writeFileAtomic from 'write-file-atomic'
import type { Card } from './card'
import { SILENCE, type Clip, type VideoCodec } from './format'
import { plainPicture } from './plain-picture'
import { pictureRecipe, soundRecipe, type Recipe } from './recipes'
import { runFfmpeg } from './run-ffmpeg'

export interface StudioOptions {
  folder: string
  ffmpeg: string | null
  /** Told once, the first time that ffmpeg cannot make a clip. */
  onFailure?: (cause: string) => void
}

/** The number is the format's version: a change to the cards or recipes needs a new one. */
const CLIP_FOLDER = 'clips-1'

interface Order {
  recipe(): Recipe
  /** A tuner is showing its stand-in. */
  isUrgent: boolean
  /** Null while it waits, and if it could not be made. */
  clip: Clip | null
}

/** Makes each clip once, one at a time, and has a stand-in until then. */
export class Studio {
  /** Becomes MPEG-2, just after the start, where ffmpeg has no x264. */
  codec: VideoCodec = 'h264'
  private readonly orders = new Map<string, Order>()
  private readonly waiting: Order[] = []
  private readonly standIns = new Map<string, Clip>()
  private readonly closing = new AbortController()
  private work: Promise<void>
  private hasFailed = false

  constructor(private readonly options: StudioOptions) {
    this.work = this.chooseCodec().catch((error: unknown) => this.fail(error))
  }

  /** Has a picture, or the tune of that number, made before it is needed. */
  prepare(subject: Card | number): void {
    this.order(subject)
  }

  /** A card that is not ready is its plain colour; in MPEG-2 it is null. */
  picture(card: Card): Clip | null {
    const made = this.need(card)
    if (made || this.codec !== 'h264') return made
    const colour = card.colour.join()
    if (!this.standIns.has(colour)) this.standIns.set(colour, plainPicture(card.colour))
    return this.standIns.get(colour)!
  }

  sound(tune: number): Clip {
    return this.need(tune) ?? SILENCE
  }

  /** Resolves when everything that was asked for so far is made, or has failed. */
  settled(): Promise<void> {
    return this.work
  }

  close(): Promise<void> {
    this.closing.abort()
    return this.settled()
  }

  private async chooseCodec(): Promise<void> {
    const { ffmpeg } = this.options
    if (ffmpeg === null) return
    const encoders = await runFfmpeg(ffmpeg, ['-encoders'], new Uint8Array(), this.closing.signal)
    if (!encoders.includes(' libx264 ') && encoders.includes(' mpeg2video ')) this.codec = 'mpeg2'
  }

  private need(subject: Card | number): Clip | null {
    const order = this.order(subject)
    order.isUrgent = true
    return order.clip
  }

  private order(subject: Card | number): Order {
    const key = JSON.stringify(subject)
    let order = this.orders.get(key)
    if (order) return order
    const recipe = (): Recipe =>
      typeof subject === 'number' ? soundRecipe(subject) : pictureRecipe(subject, this.codec)
    order = { recipe, isUrgent: false, clip: null }
    this.orders.set(key, order)
    this.waiting.push(order)
    this.work = this.work.then(() => this.fillNextOrder()).catch((error: unknown) => this.fail(error))
    return order
  }

  private async fillNextOrder(): Promise<void> {
    const { signal } = this.closing
    if (signal.aborted) return
    const urgent = this.waiting.findIndex(({ isUrgent }) => isUrgent)
    const order = this.waiting.splice(Math.max(0, urgent), 1)[0]!
    const recipe = order.recipe()
    const folder = join(this.options.folder, CLIP_FOLDER)
    const path = join(folder, createHash('sha256').update(recipe.name).digest('hex').slice(0, 20))
    const accept = (bytes: Buffer): boolean => {
      const clip = recipe.split(bytes)
      if (clip.length === recipe.frameCount) order.clip = clip
      return order.clip !== null
    }
    if ((await readFile(path).then(accept, () => false)) || this.options.ffmpeg === null) return

    const bytes = await runFfmpeg(this.options.ffmpeg, [...recipe.ffmpegArguments, 'pipe:1'], recipe.input(), signal)
    if (!accept(bytes)) throw new Error('it wrote the wrong number of frames')
    // A clip that cannot be kept is only made again at the next start.
    await mkdir(folder, { recursive: true })
      .then(() => writeFileAtomic(path, bytes))
      .catch(() => {})
  }

  private fail(error: unknown): void {
    if (this.hasFailed || this.closing.signal.aborted) return
    this.hasFailed = true
    this.options.onFailure?.(error instanceof Error ? error.message : String(error))
  }
}
