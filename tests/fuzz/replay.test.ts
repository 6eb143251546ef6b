import { readdirSync } from 'node:fs'
import { parse } from 'node:path'
import { describe, expect, it } from 'vitest'
import { REGRESSIONS } from './regressions'
import { SEEDS } from './seeds'

const TARGETS = readdirSync('fuzz/targets').map((file) => parse(file).name)
const seeds = Object.values(SEEDS).flat()
const regressions = Object.values(REGRESSIONS).flatMap((inputs) => Object.values(inputs))

it('has seeds for each target', () => {
  expect(Object.keys(SEEDS).sort()).toEqual(TARGETS.sort())
})

describe.for(TARGETS)('the %s target', (name) => {
  async function findingsIn(inputs: Buffer[]) {
    const { fuzz } = await import(`../../fuzz/targets/${name}.ts`)
    const findings = []
    for (const input of inputs) {
      try {
        await fuzz(input)
      } catch (error) {
        findings.push({ error, input: input.toString('hex', 0, 100) })
      }
    }
    return findings
  }

  it('finds nothing in any seed or regression input, its own or another’s', async () => {
    expect(await findingsIn([Buffer.alloc(0), ...seeds, ...regressions])).toEqual([])
  })

  it('finds nothing in its seeds when they are cut short', async () => {
    const cut = SEEDS[name]!.flatMap((seed) => [0.3, 0.6, 0.9].map((share) => seed.subarray(0, seed.length * share)))
    expect(await findingsIn(cut)).toEqual([])
  })
})
