import { formatMessage } from '@shared/messages'
import { describe, expect, test } from 'vitest'
import { needTool } from '../support/needs'
import {
  details,
  exportTo,
  ffmpeg,
  inspect,
  oldFfmpeg,
  recording,
  seconds,
  secondsHeard,
  shots,
  tellingTime,
} from './export-helpers'

const WRAP_SECONDS = 2 ** 33 / 90_000
const plain = tellingTime({ length: 24, clock: WRAP_SECONDS - 6 })
const NEW_PMT = ['-tables_version', '1']
const laterCodecs = Buffer.concat([
  tellingTime({ length: 5 }),
  tellingTime({ from: 5, length: 8, clock: 5, size: '128x72', more: [...NEW_PMT, '-c:v', 'libx264', '-c:a', 'ac3'] }),
])
const still = ['-r', '5', '-g', '5', '-bf', '0', '-ar', '16000', '-b:a', '32k']
const longLeadIn = Buffer.concat([
  tellingTime({ length: 125, size: '16x16', more: still }),
  tellingTime({
    length: 130,
    clock: 125,
    size: '16x16',
    second: { language: 'eng', tells: 30 },
    more: [...NEW_PMT, ...still],
  }),
])

/** Each of these seconds is shown for a second, to two frames, and nothing else is. Its sound goes with it. */
function expectSeconds(path: string, expected: number[]) {
  const found = shots(path).filter(({ length }) => length > 0.09)
  expect(found.map(({ second }) => second)).toEqual(expected)
  for (const { length } of found) expect(Math.abs(length - 1)).toBeLessThan(0.09)
  expectInStep(path, found)
}

function expectInStep(path: string, found: ReturnType<typeof shots>) {
  const times = found.flatMap(({ from }) => [from + 0.18, from + 0.8])
  expect(secondsHeard(path, times)).toEqual(found.flatMap(({ second }) => [second, second]))
}

describe.for(['the ffmpeg on PATH', 'the 2018 ffmpeg'])('with %s', (which) => {
  const cutTest = (name: string, body: (cut: typeof exportTo, ffprobe: string) => Promise<void>) =>
    test(name, (context) => {
      const program = which.includes('PATH') ? needTool(context, 'ffmpeg') : oldFfmpeg
      return body(
        (source, options) => exportTo(source, { ...options, program }),
        needTool(context, 'ffprobe', 'ffmpeg'),
      )
    })

  cutTest(
    'margins and breaks go, also one shorter than the distance between key frames, across the wrap of the clock',
    async (cut, ffprobe) => {
      const marks = [seconds(4, 7), seconds(15, 17), seconds(18, 20)]
      const path = await cut(recording(plain), { details: details(marks) })
      expectSeconds(path, [4, 5, 6, 15, 16, 18, 19])
      expect(inspect(ffprobe, path).chapterStarts).toEqual([0, 3, 5])
    },
  )

  cutTest('sound stays in step across a short gap, which becomes a still picture', async (cut) => {
    const source = recording(tellingTime({ length: 5 }), tellingTime({ from: 8, length: 5, clock: 8 }))
    const path = await cut(source, { details: details([seconds(4, 11)]) })
    const found = shots(path).filter(({ second }) => second >= 9 && second < 11)
    expect(found.map(({ from }) => Math.round(from * 4) / 4)).toEqual([5, 6])
    expectInStep(path, found)
  })

  cutTest("the picture has the programme's shape and the new PIDs are followed", async (cut, ffprobe) => {
    const before = tellingTime({ length: 4, size: '64x48', aspect: '4:3' })
    const after = tellingTime({
      from: 4,
      length: 6,
      clock: 4,
      more: ['-mpegts_start_pid', '0x300', '-tables_version', '1'],
    })
    const path = await cut(recording(before, after), { details: details([seconds(2, 9)]) })
    expect(inspect(ffprobe, path).streams[0]).toMatchObject({ width: 128, height: 72, sample_aspect_ratio: '1:1' })
    const found = shots(path).filter(({ second }) => [2, 5, 6, 8].includes(second))
    expect(found.map(({ from }) => Math.round(from))).toEqual([0, 3, 4, 6])
    expectInStep(path, found)
    const leftEdge = ffmpeg('-i', path, '-vf', 'crop=2:2:4:36', '-frames:v', '1', '-f', 'rawvideo', '-')
    expect(leftEdge[0]).toBeLessThan(19)
  })

  cutTest('a copy holds all that is marked, from the key frame before each part', async (cut, ffprobe) => {
    const path = await cut(recording(plain), { name: 'out.mkv', details: details([seconds(5, 8), seconds(20, 22)]) })
    const all = shots(path)
    const found = all.filter(({ second }) => [5, 6, 7, 20, 21].includes(second))
    expect(found.map(({ length }) => length > 0.9)).toEqual([true, true, true, true, true])
    expect(all.filter(({ second }) => second < 3 || (second > 8 && second < 18) || second > 22)).toEqual([])
    expectInStep(path, found)
    const { chapterStarts, streams } = inspect(ffprobe, path)
    // The shots count from the first frame, and a copy's first frame is not at 0.
    expect(chapterStarts).toEqual([0, expect.closeTo(Number(streams[0].start_time) + found[3]!.from, 1)])
  })

  cutTest('an MP4 follows a change of both codecs, in one chapter', async (cut, ffprobe) => {
    const path = await cut(recording(laterCodecs), { details: details([seconds(2, 8), seconds(10, 12)]) })
    const found = shots(path).filter(({ length }) => length > 0.09)
    expect(found.map(({ second, from }) => [second, Math.round(from * 4) / 4])).toEqual(
      [2, 3, 4, 5, 6, 7, 10, 11].map((second, index) => [second, index]),
    )
    expectInStep(path, found)
    expect(inspect(ffprobe, path)).toMatchObject({ codecs: ['h264', 'aac'], chapterStarts: [0, expect.closeTo(6, 1)] })
  })

  cutTest(
    "the programme's tracks are taken, the preferred one first, after a long lead-in with one",
    async (cut, ffprobe) => {
      const path = await cut(recording(longLeadIn), { name: 'out.mkv', languages: ['fr', 'en'] })
      expect(inspect(ffprobe, path).languages.slice(1)).toEqual(['eng', 'deu'])
      expect([secondsHeard(path, [10.5, 127.5], 0), secondsHeard(path, [10.5, 127.5], 1)]).toEqual([
        [-4, 30],
        [10, 2],
      ])
    },
  )

  cutTest('LATM sound is read, and audio description is passed over', async (cut) => {
    const tone = (second: number) => ['-f', 'lavfi', '-i', `sine=f=${200 + 50 * second}:r=48000:d=3`]
    const radio = ffmpeg(
      ...[...tone(1), ...tone(7), '-map', '0', '-map', '1', '-c:a', 'aac', '-disposition:a:0', 'visual_impaired'],
      ...['-metadata:s:a', 'language=eng', '-mpegts_flags', 'latm', '-f', 'mpegts', '-'],
    )
    expect(secondsHeard(await cut(recording(radio)), [1, 2])).toEqual([7, 7])
  })

  cutTest('interlaced pictures lose their combing', async (cut) => {
    const moving = ['-f', 'lavfi', '-i', "color=s=96x72:r=25:d=1,geq=lum='if(mod(Y,2),40+4*N,200-4*N)':cb=128:cr=128"]
    const source = ffmpeg(...moving, '-c:v', 'mpeg2video', '-q:v', '2', '-flags', '+ildct+ilme', '-f', 'mpegts', '-')
    const combing = (path: string) => {
      const lines = ffmpeg('-i', path, '-vf', 'select=eq(n\\,5),crop=2:2', '-frames:v', '1', '-f', 'rawvideo', '-')
      return Math.abs(lines[0]! - lines[2]!)
    }
    expect(combing(recording(source))).toBeGreaterThan(100)
    expect(combing(await cut(recording(source)))).toBeLessThan(20)
  })
})

test('with no marks, all is kept', async () => {
  const path = await exportTo(recording(tellingTime({ length: 2 })), { details: details([]) })
  expectSeconds(path, [0, 1])
})

test('marks count a logged gap, after which the clock is another', async () => {
  const source = recording(tellingTime({ length: 6, clock: 5000 }), tellingTime({ from: 20, length: 8, clock: 70 }))
  const path = await exportTo(source, { details: details([seconds(2, 4), seconds(23, 26)], [{ from: 6, to: 20 }]) })
  expectSeconds(path, [2, 3, 23, 24, 25])
})

test('the preferred language is followed to another PID, and where it is missing the other stands in', async () => {
  const swapped = ['-metadata:s:a:0', 'language=eng', '-metadata:s:a:1', 'language=deu', '-tables_version', '2']
  const source = recording(
    tellingTime({ length: 3 }),
    tellingTime({ from: 3, length: 6, clock: 3, second: { language: 'eng', tells: 30 }, more: NEW_PMT }),
    tellingTime({ from: 9, length: 3, clock: 9, second: { language: 'eng', tells: 20 }, more: swapped }),
  )
  const path = await exportTo(source, { name: 'out.m4a', languages: ['en'], details: details([seconds(0, 12)]) })
  expect(secondsHeard(path, [1.5, 5.5, 10.5])).toEqual([1, 30, 10])
})

test('a copy says what a change of codec has cost it', async (context) => {
  const said: string[] = []
  const path = await exportTo(recording(laterCodecs), {
    name: 'out.mkv',
    onCaveat: (caveat) => said.push(formatMessage(caveat)),
  })
  expect(inspect(needTool(context, 'ffprobe', 'ffmpeg'), path).codecs).toEqual(['h264', 'ac3'])
  expect(said).toEqual([expect.stringContaining('5 s lack their picture or sound')])
})

test('packets of 192 bytes after some garbage give the same', async () => {
  const packets = Array.from({ length: plain.length / 188 }, (_, index) => [
    Buffer.alloc(4),
    plain.subarray(index * 188, (index + 1) * 188),
  ])
  const source = recording(Buffer.from('not a packet'), ...packets.flat())
  expectSeconds(await exportTo(source, { details: details([seconds(4, 6)]) }), [4, 5])
})
