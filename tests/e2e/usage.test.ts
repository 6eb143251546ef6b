import { expect, test } from 'vitest'
import { version } from '../../package.json'
import { runCli } from '../support/cli'

test('the built command line prints its version', async () => {
  expect(await runCli(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' })
})

test('an unknown command is wrong usage', async () => {
  expect(await runCli(['rewind'])).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('rewind') })
})
