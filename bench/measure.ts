import { spawnSync } from 'node:child_process'
import { resolve } from 'node:path'

export const MEGABYTE = 1e6
export const COMMAND_LINE = resolve('out/main/nownext.js')

export function percentile(values: number[], share: number): number {
  return [...values].sort((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))]!
}

export const median = (values: number[]): number => percentile(values, 0.5)

type Target = { atMost: number } | { atLeast: number }

export function report(what: string, value: number, unit: string, target?: Target): void {
  const shown = value >= 100 || Number.isInteger(value) ? Math.round(value).toLocaleString('en') : value.toPrecision(3)
  const [met, words] = !target
    ? [true, '']
    : 'atMost' in target
      ? [value <= target.atMost, `at most ${target.atMost}`]
      : [value >= target.atLeast, `at least ${target.atLeast}`]
  console.log(
    `${what.padEnd(62)}${`${shown} ${unit}`.padEnd(20)}${target ? `${met ? 'met' : 'MISSED'}: ${words}` : ''}`,
  )
}

/** Runs a whole process. Peak memory is known for Node alone. */
export function timeProcess(program: string, args: string[]): { seconds: number; megabytes: number } {
  const hook = program === process.execPath ? ['--require', resolve('bench/peers/peak-memory.cjs')] : []
  const began = performance.now()
  const { status, stderr } = spawnSync(program, [...hook, ...args], {
    encoding: 'utf8',
    // Node reads the certificates that this names at every start, which would add to each of its times.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    stdio: ['ignore', 'ignore', 'pipe'],
    maxBuffer: 1e9,
  })
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed: ${stderr}`)
  return { seconds: (performance.now() - began) / 1000, megabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) / MEGABYTE }
}
