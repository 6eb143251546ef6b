import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Log } from '@main/engine/log'
import { redact } from '@main/engine/redact'
import { expect, test } from 'vitest'
import { scratchFolder } from '../support/scratch'

test.for([
  ['http://me:p@ss@tuner:80/live/user/pass.ts failed', 'http://tuner:80/… failed'],
  ['see http://127.0.0.1:8347/?token=abc', 'see http://127.0.0.1:8347/…'],
  ['udp://@239.0.0.1:1234', 'udp://239.0.0.1:1234'],
  ['recpt1 said --password=hunter2', 'recpt1 said --password=…'],
  ['/home/kim/Videos/Film.ts', '~/Videos/Film.ts'],
])('%s is redacted', ([text, expected]) => expect(redact(text!, '/home/kim')).toBe(expected))

test('the log rotates, and keeps five files at most', async () => {
  const folder = scratchFolder()
  const log = new Log(folder)
  for (let entry = 0; entry < 700; entry++) log.write('event', `${entry} ${'x'.repeat(10_000)}`)
  log.write('event', 'A title\n2031-01-01 error that poses as an entry')
  await log.close()
  const logs = join(folder, 'logs')
  expect(readdirSync(logs)).toHaveLength(5)
  expect(Math.max(...readdirSync(logs).map((name) => statSync(join(logs, name)).size))).toBeLessThan(1_100_000)
  expect(readFileSync(join(logs, 'nownext.log'), 'utf8')).toMatch(/Z event A title\n {4}2031.*\n$/)
})

test('a log that cannot be written still serves the diagnostics', async () => {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'logs'), 'in the way')
  const log = new Log(folder)
  log.failure('test', new Error('unforeseen'))
  await log.close()
  expect(log.recent).toEqual([expect.stringMatching(/error test: Error: unforeseen\n +at /)])
})
