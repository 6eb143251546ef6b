import type { Reporter, TestModule } from 'vitest/node'

/** Lists what was skipped with its remedy. With NOWNEXT_NO_SKIPS set, a skip fails the run. */
export default class SkipReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]) {
    const counts = new Map<string, number>()
    for (const test of modules.flatMap((module) => [...module.children.allTests('skipped')])) {
      const result = test.result()
      const remedy = (result.state === 'skipped' && result.note) || 'no reason given'
      counts.set(remedy, (counts.get(remedy) ?? 0) + 1)
    }
    for (const [remedy, count] of counts) console.log(`Skipped ${count}: ${remedy}`)
    if (counts.size > 0 && process.env.NOWNEXT_NO_SKIPS) {
      console.error('NOWNEXT_NO_SKIPS is set, so a skipped test is a failure.')
      process.exitCode = 1
    }
  }
}
