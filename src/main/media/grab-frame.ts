import type { Recording } from '@shared/recording'
import { planCuts } from './cut-plan'
import { FileClock } from './file-clock'
import { FileTape } from './player/file-tape'
import { describeProgram } from './player/program'
import { SPLICED_INPUT } from './probe'
import { runFfmpeg } from './run-ffmpeg'
import type { ServiceFile } from './service-reader'
import { splice } from './splice'
import { surveyService } from './survey'

/** Seconds that are read before a position to find its key frame, and after it in case that comes later. */
const LEAD = 5
const TAIL = 2

export type Pictured = Pick<Recording, 'path' | 'size' | 'duration' | 'health'>

export interface FrameOrder {
  position: number
  /** If not, it is the key frame before. */
  exact: boolean
  lines: number
}

/** Seconds from a file's first PCR to its last; 0 if it has none. */
export async function measureFile(path: string): Promise<number> {
  const tape = await FileTape.open(path, null)
  await tape?.close()
  return tape?.range.to ?? 0
}

async function openAt({ path, size, duration, health }: Pictured, position: number): Promise<ServiceFile | null> {
  const { gaps } = health
  const tape = await FileTape.open(path, null, { size, duration, gaps, growing: false })
  if (!tape) return null
  const mark = await tape.seek(position).finally(() => tape.close())
  const clock = new FileClock(gaps)
  clock.time = mark.position
  if (mark.ticks !== null) clock.tick(mark.ticks)
  const pmt = tape.firstPmt
  return { path, pmt, gaps, clockPid: tape.stampedPid, start: { offset: mark.offset, clock, pmt } }
}

/** A JPEG of the frame that an export cut at this position would begin with; null if there is no picture. */
export async function grabFrame(
  ffmpeg: string,
  recording: Pictured,
  { position, exact, lines }: FrameOrder,
  signal: AbortSignal,
): Promise<Buffer | null> {
  const file = await openAt(recording, Math.max(0, position - LEAD))
  if (!file) return null
  const { runs, layouts } = await surveyService(file, position + TAIL, signal)
  const { pieces, keep } = planCuts(runs, [{ from: position, to: position + TAIL }])
  const { pmt } = layouts.findLast(({ from }) => from <= position)!
  const { video } = describeProgram(pmt)
  if (!video || !keep[0]) return null

  const from = exact ? [`select='gte(t,${keep[0].from.toFixed(3)})'`] : []
  // Scaling down this far blends the fields, so no deinterlacer is needed.
  const filters = [...from, `scale=w='round(${lines}*dar/2)*2':h=${lines}`, 'setsar=1', 'format=yuvj420p']
  const output = [
    '-vf',
    filters.join(','),
    '-frames:v',
    '1',
    '-c:v',
    'mjpeg',
    '-q:v',
    '5',
    '-f',
    'image2pipe',
    'pipe:1',
  ]
  const chunks: Buffer[] = []
  const { status } = await runFfmpeg({
    ffmpeg,
    args: ['-v', 'error', '-copyts', '-threads', '1', ...SPLICED_INPUT, ...output],
    input: splice(file, { pmt, pids: [video.pid] }, pieces, signal),
    signal,
    onOutput: (bytes) => chunks.push(bytes),
  })
  return status === 0 && chunks.length > 0 ? Buffer.concat(chunks) : null
}
