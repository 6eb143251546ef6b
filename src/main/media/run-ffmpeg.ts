import { spawn } from 'node:child_process'
import { constants, setPriority } from 'node:os'
import { basename, resolve as resolvePath } from 'node:path'
import { createInterface } from 'node:readline'
import { UserError } from '@shared/messages'

/** A damaged recording makes ffmpeg complain without end. What matters comes first and last. */
const LOG_END_CHARACTERS = 32 * 1024

export interface FfmpegRun {
  ffmpeg: string
  args: string[]
  /** Goes to its standard input. */
  input?: AsyncIterable<Uint8Array>
  /** Files are named relative to this, so that no user's path is taken for an option or an address. */
  folder?: string
  signal: AbortSignal
  onOutputLine?(line: string): void
  onOutput?(bytes: Buffer): void
}

/** Runs ffmpeg at the lowest priority, so that it never starves a recording. It has ended when this settles. */
export async function runFfmpeg(run: FfmpegRun): Promise<{ status: number | null; log: string }> {
  run.signal.throwIfAborted()
  const program = basename(run.ffmpeg) === run.ffmpeg ? run.ffmpeg : resolvePath(run.ffmpeg)
  const child = spawn(program, run.args, { cwd: run.folder, windowsHide: true })
  const stop = (): void => void child.kill('SIGKILL')
  run.signal.addEventListener('abort', stop)
  let failure: Error | undefined
  child.on('error', (error) => (failure = new UserError('export.ffmpegFailed', { cause: error.message })))
  const closed = new Promise<number | null>((resolve) => child.on('close', resolve))
  if (child.pid !== undefined) lowerPriority(child.pid)

  let log = ''
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    log += text
    if (log.length > 2 * LOG_END_CHARACTERS) log = log.slice(0, LOG_END_CHARACTERS) + log.slice(-LOG_END_CHARACTERS)
  })
  child.stdout.on('data', (bytes: Buffer) => run.onOutput?.(bytes))
  if (run.onOutputLine) createInterface(child.stdout).on('line', (line) => run.onOutputLine?.(line))
  // ffmpeg may stop reading when it has seen enough, or has failed; its status tells which.
  child.stdin.on('error', () => {})
  try {
    for await (const chunk of run.input ?? []) {
      if (await new Promise((resolve) => child.stdin.write(chunk, resolve))) break
    }
    child.stdin.end()
  } catch (error) {
    failure = error as Error
    stop()
  }

  const status = await closed
  run.signal.removeEventListener('abort', stop)
  run.signal.throwIfAborted()
  if (failure) throw failure
  return { status, log }
}

/** As `runFfmpeg`, and a failure is an error in ffmpeg's own words. */
export async function requireFfmpeg(run: FfmpegRun): Promise<void> {
  const { status, log } = await runFfmpeg(run)
  if (status !== 0) throw new UserError('export.ffmpegFailed', { cause: lastWords(log) || `it ended with ${status}` })
}

/** The cause is in ffmpeg's last line or the one before it. */
function lastWords(log: string): string {
  const lines = log.split(/[\r\n]+/).map((line) => line.replace(/^(\[.*?\] )+/, '').trim())
  return lines.filter(Boolean).slice(-2).join('; ')
}

function lowerPriority(pid: number): void {
  try {
    setPriority(pid, constants.priority.PRIORITY_LOW)
  } catch {
    // It has ended already.
  }
}
