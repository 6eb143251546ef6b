import { execFile, spawn, type ChildProcessWithoutNullStreams } from 'node:child_process'
import { setPriority } from 'node:os'
import { promisify } from 'node:util'

/** Of a complaint that may go on without end, the last lines say why ffmpeg gave up. */
const LOG_CHARACTERS = 2000
/** Below the engine, which records, and far above an export, which can wait. Windows takes it as normal. */
const NICENESS = 4

export interface Ffmpeg {
  path: string
  libraryVersion: number
}

export async function describeFfmpeg(path: string): Promise<Ffmpeg> {
  const { stdout } = await promisify(execFile)(path, ['-version'], { windowsHide: true })
  return { path, libraryVersion: Number(/libavformat +(\d+)/.exec(stdout)?.[1]) }
}

/** One ffmpeg between two pipes. It needs no watchdog: when this process dies the pipes close, and it ends. */
export class Converter {
  /** Settles when it has ended and its output has been taken, with its complaint if it failed. */
  readonly ended: Promise<string | null>
  private readonly child: ChildProcessWithoutNullStreams

  /** ffmpeg waits for as long as `onOutput` does. */
  constructor(path: string, args: string[], onOutput: (bytes: Buffer) => Promise<void>) {
    const child = (this.child = spawn(path, args, { windowsHide: true }))
    let log = ''
    child.on('error', (error) => (log = error.message))
    child.stderr.setEncoding('utf8').on('data', (text: string) => (log = (log + text).slice(-LOG_CHARACTERS)))
    child.stdin.on('error', () => {})
    try {
      if (child.pid !== undefined) setPriority(child.pid, NICENESS)
    } catch {
      // It has ended already, or the engine itself runs lower than that.
    }
    const drain = async (): Promise<void> => {
      for await (const bytes of child.stdout) await onOutput(bytes as Buffer)
    }
    const closed = new Promise<number | string | null>((resolve) =>
      child.on('close', (status, signal) => resolve(status ?? signal)),
    )
    this.ended = Promise.all([closed, drain().catch(() => undefined)]).then(([status]) =>
      status === 0 ? null : log.trim().split('\n').slice(-2).join(' ') || String(status),
    )
  }

  /** Resolves when ffmpeg has taken the bytes; false if it takes no more. */
  write(bytes: Uint8Array): Promise<boolean> {
    return new Promise((resolve) => this.child.stdin.write(bytes, (error) => resolve(!error)))
  }

  finish(): Promise<string | null> {
    this.child.stdin.end()
    return this.ended
  }

  kill(): void {
    this.child.kill('SIGKILL')
  }
}
