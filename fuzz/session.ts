import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { causeOf, cpuSeconds, Findings } from './findings'
import type { Target } from './input'

/** CPU seconds for an input of a few kilobytes, instrumented. Wall time would count a busy machine as a finding. */
const SLOW = 1

/** Wraps a target for the fuzzer: notes a finding and goes on, and ends the process when its CPU time is spent. */
export function session(target: Target, folder: string, seconds: number): Target {
  const findings = new Findings(join(folder, 'findings'))
  let executions = 0
  let began: number | undefined

  const account = (input: Buffer, before: number): void => {
    const now = cpuSeconds()
    executions++
    if (now - before > SLOW) findings.add(input, `Slow: ${Math.round(now - before)} s of CPU time`)
    const spent = now - (began ??= before)
    if (spent < seconds) return
    writeFileSync(join(folder, 'tally.json'), JSON.stringify({ executions, cpu: spent }))
    // libFuzzer would take an ordinary exit for a crash.
    process.kill(process.pid, 'SIGKILL')
  }

  return (input) => {
    const before = cpuSeconds()
    const note = (error: unknown): void => findings.add(input, causeOf(error))
    try {
      const running = target(input)
      if (running) return running.catch(note).then(() => account(input, before))
    } catch (error) {
      note(error)
    }
    return account(input, before)
  }
}
