import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { needCapture, needTool } from '../support/needs'
import { details, exportTo, inspect, oldFfmpeg } from './export-helpers'

describe.for(['the ffmpeg on PATH', 'the 2018 ffmpeg'])('real broadcasts, with %s', (which) => {
  /** Rows whose codecs and container other rows have too, so that one ffmpeg is enough for them. */
  const once = <Row>(...rows: Row[]) => (which.includes('PATH') ? rows : [])

  test.for([
    { name: 'germany-t2.ts', from: 10, width: 1920, height: 1080, rate: '50/1' },
    { name: 'france-arte-h264.ts', from: 3, width: 1920, height: 1080, rate: '25/1' },
    ...once({ name: 'astra-two-services.ts', from: 1.8, width: 1920, height: 1080, rate: '25/1' }),
    { name: 'uk-news-mpeg2.ts', from: 3, width: 1024, height: 576, rate: '25/1' },
  ])('a marked part of $name becomes an MP4 that plays anywhere', async ({ name, from, ...picture }, context) => {
    const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
    const program = which.includes('PATH') ? needTool(context, 'ffmpeg') : oldFfmpeg
    const source = needCapture(context, `streams/${name}`)
    const path = await exportTo(source, { program, details: details([{ from, to: from + 0.2 }]) })

    const { streams, duration } = inspect(ffprobe, path)
    const { width, height, rate } = picture
    expect(streams).toMatchObject([
      { codec_name: 'h264', width, height, r_frame_rate: rate, pix_fmt: 'yuv420p', field_order: 'progressive' },
      { codec_name: 'aac', profile: 'LC', channels: 2, sample_rate: '48000' },
    ])
    if (name.includes('arte')) expect(streams[1].tags.language).toBe('fra')
    expect(streams[0].display_aspect_ratio).toBe('16:9')
    expect(Math.abs(duration - 0.2)).toBeLessThan(0.08)
    const bytes = readFileSync(path)
    expect(bytes.indexOf('moov')).toBeLessThan(bytes.indexOf('mdat'))
  })

  test.for([
    {
      name: 'france-arte-h264.ts',
      out: 'a.mkv',
      codecs: 'h264 eac3 eac3 eac3 eac3 dvb_subtitle dvb_subtitle dvb_subtitle',
      seconds: 5,
    },
    { name: 'germany-t2.ts', out: 'a.mkv', codecs: 'hevc aac aac', seconds: 22.8 },
    ...once({ name: 'uk-news-mpeg2.ts', out: 'a.mkv', codecs: 'mpeg2video mp2 dvb_subtitle', seconds: 5.7 }),
    { name: 'astra-two-services.ts', out: 'a.ts', codecs: 'h264 ac3 ac3 dvb_subtitle dvb_subtitle', seconds: 3.1 },
    ...once({ name: 'germany-t2.ts', out: 'a.m4a', codecs: 'aac', seconds: 2, marks: [{ from: 10, to: 12 }] }),
    // Its first 0.4 s are lost to damage; the later losses become silence.
    { name: 'greece-t.ts', out: 'radio.mp4', codecs: 'aac', seconds: 12 },
  ])('$name becomes $out', async ({ name, out, codecs, seconds, marks = [] }, context) => {
    const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
    const program = which.includes('PATH') ? needTool(context, 'ffmpeg') : oldFfmpeg
    const found = inspect(
      ffprobe,
      await exportTo(needCapture(context, `streams/${name}`), { program, name: out, details: details(marks) }),
    )
    expect(found.codecs.join(' ')).toBe(codecs)
    expect(Math.abs(found.duration - seconds)).toBeLessThan(0.3)
  })
})

test('the small MP4 has half the lines and frames', async (context) => {
  const source = needCapture(context, 'streams/germany-t2.ts')
  const path = await exportTo(source, { preset: 'small', details: details([{ from: 10, to: 10.2 }]) })
  const { streams, duration } = inspect(needTool(context, 'ffprobe', 'ffmpeg'), path)
  expect(streams).toMatchObject([
    { codec_name: 'h264', width: 960, height: 540, r_frame_rate: '25/1' },
    { codec_name: 'aac' },
  ])
  expect(Math.abs(duration - 0.2)).toBeLessThan(0.08)
})

test("Arte's sound is taken in the best language that it has", async (context) => {
  const options = { name: 'a.m4a', languages: ['it', 'de'], details: details([{ from: 2, to: 3 }]) }
  const path = await exportTo(needCapture(context, 'streams/france-arte-h264.ts'), options)
  expect(inspect(needTool(context, 'ffprobe', 'ffmpeg'), path).languages).toEqual(['deu'])
})

test.for(['france-t-guide.ts', 'france-teletext.ts'])('%s has no picture or sound to export', async (name, context) => {
  await expect(exportTo(needCapture(context, `streams/${name}`))).rejects.toThrow('has no picture or sound')
})
