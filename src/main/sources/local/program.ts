import { spawn, type ChildProcessByStdio } from 'node:child_process'
import { once } from 'node:events'
import type { Readable } from 'node:stream'
import { stripVTControlCharacters } from 'node:util'
import { UserError } from '@shared/messages'
import { SECOND } from '@shared/time'

/** How long a program has to let go of its device before it is killed. */
const GRACE = 2 * SECOND
const MAX_LINE = 1000
const KEPT_LINES = 20

export interface ProgramEnd {
  /** The exit status, or the name of the signal. */
  status: number | string
  /** The last that it wrote to standard error. */
  lines: string[]
}

export interface ProgramEvents {
  data(chunk: Buffer): void
  line?(text: string): void
  /** Not called once it has been told to stop. */
  ended(end: ProgramEnd): void
}

export interface RunningProgram {
  /** Resolves when it has gone, and so has let go of its device. */
  stop(): Promise<void>
}

function startFailure(program: string, { code, message }: NodeJS.ErrnoException): UserError {
  if (code === 'ENOENT' || code === 'ENOTDIR') return new UserError('source.programMissing', { program })
  if (code === 'EACCES' || code === 'EPERM') return new UserError('source.programForbidden', { program })
  return new UserError('source.programFailed', { program, status: code ?? '', cause: message })
}

/** A program has a process group of its own, so that the children of a wrapper script end with it. */
const detached = process.platform !== 'win32'
/** What ends each running program, for a process that exits without closing its tuners. */
const lastWords = new Set<() => void>()
process.on('exit', () => lastWords.forEach((end) => end()))

async function launch(program: string, args: string[]): Promise<ChildProcessByStdio<null, Readable, Readable>> {
  // Its messages are matched in English.
  const env = { ...process.env, LC_ALL: 'C' }
  try {
    const child = spawn(program, args, { env, detached, stdio: ['ignore', 'pipe', 'pipe'], windowsHide: true })
    await once(child, 'spawn')
    return child
  } catch (error) {
    throw startFailure(program, error as Error)
  }
}

/** Starts a program, with no shell between, and reads what it writes. */
export async function startProgram(program: string, args: string[], events: ProgramEvents): Promise<RunningProgram> {
  const child = await launch(program, args)
  let gone = false
  let stopping: Promise<void> | null = null
  const send = (signal: NodeJS.Signals): void => {
    try {
      if (!gone) process.kill(detached ? -child.pid! : child.pid!, signal)
    } catch {
      // It has ended by itself.
    }
  }
  const onExit = (): void => send('SIGTERM')
  lastWords.add(onExit)

  const lines: string[] = []
  let unfinished = ''
  const takeLine = (raw: string): void => {
    const line = stripVTControlCharacters(raw.slice(0, MAX_LINE))
      .replace(/\p{Cc}/gu, ' ')
      .trim()
    if (line === '') return
    if (lines.push(line) > KEPT_LINES) lines.shift()
    events.line?.(line)
  }
  child.stdout.on('data', (chunk: Buffer) => {
    if (!stopping) events.data(chunk)
  })
  child.stderr.setEncoding('utf8').on('data', (text: string) => {
    const parts = (unfinished + text).split(/[\r\n]/)
    unfinished = parts.pop()!.slice(0, MAX_LINE)
    parts.forEach(takeLine)
  })
  const closed = new Promise<void>((resolve) => {
    child.on('close', (status, signal) => {
      gone = true
      lastWords.delete(onExit)
      takeLine(unfinished)
      if (!stopping) events.ended({ status: status ?? signal ?? '', lines })
      resolve()
    })
  })

  const stop = async (): Promise<void> => {
    send('SIGTERM')
    const lastResort = setTimeout(() => {
      send('SIGKILL')
      // A child that has left the group may hold these open.
      child.stdout.destroy()
      child.stderr.destroy()
    }, GRACE)
    await closed
    clearTimeout(lastResort)
  }
  return { stop: () => (stopping ??= stop()) }
}
