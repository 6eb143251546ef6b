import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { causeOf, cpuSeconds, Findings } from './findings'
import type { Target } from './input'

const SMALL = 32 * 1024
const FACTOR = 4
/** Linear work takes 4 times as long, and quadratic work 16 times. */
const WORST_RATIO = 10
/** CPU seconds, below which a ratio is noise. */
const MEASURABLE = 0.03

function below(limit: number): number {
  return Math.floor(Math.random() * limit)
}

/** Up to a later byte of the same value, which often makes a whole line, element or record; or else of any length. */
function stretchEnd(input: Buffer, from: number): number {
  let end = from
  for (let count = below(4); count > 0 && end >= 0; count--) end = input.indexOf(input[from]!, end + 1)
  return end > from ? end : from + 1 + below(2 ** below(10))
}

/** Short stretches find regular expressions that backtrack, and long ones find work that is done over for each record. */
function pumper(input: Buffer): (size: number) => Buffer {
  const from = below(input.length)
  const stretch = input.subarray(from, stretchEnd(input, from))
  return (size) =>
    Buffer.concat([
      input.subarray(0, from),
      Buffer.alloc(size - (size % stretch.length), stretch),
      input.subarray(from),
    ])
}

/** The fuzzer's inputs are too short to show quadratic time, so this repeats a stretch of one, at two sizes. */
export async function probeGrowth(target: Target, folder: string, seconds: number): Promise<void> {
  const findings = new Findings(join(folder, 'findings'))
  const corpus = readdirSync(join(folder, 'corpus'))
    .map((name) => readFileSync(join(folder, 'corpus', name)))
    .filter(({ length }) => length > 0)
  let executions = 0
  const time = async (input: Buffer): Promise<number> => {
    const before = cpuSeconds()
    executions++
    try {
      await target(input)
    } catch (error) {
      findings.add(input, causeOf(error))
    }
    return cpuSeconds() - before
  }

  const began = cpuSeconds()
  while (cpuSeconds() - began < seconds) {
    const pumped = pumper(corpus[below(corpus.length)]!)
    if ((await time(pumped(SMALL))) < MEASURABLE) continue
    // Again, now that the code is compiled.
    const small = await time(pumped(SMALL))
    const large = await time(pumped(SMALL * FACTOR))
    if (small < MEASURABLE || large < small * WORST_RATIO) continue
    findings.add(
      pumped(SMALL),
      `Faster than linear: ${small.toFixed(2)} s, and ${large.toFixed(2)} s at ${FACTOR} times the size`,
    )
  }
  writeFileSync(join(folder, 'tally.json'), JSON.stringify({ executions, cpu: cpuSeconds() - began }))
}
