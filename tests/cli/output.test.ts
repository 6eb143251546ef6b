import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { commandLine } from '../../scripts/build.mjs'
import { runCli, startCli, startProgram } from '../support/cli'
import { needCapture, needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'

const ASTRA = 'streams/astra-two-services.ts'

test('a guide is the same in a file as through a pipe', async (context) => {
  const args = ['guide', needCapture(context, ASTRA)]
  const path = join(scratchFolder(), 'guide.json')
  const redirected = ['-c', '"$@" > "$0"', path, process.execPath, commandLine, ...args]
  const [piped, filed] = await Promise.all([runCli(args), startProgram(needTool(context, 'sh'), redirected).ended])
  expect(piped.stdout.length).toBeGreaterThan(100_000)
  expect([filed.status, readFileSync(path, 'utf8')]).toEqual([0, piped.stdout])
})

test.for(['guide', 'tables', '--help'])('%s takes a reader that has left for no failure', async (command, context) => {
  const { child, ended } = startCli([command, needCapture(context, 'streams/czech-eit.ts')])
  child.stdout.destroy()
  child.stderr.destroy()
  expect((await ended).status).toBe(0)
})

test('output that cannot be written is a failure that names the cause', async (context) => {
  const args = ['-c', '"$@" 1< "$0"', commandLine, process.execPath, commandLine, 'guide', needCapture(context, ASTRA)]
  const { status, stderr } = await startProgram(needTool(context, 'sh'), args).ended
  expect(status).toBe(1)
  expect(stderr).toMatch(/^nownext: Cannot write to standard output: .+\n$/m)
})
