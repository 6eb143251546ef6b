import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { srtText } from '@main/media/srt'
import { expect, test } from 'vitest'
import { needCapture, needTool } from '../support/needs'
import { details, exportTo, inspect, recording } from './export-helpers'

function cuesOf(srt: string) {
  return srt
    .trim()
    .split(/\r?\n\r?\n/)
    .map((cue) => {
      const [, times, ...lines] = cue.split(/\r?\n/)
      const [from, to] = times!.split(' --> ').map((time) => Date.parse(`1970-01-01T${time.replace(',', '.')}Z`) / 1000)
      return { from: from!, to: to!, text: lines.join('\n') }
    })
}

const cuesIn = (path: string) => cuesOf(readFileSync(path, 'utf8'))

test("the French capture gives TSDuck's subtitles, with no ffmpeg", async (context) => {
  const expected = cuesIn(needCapture(context, 'streams/france-teletext.expected.srt'))
  const path = await exportTo(needCapture(context, 'streams/france-teletext.ts'), { name: 'a.srt', program: null })
  const found = cuesIn(path)
  expect(found.map(({ text }) => text)).toEqual(expected.map(({ text }) => text))
  for (const [index, { from }] of found.entries()) expect(Math.abs(from - expected[index]!.from)).toBeLessThan(0.5)
})

test('cues are cut with the programme, as a file and as a track of an MKV', async (context) => {
  const [ffmpeg, ffprobe] = [needTool(context, 'ffmpeg'), needTool(context, 'ffprobe', 'ffmpeg')]
  const capture = needCapture(context, 'streams/france-teletext.ts')
  const run = (...args: string[]) => execFileSync(ffmpeg, ['-v', 'quiet', ...args], { maxBuffer: 2 ** 26 })
  const source = recording(
    run(
      ...['-f', 'lavfi', '-i', 'color=s=32x18:r=25:d=30', '-fix_teletext_pts', '0', '-i', capture],
      ...['-map', '0', '-map', '1:s', '-c:s', 'copy', '-g', '5', '-t', '30', '-f', 'mpegts', '-'],
    ),
  )
  const [, second, , fourth] = cuesIn(
    await exportTo(source, { name: 'all.srt', details: details([{ from: 0, to: 30 }]) }),
  )
  const marks = details([
    { from: second!.from + 1, to: second!.from + 2.5 },
    { from: fourth!.from + 1, to: fourth!.from + 3 },
  ])
  expect(cuesIn(await exportTo(source, { name: 'cut.srt', details: marks }))).toEqual([
    { from: 0, to: 1.5, text: expect.stringMatching(/^Comme la dame/) },
    { from: 1.5, to: 3.5, text: expect.stringMatching(/^Donc, le train/) },
  ])

  const mkv = await exportTo(source, { name: 'cut.mkv', details: marks })
  const { codecs, languages, chapterStarts } = inspect(ffprobe, mkv)
  expect([codecs, languages[1]]).toEqual([['mpeg2video', 'subrip'], 'fra'])
  const track = cuesOf(run('-copyts', '-i', mkv, '-f', 'srt', '-').toString())
  expect(track).toMatchObject([
    { text: second!.text },
    { text: fourth!.text, from: expect.closeTo(chapterStarts[1]!, 1) },
  ])
  expect(inspect(ffprobe, await exportTo(source, { name: 'cut.ts', details: marks })).codecs).toContain('dvb_teletext')
})

test("a subtitle's text cannot pass for times, and hours go past a day", () => {
  expect(srtText([{ from: 90_000.5, to: 90_061, lines: ['00:00:01,000 ---> 00:00:02,000'] }])).toBe(
    '1\n25:00:00,500 --> 25:01:01,000\n00:00:01,000 -> 00:00:02,000\n\n',
  )
})
