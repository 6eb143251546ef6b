import { createHash } from 'node:crypto'
import { mkdir, readdir, readFile, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { markedParts, without } from '@shared/marks'
import type { Recording } from '@shared/recording'
import { DAY } from '@shared/time'
import writeFileAtomic from 'write-file-atomic'
import { longest } from './examine'
import { grabFrame, type FrameOrder, type Pictured } from './grab-frame'

/** Part of each cached file's name. */
const VERSION = 1
const LINES = { small: 180, exact: 432 }
/** Far enough in to be past the titles, and not so far as to give the story away. */
const POSTER = { share: 0.25, latest: 300 }
/** Then it is made again if it is still wanted, and so those of deleted recordings go. */
const CACHED_FOR = 90 * DAY

function posterPosition(recording: Recording): number {
  const received = recording.health.gaps.reduce(without, markedParts(recording))
  if (received.length === 0) return 0
  const { from, to } = longest(received, (span) => span.to - span.from)
  return from + Math.min((to - from) * POSTER.share, POSTER.latest)
}

/** Pictures from recordings, made one at a time at the lowest priority. */
export class Thumbnails {
  private readonly closing = new AbortController()
  private work: Promise<unknown>

  constructor(
    private readonly folder: string,
    private readonly findFfmpeg: () => Promise<string | null>,
  ) {
    this.work = this.removeOld().catch(() => undefined)
  }

  /** One from inside the programme. It is cached; an empty file says that there is no picture. */
  async poster(recording: Recording): Promise<Buffer | null> {
    const position = posterPosition(recording)
    const key = createHash('sha1').update([recording.id, recording.size, position].join('\n')).digest('hex')
    const path = join(this.folder, `v${VERSION}-${key}.jpg`)
    const cached = await readFile(path).catch(() => null)
    if (cached) return cached.length > 0 ? cached : null
    if ((await this.findFfmpeg()) === null) return null
    const made = await this.grab(recording, { position, exact: false, lines: LINES.small })
    await mkdir(this.folder, { recursive: true })
      .then(() => writeFileAtomic(path, made ?? '', { fsync: false }))
      .catch(() => undefined)
    return made
  }

  frame(recording: Pictured, position: number, exact: boolean): Promise<Buffer | null> {
    return this.grab(recording, { position, exact, lines: exact ? LINES.exact : LINES.small })
  }

  async close(): Promise<void> {
    this.closing.abort()
    await this.work
  }

  private grab(recording: Pictured, order: FrameOrder): Promise<Buffer | null> {
    const made = this.work.then(async () => {
      const ffmpeg = await this.findFfmpeg()
      return ffmpeg === null ? null : grabFrame(ffmpeg, recording, order, this.closing.signal)
    })
    this.work = made.catch(() => undefined)
    return made
  }

  private async removeOld(): Promise<void> {
    for (const name of await readdir(this.folder)) {
      const path = join(this.folder, name)
      if (Date.now() - (await stat(path)).mtimeMs > CACHED_FOR) await rm(path)
    }
  }
}
