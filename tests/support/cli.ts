import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process'
import { onTestFinished } from 'vitest'
import { commandLine } from '../../scripts/build.mjs'

export interface RunOptions {
  /** Added to this process's environment; undefined takes a variable away. */
  env?: NodeJS.ProcessEnv
  cwd?: string
  input?: Uint8Array
}

export interface RunResult {
  status: number | null
  stdout: string
  stderr: string
}

export interface Running {
  child: ChildProcessWithoutNullStreams
  ended: Promise<RunResult>
  /** Waits for a match in standard output or standard error, and fails if the program ends first. */
  printed(pattern: RegExp): Promise<RegExpMatchArray>
}

/** Starts a program, which is stopped when the running test ends. */
export function startProgram(program: string, args: string[], { env, cwd, input }: RunOptions = {}): Running {
  const child = spawn(program, args, { cwd, env: { ...process.env, ...env } })
  const output = { stdout: '', stderr: '' }
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text))
  }
  // The program may end without reading all of its input.
  child.stdin.on('error', () => {}).end(input)
  const ended = new Promise<RunResult>((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ status, ...output }))
  })
  onTestFinished(async () => {
    child.kill()
    const lastResort = setTimeout(() => child.kill('SIGKILL'), 8000)
    await ended.finally(() => clearTimeout(lastResort))
  })

  const printed = (pattern: RegExp) =>
    new Promise<RegExpMatchArray>((resolve, reject) => {
      const look = () => {
        const match = output.stdout.match(pattern) ?? output.stderr.match(pattern)
        if (match) resolve(match)
      }
      look()
      child.stdout.on('data', look)
      child.stderr.on('data', look)
      ended.then(({ stderr }) => reject(new Error(`It ended without printing ${pattern}:\n${stderr}`)), reject)
    })
  return { child, ended, printed }
}

/** Starts the built `nownext`. Only tests in tests/cli and tests/e2e have a build. */
export function startCli(args: string[], options?: RunOptions): Running {
  return startProgram(process.execPath, [commandLine, ...args], options)
}

export function runCli(args: string[], options?: RunOptions): Promise<RunResult> {
  return startCli(args, options).ended
}
