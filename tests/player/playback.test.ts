import { chmodSync } from 'node:fs'
import { ParentalLock } from '@main/engine/player/parental-lock'
import { SectionPacketiser } from '@main/mpeg/section-writer'
import * as tables from '@main/simulator/tables'
import { describe, expect, it } from 'vitest'
import { ffmpeg, tellingTime } from '../media/export-helpers'
import { needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'
import { at, eitEvent } from '../support/scripted'
import { eachPacket, openFile, playAll, saved, streamsOf, type Run } from './helpers'

const [VIDEO_PID, SOUND_PID] = [0x100, 0x101]
/** Second 0 of `tellingTime` is shown this long after the first PCR: the multiplexer's delay, and one frame's. */
const DELAY = 0.54
const WRAP = 2 ** 33 / 90_000

/** Which second of `tellingTime` a run's first picture shows. */
function firstSecond({ path }: Run) {
  const [luma] = ffmpeg('-i', path, ...'-an -frames 1 -vf crop=2:2 -f rawvideo -pix_fmt yuv420p -'.split(' '))
  return Math.round((luma! - 20) / 5)
}

/** The strength of a tone in one channel of a run, over a quarter of a second from so many seconds into it. */
function toneIn({ path }: Run) {
  const sound = ffmpeg('-i', path, ...'-vn -ar 8000 -f f32le -'.split(' '))
  return (hertz: number, channel: 0 | 1, from: number) => {
    let [sine, cosine] = [0, 0]
    for (let index = 0; index < 2000; index++) {
      const sample = sound.readFloatLE((from * 8000 + index) * 8 + channel * 4)
      sine += sample * Math.sin((2 * Math.PI * hertz * index) / 8000)
      cosine += sample * Math.cos((2 * Math.PI * hertz * index) / 8000)
    }
    return Math.hypot(sine, cosine) / 1000
  }
}

const words = (text: string) => text.split(' ')
const tone = (expression: string) => words(`-f lavfi -i aevalsrc=${expression}:s=48000`)

describe('seeking', () => {
  it('finds each second across the wrap, a logged gap and a reset of the clock', async (context) => {
    const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
    const parts = [
      tellingTime({ length: 10, clock: WRAP - 6 }),
      tellingTime({ from: 20, length: 6, clock: 50_000 }),
      tellingTime({ from: 30, length: 6, clock: 1000 }),
    ]
    const session = await openFile(saved(Buffer.concat(parts)), { gaps: [{ from: 9.9, to: 100 }] })
    expect(session.status().range.to).toBeCloseTo(112, 0)
    const targets = { 2.5: 2, 8.5: 8, 50: 20, 103.5: 23, 110.5: 34 }
    for (const [time, second] of Object.entries(targets)) {
      const { runs } = await playAll(session, { position: Number(time) + DELAY }, 1)
      expect(firstSecond(runs[0]!), time).toBe(second)
      if (time === '50') expect(streamsOf(ffprobe, runs[0]!).video.from).toBeCloseTo(100 + DELAY, 1)
    }
  })
})

describe('formats', () => {
  it('begins a new run, with no hole, where size and shape change', async (context) => {
    const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
    const wide = tellingTime({ from: 3, length: 3, clock: 103, size: '160x96', more: ['-ac', '2'] })
    const stream = Buffer.concat([tellingTime({ length: 3, clock: 100, aspect: '4:3' }), wide])
    const { runs } = await playAll(await openFile(saved(stream), { ffmpeg: needTool(context, 'ffmpeg') }))
    const [before, after] = runs.map((run) => streamsOf(ffprobe, run))
    expect(runs.map(firstSecond)).toEqual([0, 3])
    expect(before!.video).toMatchObject({ width: 96, display_aspect_ratio: '4:3', frames: 75 })
    expect(after!.video).toMatchObject({ width: 160, display_aspect_ratio: '16:9', frames: 75 })
    expect(after!.video.from - before!.video.to).toBeCloseTo(0.04, 2)
    for (const { video, audio } of [before!, after!]) expect(Math.abs(audio.from - video.from)).toBeLessThan(0.06)
  })

  it('copies progressive H.264 untouched, and converts it when interlaced or when asked to', async () => {
    const h264 = (more = '') => saved(tellingTime({ length: 2, more: words(`-c:v libx264 -pix_fmt yuv420p${more}`) }))
    const pictures = (path: string) => ffmpeg('-i', path, ...words('-an -vsync passthrough -f md5 -')).toString()
    const progressive = h264()
    const session = await openFile(progressive)
    const { runs } = await playAll(session)
    expect(runs).toMatchObject([{ copied: true }])
    expect(pictures(runs[0]!.path)).toBe(pictures(progressive))
    expect((await playAll(session, { mayCopy: false })).runs).toMatchObject([{ copied: false }])
    expect((await playAll(await openFile(h264(' -flags +ildct')))).runs).toMatchObject([{ copied: false }])
  })

  it('plays the picture alone while the sound is missing', async () => {
    let packets = 0
    const stream = eachPacket(tellingTime({ length: 12 }), SOUND_PID, (packet) => {
      // About 45 packets carry a second of sound.
      if (++packets > 90 && packets < 360) packet.writeUInt16BE(0x1fff, 1)
    })
    const { runs } = await playAll(await openFile(saved(stream)))
    expect(runs.map(({ hasPicture, hasSound }) => [hasPicture, hasSound])).toEqual([
      [true, true],
      [true, false],
      [true, true],
    ])
  })

  it('says that a service is scrambled', async () => {
    const stream = tellingTime({ length: 2 })
    for (const pid of [VIDEO_PID, SOUND_PID]) eachPacket(stream, pid, (packet) => (packet[3]! |= 0x80))
    expect(await playAll(await openFile(saved(stream)))).toMatchObject({
      runs: [],
      status: { problem: { key: 'player.scrambled' } },
    })
  })

  it.skipIf(process.platform === 'win32')('names the cause when ffmpeg fails', async () => {
    const script = '#!/bin/sh\n[ "$1" = -version ] && exit\necho "Unknown encoder libx264" >&2\nexit 1\n'
    const lacking = saved(Buffer.from(script), 'ffmpeg')
    chmodSync(lacking, 0o755)
    const { status } = await playAll(await openFile(saved(tellingTime({ length: 2 })), { ffmpeg: lacking }))
    expect(status.problem).toEqual({ key: 'player.ffmpegFailed', params: { cause: 'Unknown encoder libx264' } })
  })
})

describe('sound', () => {
  /** Radio at 400 Hz, and a description at 1000 Hz whose packets ask for what `signal` gives for their time. */
  function described(signal: (seconds: number) => [fade: number, pan: number]) {
    const inputs = [...tone('0.4*sin(2*PI*400*t)|0.4*sin(2*PI*400*t)'), ...tone('0.2*sin(2*PI*1000*t)')]
    const main = ffmpeg(...inputs, ...words('-t 4 -map 0 -c:a mp2 -muxdelay 0.1 -f mpegts -'))
    const voice = ffmpeg(...inputs, ...words('-t 4 -map 1 -c:a mp2 -b:a 48k -f mp2 -'))
    const streams = [0, 3].map((type, index) => ({
      streamType: 3,
      pid: 0x100 + index,
      descriptors: [tables.languageDescriptor('eng', type)],
    }))
    const pmt = new SectionPacketiser(0x1000)
    eachPacket(main, 0x1000, (packet) =>
      packet.set(pmt.packets(tables.writePmt({ serviceId: 1, pcrPid: 0x100, streams }))),
    )

    // One frame of 144 bytes and 24 ms fills a packet, behind a header as IEC 62216 table 15 has it.
    const frames = Array.from({ length: voice.length / 144 }, (_, frame) => {
      const pts = Math.round((0.2 + frame * 0.024) * 90_000)
      const stamp = [0x21, pts >> 22, (pts >> 14) | 1, pts >> 7, (pts << 1) | 1]
      const descriptor = [0x8e, 0xf8, ...Buffer.from('DTGAD1'), ...signal(frame * 0.024)]
      const header = Buffer.alloc(44, 0xff)
      header.set([0x47, 0x41, 1, 0x10 | (frame & 15), 0, 0, 1, 0xc0, 0, 178, 0x80, 0x81, 31, ...stamp, ...descriptor])
      return Buffer.concat([header, voice.subarray(frame * 144, (frame + 1) * 144)])
    })
    const share = (index: number) => Math.floor((index / frames.length) * (main.length / 188)) * 188
    return saved(
      Buffer.concat(frames.flatMap((frame, index) => [main.subarray(share(index), share(index + 1)), frame])),
    )
  }

  it.for([true, false])('mixes in a description with its fade and pan (old ffmpeg: %s)', async (old, context) => {
    const path = described((seconds) => (seconds > 1.5 && seconds < 3 ? [40, 6] : [0, 0]))
    const options = old ? {} : { ffmpeg: needTool(context, 'ffmpeg') }
    const session = await openFile(path, { ...options, taste: { audioDescription: true } })
    const { runs, status } = await playAll(session)
    expect([runs.length, status.audioId, status.problem]).toEqual([1, '257', null])
    const level = toneIn(runs[0]!)
    const levels = (from: number) => [
      level(400, 0, from),
      level(400, 1, from),
      level(1000, 0, from),
      level(1000, 1, from),
    ]
    const near = (values: number[]) => values.map((value) => expect.closeTo(value, 1.7))
    expect(levels(1.125)).toEqual(near([0.4, 0.4, 0.2, 0.2]))
    // 40 steps of fade are 12 dB; 6 steps of pan take 6 dB from the left.
    expect(levels(1.625)).toEqual(near([0.1, 0.1, 0.1, 0.2]))
    expect(levels(3.125)).toEqual(near([0.4, 0.4, 0.2, 0.2]))

    const plain = toneIn((await playAll(session, { audioId: '256' })).runs[0]!)
    expect([plain(400, 0, 2), plain(1000, 0, 2)]).toEqual(near([0.4, 0]))
  })

  it('plays one language of dual mono, the left unless the other is chosen', async () => {
    const frames = ffmpeg(...tone('0.4*sin(2*PI*400*t)|0.4*sin(2*PI*1000*t)'), ...words('-t 2 -b:a 192k -f mp2 -'))
    for (let frame = 0; frame < frames.length; frame += 576) frames[frame + 3]! |= 0x80
    const session = await openFile(saved(ffmpeg('-i', saved(frames, 'in.mp2'), ...words('-c copy -f mpegts -'))))
    for (const secondChannel of [false, true]) {
      const { runs, status } = await playAll(session, { secondChannel })
      const level = toneIn(runs[0]!)
      expect(status.dualMono).toBe(true)
      for (const channel of [0, 1] as const) {
        expect([level(400, channel, 1) > 0.02, level(1000, channel, 1) > 0.02]).toEqual([!secondChannel, secondChannel])
      }
    }
  })
})

it('delivers nothing of a programme that the lock bars, until the PIN is given', async () => {
  const descriptors = [tables.parentalRatingDescriptor('GBR', 15)]
  const present = eitEvent({ eventId: 1, start: at('20:00'), duration: 60, title: 'Late', descriptors })
  const ids = { originalNetworkId: 1, transportStreamId: 1, serviceId: 1 }
  const eit = new SectionPacketiser(0x12).packets(tables.writePresentFollowing(ids, present, null)[0]!)
  const lock = await ParentalLock.open(scratchFolder(), () => {})
  const session = await openFile(saved(Buffer.concat([eit, tellingTime({ length: 2 })])), { lock })

  await lock.set('1234', 15)
  expect(await playAll(session)).toMatchObject({ runs: [], status: { lockedAt: 15, problem: null } })
  await lock.set('1234', 16)
  expect(await playAll(session)).toMatchObject({ runs: [{}], status: { lockedAt: null } })
  await lock.set('1234', 12)
  session.unlocked = true
  expect((await playAll(session)).runs).toHaveLength(1)
})
