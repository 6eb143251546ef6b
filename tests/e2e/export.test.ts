import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { inspect, tellingTime } from '../media/export-helpers'
import { eventually } from '../support/app'
import { runCli, startCli } from '../support/cli'
import { needCapture, needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'

test("a recording is cut to its sidecar's marks, also with no ffmpeg on PATH", async (context) => {
  const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
  const cwd = scratchFolder()
  const capture = needCapture(context, 'streams/uk-news-mpeg2.ts')
  expect(await runCli(['record', capture, '--service', '4352', '--out', 'a.ts'], { cwd })).toMatchObject({ status: 0 })
  const sidecar = JSON.parse(readFileSync(join(cwd, 'a.ts.json'), 'utf8'))
  const programme = [
    { from: 2, to: 3 },
    { from: 4, to: 4.5 },
  ]
  writeFileSync(join(cwd, 'a.ts.json'), JSON.stringify({ ...sidecar, programme }))

  const result = await runCli(
    ['export', 'a.ts', '--out=-http:a.mp4', '--preset', 'small', '--language', 'de,eng', '--nfo'],
    { cwd, env: { PATH: '' } },
  )
  expect(result).toMatchObject({ status: 0, stdout: '-http:a.mp4\n' })
  expect(readFileSync(join(cwd, '-http:a.nfo'), 'utf8')).toContain('<title>')
  const { codecs, duration, streams } = inspect(ffprobe, join(cwd, '-http:a.mp4'))
  expect([codecs, streams[0].height]).toEqual([['h264', 'aac'], 540])
  expect(Math.abs(duration - 1.5)).toBeLessThan(0.15)
})

test('Ctrl-C leaves no file', async (context) => {
  const cwd = scratchFolder()
  const running = startCli(['export', needCapture(context, 'streams/germany-t2.ts'), '--out', 'a.mp4'], { cwd })
  await eventually(() => expect(readdirSync(cwd)).toEqual([expect.stringMatching(/\.part$/)]))
  running.child.kill('SIGINT')
  expect(await running.ended).toMatchObject({ status: 1, stderr: expect.stringContaining('interrupted') })
  expect(readdirSync(cwd)).toEqual([])
})

test('an unknown ending is wrong usage, and a missing file fails with one line', async () => {
  const cwd = scratchFolder()
  writeFileSync(join(cwd, 'a.ts'), tellingTime({ length: 1 }))
  const unknown = await runCli(['export', 'a.ts', '--out', 'a.avi'], { cwd })
  expect(unknown).toMatchObject({ status: 2, stderr: expect.stringContaining('.mp4, .mkv, .ts, .m4a') })
  const mismatch = await runCli(['export', 'a.ts', '--out', 'a.mkv', '--preset', 'small'], { cwd })
  expect(mismatch).toMatchObject({ status: 2, stderr: expect.stringContaining('writes .mp4 files') })
  const missing = await runCli(['export', 'b.ts', '--out', 'a.mp4'], { cwd })
  expect(missing).toMatchObject({ status: 1, stderr: expect.stringMatching(/^nownext: Cannot read b\.ts: .*\n$/) })
  expect(readdirSync(cwd)).toEqual(['a.ts'])
})
