import { availableParallelism } from 'node:os'
import { resolve } from 'node:path'
import { defineConfig } from 'vitest/config'
import { BaseSequencer, type TestSpecification } from 'vitest/node'

const alias = { '@shared': resolve('src/shared'), '@main': resolve('src/main'), '@renderer': resolve('src/renderer') }

/** These run the built program. The build is made once, and only if one of them is in the run. */
const needBuild = ['tests/cli/**/*.test.ts', 'tests/e2e/**/*.test.ts']

// No test, nor any program that one starts, may search the network that this computer is on.
process.env.NOWNEXT_DISCOVERY_TARGETS = 'none'

/** These mostly wait, for a programme or for an export of low priority, so they start first and the rest runs beside them. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const waits = ({ moduleId }: TestSpecification) => Number(/e2e.(late-programme|capture)\./.test(moduleId))
    return (await super.sort(files)).sort((a, b) => waits(b) - waits(a))
  }
}

export default defineConfig({
  test: {
    sequence: { sequencer: LongestFirst },
    // Many tests wait for a broadcast in real time, so a small machine runs more files than it has cores.
    maxWorkers: Math.max(4, availableParallelism() - 1),
    reporters: ['default', './tests/support/skip-reporter.ts'],
    // The time limits only end a hang. ffmpeg runs at the lowest priority, and waits long on a busy machine.
    projects: [
      {
        resolve: { alias },
        test: { name: 'unit', include: ['tests/**/*.test.ts'], exclude: needBuild, testTimeout: 180_000 },
      },
      {
        resolve: { alias },
        test: {
          name: 'e2e',
          include: needBuild,
          globalSetup: './tests/support/build.ts',
          testTimeout: 300_000,
          hookTimeout: 60_000,
        },
      },
    ],
  },
})
