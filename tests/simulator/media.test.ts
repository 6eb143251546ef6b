import { readdirSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import installed from '@ffmpeg-installer/ffmpeg'
import { demoNetwork } from '@main/simulator/guide/network'
import { TWO_MINUTE_CONTENTS } from '@main/simulator/guide/two-minutes'
import { cardOf } from '@main/simulator/playout/channel-playout'
import { expect, test } from 'vitest'
import { needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'
import { CHANNEL_ONE_PIDS, demoBroadcast, saveStream, tuneIn } from './support/air'
import { run, stretchesInPicture, titlesBySecond } from './support/picture'

const EPOCH = Date.UTC(2027, 2, 3, 19, 0, 7)
const seconds = (from: number, to: number) => ({ from: EPOCH + from * 1000, to: EPOCH + to * 1000 })

/** Warnings included: a wrong continuity counter or time stamp is one. */
async function complaintsOf(ffmpeg: string, file: string) {
  const strict = ['-v', 'warning', '-err_detect', 'explode+bitstream+buffer']
  const { stderr } = await run(ffmpeg, [...strict, '-i', file, '-map', '0:v', '-map', '0:a', '-f', 'null', '-'])
  return stderr.split('\n').filter((line) => line !== '')
}

async function timeSteps(ffprobe: string, file: string, stream: string) {
  const args = ['-v', 'error', '-select_streams', stream, '-show_entries', 'packet=pts', '-of', 'json', file]
  const { packets } = JSON.parse((await run(ffprobe, args)).stdout) as { packets: { pts: number }[] }
  return [...new Set(packets.slice(1).map(({ pts }, index) => pts - packets[index].pts))]
}

async function loudness(ffmpeg: string, file: string) {
  const { stderr } = await run(ffmpeg, ['-i', file, '-vn', '-af', 'volumedetect', '-f', 'null', '-'])
  return Number(/max_volume: (\S+) dB/.exec(stderr)![1])
}

/** An ffmpeg that does not own up to x264. */
function withoutX264(ffmpeg: string) {
  const script = join(scratchFolder(), 'ffmpeg')
  const body = `case "$*" in *-encoders) "${ffmpeg}" "$@" | grep -v x264;; *x264*) exit 1;; *) exec "${ffmpeg}" "$@";; esac`
  writeFileSync(script, `#!/bin/sh\n${body}\n`, { mode: 0o755 })
  return script
}

test.for([
  ['the system’s ffmpeg', 'h264', (system: string) => system],
  ['the 2018 build', 'h264', () => installed.path],
  ['a build without x264', 'mpeg2video', withoutX264],
] as const)('clips from %s splice cleanly where the programme changes', { timeout: 180_000 }, async (row, context) => {
  const [ffmpeg, ffprobe] = [needTool(context, 'ffmpeg'), needTool(context, 'ffprobe', 'ffmpeg')]
  const [, codec, maker] = row
  const { broadcast, studio, failures } = demoBroadcast(EPOCH, maker(ffmpeg))
  // A first pass over the change orders its clips.
  tuneIn(broadcast, broadcast.tunings[0], CHANNEL_ONE_PIDS)(seconds(44, 46))
  await studio.settled()
  const file = saveStream(tuneIn(broadcast, broadcast.tunings[0], CHANNEL_ONE_PIDS)(seconds(39, 51)))

  expect(failures).toEqual([])
  expect(await complaintsOf(ffmpeg, file)).toEqual([])
  expect(await stretchesInPicture(ffmpeg, file)).toMatchObject([
    { title: 'Extra Time', frames: 150 },
    { title: 'Fashionably Late', frames: 150 },
  ])
  expect([await timeSteps(ffprobe, file, 'v'), await timeSteps(ffprobe, file, 'a')]).toEqual([[3600], [2160]])
  expect((await run(ffprobe, [file])).stderr).toMatch(new RegExp(`Video: ${codec} .*768x432 \\[SAR 1:1 DAR 16:9\\]`))
  expect(await loudness(ffmpeg, file)).toBeGreaterThan(-30)
})

test.for([
  [45, 'Extra Time', 'Fashionably Late'],
  [165, 'Fashionably Late', 'Making Up Time'],
  [265, 'Making Up Time', 'Hold That Thought'],
  [310, 'Hold That Thought', 'News Flash'],
  [330, 'News Flash', 'Hold That Thought'],
  [405, 'Hold That Thought', 'The Short Cut'],
  [505, 'The Short Cut', 'On the Dot'],
  [625, 'On the Dot', 'Extra Time'],
] as const)('without ffmpeg, the plain colour changes at %i s from %s to %s', async ([at, before, after], context) => {
  const { broadcast } = demoBroadcast(EPOCH)
  const file = saveStream(tuneIn(broadcast, broadcast.tunings[0], CHANNEL_ONE_PIDS)(seconds(at - 1, at + 1)))
  expect(await stretchesInPicture(needTool(context, 'ffmpeg'), file)).toMatchObject([
    { title: before, frames: 25 },
    { title: after, frames: 25 },
  ])
})

test('the picture tool shows a hole in a recording', async (context) => {
  const { broadcast } = demoBroadcast(EPOCH)
  const receive = tuneIn(broadcast, broadcast.tunings[0], CHANNEL_ONE_PIDS)
  const [before, , after] = [receive(seconds(43, 46)), receive(seconds(46, 48)), receive(seconds(48, 49))]
  const titles = await titlesBySecond(needTool(context, 'ffmpeg'), saveStream(before, after))
  expect(titles).toEqual(['Extra Time', 'Extra Time', 'Fashionably Late', null, null, 'Fashionably Late'])
})

test('a clip takes over from its stand-in cleanly, while the 33-bit clock wraps', async (context) => {
  const ffmpeg = needTool(context, 'ffmpeg')
  const { broadcast, studio } = demoBroadcast(EPOCH, ffmpeg)
  const wrap = Math.floor(2 ** 33 / 90_000)
  const receive = tuneIn(broadcast, broadcast.tunings[0], CHANNEL_ONE_PIDS)
  const plain = receive(seconds(wrap - 3, wrap - 0.6))
  await studio.settled()
  const made = receive(seconds(wrap - 0.6, wrap + 3))
  const file = saveStream(plain, made)
  expect(made.length).toBeGreaterThan(2 * plain.length)
  expect(await complaintsOf(ffmpeg, file)).toEqual([])
  expect(await stretchesInPicture(ffmpeg, file)).toMatchObject([
    { title: 'Hold That Thought', frames: 125 },
    { title: 'The Short Cut', frames: 25 },
  ])
  expect(await loudness(ffmpeg, saveStream(plain))).toBeLessThan(-80)
})

test('a clip is made once, and again only if its file is damaged', async (context) => {
  const ffmpeg = needTool(context, 'ffmpeg')
  const folder = scratchFolder()
  const card = cardOf(demoNetwork(EPOCH)[0].channels[0], TWO_MINUTE_CONTENTS[0])
  const framesWith = async (maker: string) => {
    const { studio, failures } = demoBroadcast(EPOCH, maker, folder)
    studio.prepare(card)
    await studio.settled()
    return [studio.picture(card)!.length, failures.length]
  }
  const missing = join(folder, 'no-ffmpeg')
  expect(await framesWith(ffmpeg)).toEqual([100, 0])
  expect(await framesWith(missing)).toEqual([100, 1])
  truncateSync(join(folder, 'clips-1', readdirSync(join(folder, 'clips-1'))[0]), 5000)
  expect(await framesWith(missing)).toEqual([25, 1])
  expect(await framesWith(ffmpeg)).toEqual([100, 0])
})
