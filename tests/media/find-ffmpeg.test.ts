import { ChildProcess } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { delimiter, dirname, join } from 'node:path'
import { findFfmpeg } from '@main/media/find-ffmpeg'
import { afterEach, expect, test, vi } from 'vitest'
import { scratchFolder } from '../support/scratch'

afterEach(() => vi.unstubAllEnvs())

function program(script: string) {
  const path = join(scratchFolder(), 'bin', 'ffmpeg')
  mkdirSync(dirname(path))
  writeFileSync(path, `#!/bin/sh\n${script}\n`, { mode: 0o755 })
  return path
}

const working = () => program('echo "ffmpeg version 9"')
const PACKAGED = /ffmpeg-static|@ffmpeg-installer/

test('the setting comes first', async () => {
  const chosen = working()
  vi.stubEnv('PATH', dirname(working()))
  expect(await findFfmpeg(chosen)).toBe(chosen)
})

test('a setting that is missing, fails or is another program is passed over', async () => {
  vi.stubEnv('PATH', '')
  for (const setting of [join(scratchFolder(), 'gone'), program('exit 1'), program('echo "ffprobe version 9"')]) {
    expect(await findFfmpeg(setting)).toMatch(PACKAGED)
  }
})

test("the first working one on PATH comes before the development install's", async () => {
  const [broken, good, later] = [program('exit 1'), working(), working()]
  vi.stubEnv('PATH', [broken, good, later].map((path) => dirname(path)).join(delimiter))
  // ffmpeg-static, where it could fetch its binary, comes before PATH.
  expect(await findFfmpeg(null)).toSatisfy((found: string) => found === good || found.includes('ffmpeg-static'))
})

test('nothing is started for a folder of PATH that has no ffmpeg', async () => {
  const empty = [scratchFolder(), scratchFolder()]
  vi.stubEnv('PATH', empty.join(delimiter))
  const spawn = vi.spyOn(ChildProcess.prototype, 'spawn')
  const found = await findFfmpeg(null)
  const started = spawn.mock.calls.map(([{ file }]) => file)
  spawn.mockRestore()
  expect(started).toEqual([found])
})
