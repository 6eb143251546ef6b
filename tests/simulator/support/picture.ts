import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { TWO_MINUTE_CONTENTS } from '@main/simulator/guide/two-minutes'

export const run = (program: string, args: string[]) => promisify(execFile)(program, args, { maxBuffer: 2 ** 28 })

const FRAME = 0.04
/** The channel's colours are over 60 apart, and coding moves one by less than 10. */
const COLOUR_TOLERANCE = 24

/** An unbroken run of frames of one programme. Times are seconds from the file's start. */
export interface Stretch {
  /** Null for a picture that is not from the two-minute channel. */
  title: string | null
  from: number
  to: number
  /** Really decoded, at 25 a second. */
  frames: number
}

function titleOf(seen: number[]) {
  const distance = (colour: readonly number[]) => Math.hypot(...colour.map((part, index) => part - seen[index]))
  return TWO_MINUTE_CONTENTS.find(({ colour }) => distance(colour) < COLOUR_TOLERANCE)?.title ?? null
}

/**
 * What a recording or export of the two-minute channel shows, told by ffmpeg from the colour of each frame's corner.
 * A missing frame ends a stretch, so a whole programme is one stretch for each of its spans in `twoMinuteTruth`.
 */
export async function stretchesInPicture(ffmpeg: string, file: string): Promise<Stretch[]> {
  const filter = 'crop=16:16:0:0,format=gbrp,showinfo'
  const { stderr } = await run(ffmpeg, ['-nostats', '-i', file, '-map', '0:v:0', '-vf', filter, '-f', 'null', '-'])
  const stretches: Stretch[] = []
  for (const match of stderr.matchAll(/pts_time:\s*(\S+).*?mean:\[(\d+) (\d+) (\d+)/gs)) {
    const [time, green, blue, red] = match.slice(1).map(Number)
    const title = titleOf([red, green, blue])
    const last = stretches.at(-1)
    if (last?.title === title && Math.abs(time - last.to) < FRAME / 2) {
      last.to = time + FRAME
      last.frames++
    } else stretches.push({ title, from: time, to: time + FRAME, frames: 1 })
  }
  return stretches
}

/** The title in the picture in the middle of each second of the file; null where there is no picture. */
export async function titlesBySecond(ffmpeg: string, file: string): Promise<(string | null)[]> {
  const stretches = await stretchesInPicture(ffmpeg, file)
  return Array.from(
    { length: Math.round(stretches.at(-1)?.to ?? 0) },
    (_, second) => stretches.find(({ from, to }) => from <= second + 0.5 && second + 0.5 < to)?.title ?? null,
  )
}
