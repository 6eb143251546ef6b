import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { readTeletextCues } from '@main/media/subtitles/teletext-cues'
import type { SubtitleScreen } from '@shared/subtitles'
import { expect, it } from 'vitest'
import { oldFfmpeg } from '../media/export-helpers'
import { needCapture, needTool } from '../support/needs'
import { openFile, playAll, streamsOf } from './helpers'

it.for([
  { name: 'uk-news-mpeg2', serviceId: 4352, position: 3, old: false, rate: 50 },
  { name: 'uk-news-mpeg2', serviceId: 4352, position: 4, old: true, rate: 50 },
  { name: 'astra-two-services', serviceId: 8810, position: 3, old: false },
  { name: 'germany-t2', serviceId: 1572, position: 22.4, old: false, rate: 50 },
])('converts $name from $position s (old ffmpeg: $old)', async ({ name, serviceId, position, old, rate }, context) => {
  const ffmpeg = old ? oldFfmpeg : needTool(context, 'ffmpeg')
  const session = await openFile(needCapture(context, `streams/${name}.ts`), { serviceId, ffmpeg })
  const { runs, status } = await playAll(session, { position })
  expect(status.problem).toBeNull()
  expect(runs).toMatchObject([{ copied: false }])
  const { video, audio } = streamsOf(needTool(context, 'ffprobe', 'ffmpeg'), runs[0]!)
  expect(video).toMatchObject({ codec_name: 'h264', field_order: 'progressive', display_aspect_ratio: '16:9' })
  expect(audio).toMatchObject({ codec_name: 'aac', channels: 2 })
  expect(video.from).toBeCloseTo(position - 0.08, 1)
  expect(audio.from).toBeLessThanOrEqual(position)
  expect(video.to).toBeGreaterThan(status.range.to)
  if (rate) expect(video.frames / (video.to - video.from) / rate).toBeCloseTo(1, 0.5)
})

it('lists the tracks of a real service, and chooses by language and need', async (context) => {
  const path = needCapture(context, 'streams/france-arte-h264.ts')
  const chosen = async (taste: object) => (await playAll(await openFile(path, { taste }), { position: 60 })).status
  const status = await chosen({ languages: ['ger'], subtitles: 'translation' })
  expect(status.audioTracks).toEqual([
    { id: '330', language: 'fr', purpose: 'main' },
    { id: '331', language: 'fr', purpose: 'description' },
    { id: '332', language: 'qaa', purpose: 'main' },
    { id: '333', language: 'de', purpose: 'main' },
  ])
  expect(status.subtitleTracks.map(({ language, hardOfHearing }) => [language, hardOfHearing])).toEqual([
    ['fr', true],
    ['fr', false],
    ['de', false],
  ])
  expect(status).toMatchObject({ audioId: '333', subtitleChoice: { id: status.subtitleTracks[2]!.id, shown: false } })
  expect(await chosen({ languages: ['it'], audioDescription: true, subtitles: 'hardOfHearing' })).toMatchObject({
    audioId: '331',
    subtitleChoice: { id: status.subtitleTracks[0]!.id, shown: true },
  })
})

function painted({ width, height, items }: SubtitleScreen) {
  const picture = Buffer.alloc(width * height * 4)
  for (const item of items.filter((candidate) => candidate.kind === 'bitmap')) {
    const runs = Buffer.from(item.runs, 'base64')
    for (let index = 0, at = 0; index < runs.length; index += 2) {
      for (let left = runs[index]!; left > 0; left--, at++) {
        const pixel = (item.y + Math.floor(at / item.width)) * width + item.x + (at % item.width)
        picture.writeUInt32BE(item.palette[runs[index + 1]!]!, pixel * 4)
      }
    }
  }
  return picture
}

function looksAlike(ours: Buffer, theirs: Buffer) {
  for (let at = 0; at < ours.length; at++) {
    const isSeen = ours[at | 3]! > 0 || at % 4 === 3
    if (isSeen && Math.abs(ours[at]! - theirs[at]!) > 2) return false
  }
  return true
}

it.for([
  { name: 'uk-news-mpeg2', pid: 0x1f9, count: 12 },
  { name: 'france-arte-h264', pid: 0x154, count: 1 },
  { name: 'astra-two-services', pid: 0xf3, count: 1 },
])('draws the DVB subtitles of $name as ffmpeg does', async ({ name, pid, count }, context) => {
  const path = needCapture(context, `streams/${name}.ts`)
  const args = `-v quiet -canvas_size 720x576 -i ${path} -filter_complex [0:i:${pid}]format=rgba -an -vsync passthrough -f rawvideo -`
  const frames = execFileSync(needTool(context, 'ffmpeg'), args.split(' '), { maxBuffer: 2 ** 30 })
  const { screens } = await playAll(await openFile(path), { position: 5 })
  const ours = screens
    .filter(({ trackId }) => trackId.startsWith(`${pid}/`))
    .map(painted)
    .filter((picture) => picture.some(Boolean))
  expect(ours).toHaveLength(count)
  for (const picture of ours) {
    const { length } = picture
    const theirs = Array.from({ length: frames.length / length }, (_, at) =>
      frames.subarray(at * length, (at + 1) * length),
    )
    expect(theirs.some((frame) => looksAlike(picture, frame))).toBe(true)
  }
})

it('reads the teletext subtitles that TSDuck reads', async (context) => {
  const seconds = (stamp: string) => Date.parse(`1970-01-01T${stamp.replace(',', '.')}Z`) / 1000
  const expected = readFileSync(needCapture(context, 'streams/france-teletext.expected.srt'), 'utf8')
    .trim()
    .split(/\r?\n\r?\n/)
    .map((block) => block.split(/\r?\n/))
    .map(([, times, ...lines]) => ({ times: times!.split(' --> ').map(seconds), lines }))
  const tracks = await readTeletextCues(
    needCapture(context, 'streams/france-teletext.ts'),
    [],
    new AbortController().signal,
  )
  expect(tracks).toMatchObject([{ page: 0x889, language: 'fr' }])
  const { cues } = tracks[0]!
  expect(cues.map(({ lines }) => lines)).toEqual(expected.map(({ lines }) => lines))
  // TSDuck counts from the first PMT, 0.32 s into the file, and ends a cue one frame before the page is cleared.
  for (const [index, { from, to }] of cues.entries()) {
    expect(from - 0.32).toBeCloseTo(expected[index]!.times[0]!, 3)
    expect(Math.abs(to - 0.32 - expected[index]!.times[1]!)).toBeLessThan(0.041)
  }
})

it('shows the teletext pages that libzvbi shows', async (context) => {
  const path = needCapture(context, 'streams/france-teletext.ts')
  const args =
    `-v quiet -fix_teletext_pts 0 -txt_format text -txt_page * -i ${path} -map 0:s -c:s text -f rawvideo -`.split(' ')
  const theirs = execFileSync(needTool(context, 'ffmpeg'), args, { encoding: 'utf8' }).replace(/\s+/g, ' ')
  const session = await openFile(path)
  expect((await playAll(session)).status).toMatchObject({
    problem: { key: 'player.nothingToPlay' },
    teletextStartPage: 0x100,
  })

  const lines: string[] = []
  for (let page = 0x400; page < 0x500; page = session.teletext(page, null).next!) {
    const { rows } = session.teletext(page, null).page!
    lines.push(
      ...rows.slice(1, 24).map((row) =>
        row
          .map(({ text }) => text)
          .join('')
          .replace(/\s+/g, ' ')
          .trim(),
      ),
    )
  }
  expect(lines.filter((line) => /[À-Ý]|[äöü]/.test(line)).length).toBeGreaterThan(5)
  expect(lines.filter((line) => line.length > 20).length).toBeGreaterThan(300)
  expect(lines.filter((line) => !theirs.includes(line))).toEqual([])
})
