import { spawn } from 'node:child_process'
import { constants, setPriority } from 'node:os'
import { MINUTE } from '@shared/time'

const TIME_LIMIT = 2 * MINUTE

/** Runs ffmpeg at low priority and gives what it wrote. Even when aborted, it settles only after the process is gone. */
export function runFfmpeg(path: string, args: string[], input: Uint8Array, signal: AbortSignal): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted()
    const child = spawn(path, ['-v', 'error', ...args], { signal, killSignal: 'SIGKILL', windowsHide: true })
    const timer = setTimeout(() => child.kill('SIGKILL'), TIME_LIMIT)
    try {
      if (child.pid !== undefined) setPriority(child.pid, constants.priority.PRIORITY_BELOW_NORMAL)
    } catch {
      // It has ended already, or this process has a lower priority still.
    }

    const output: Buffer[] = []
    let complaint = ''
    child.stdout.on('data', (chunk: Buffer) => output.push(chunk))
    child.stderr.on('data', (chunk: Buffer) => (complaint = chunk.toString().trim().split('\n').at(-1)!))
    child.on('error', (error) => (complaint = error.message))
    child.on('close', (status, killedBy) => {
      clearTimeout(timer)
      if (status === 0) resolve(Buffer.concat(output))
      else reject(new Error(complaint || `it ended with ${killedBy ?? `status ${status}`}`))
    })
    // If ffmpeg leaves without reading, its status says why.
    child.stdin.on('error', () => {}).end(input)
  })
}
