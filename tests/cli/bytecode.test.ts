import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { commandLine } from '../../scripts/build.mjs'
import { runCli, startProgram } from '../support/cli'
import { needCapture } from '../support/needs'
import { scratchFolder } from '../support/scratch'

const built = dirname(commandLine)
const named = (pattern: RegExp) => readdirSync(built).filter((name) => pattern.test(name))

test.each(['guide', 'record', 'tables'])('the Node that made the build takes the bytecode of %s', async (command) => {
  const script = `const { readFileSync } = require('fs')
    const [code, cache] = process.argv.slice(1).map((path) => readFileSync(path))
    console.log(new vm.Script(code.toString(), { cachedData: cache }).cachedDataRejected)`
  const pack = join(built, `${command}.pack`)
  const { stdout } = await startProgram(process.execPath, ['-e', script, pack, `${pack}.${process.version}.cache`])
    .ended
  expect(stdout.trim()).toBe('false')
})

// The second word of V8's header stands for its version.
const spoil = (path: string) => writeFileSync(path, readFileSync(path).fill(1, 4, 8))

test.for([
  ['bytecode that V8 refuses', /\.cache$/, spoil],
  ['no bytecode', /\.cache$/, rmSync],
  ['no packs', /\.pack$/, rmSync],
] as const)('with %s the result is the same', async ([, pattern, change], context) => {
  const args = ['guide', needCapture(context, 'sections/japan-isdb-t.bin')]
  const copy = scratchFolder()
  cpSync(built, copy, { recursive: true })
  expect(named(pattern)).toHaveLength(3)
  for (const name of named(pattern)) change(join(copy, name))
  const [usual, other] = await Promise.all([
    runCli(args),
    startProgram(process.execPath, [join(copy, 'nownext.js'), ...args]).ended,
  ])
  expect(usual.stdout).toMatch(/\p{Script=Han}/u)
  expect(other).toEqual(usual)
})
