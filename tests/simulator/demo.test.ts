import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { startDemo } from '@main/simulator/demo'
import { loadEpoch } from '@main/simulator/epoch'
import { expect, onTestFinished, test, vi } from 'vitest'
import { needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'
import { setEpoch } from './support/air'
import { run, stretchesInPicture } from './support/picture'
import { pidsIn, setUp } from './support/rtsp'

async function start(options: Partial<Parameters<typeof startDemo>[0]> = {}) {
  const demo = await startDemo({ folder: options.folder ?? scratchFolder(), ffmpeg: null, ...options })
  onTestFinished(() => demo.close())
  return demo
}

const urlOf = (port: number, megahertz: number, pids = 'all') =>
  `satip://127.0.0.1:${port}/?freq=${megahertz}&bw=8&msys=dvbt&pids=${pids}`

interface ProbedProgram {
  tags: { service_name: string }
  streams: { codec_name: string; tags?: { language?: string } }[]
}

test('ffprobe’s SAT>IP client finds every service with its streams', async (context) => {
  const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
  const probe = async (index: number) => {
    const { port, multiplexes } = await start()
    const url = urlOf(port, (multiplexes[index] as { frequency: number }).frequency / 1e6)
    // By itself ffprobe may be done before the SDT, which comes once a second.
    const readOn = ['-count_packets', '-read_intervals', '%+3']
    const { stdout } = await run(ffprobe, ['-v', 'quiet', ...readOn, '-show_programs', '-of', 'json', url])
    return (JSON.parse(stdout).programs as ProbedProgram[]).map(({ tags, streams }) => {
      const kinds = streams.map((stream) => stream.tags?.language ?? stream.codec_name)
      return `${tags.service_name}: ${kinds.join(' ')}`
    })
  }
  expect(await Promise.all([0, 1, 2].map(probe))).toEqual([
    [
      'Two Minutes: h264 eng',
      'Harbourlight One: h264 eng',
      'Harbourlight Two: h264 eng',
      'Meridiem News: h264 eng',
      'Radio Larkfield: eng',
    ],
    ['Velvet Reel: h264 eng deu', 'Floodlit Sport: h264 eng', 'Wigglewood: h264 eng', 'Fernway Nature: h264 eng'],
    [
      'Saffron & Spade: h264 eng',
      'Foglamp Crime: h264 eng',
      'Chortlebox: h264 eng',
      'Canal Étincelle: h264 eng fra',
      'Orbitarium: h264 eng',
    ],
  ])
})

test('ffmpeg’s SAT>IP client records the programme that is really on the air', async (context) => {
  const ffmpeg = needTool(context, 'ffmpeg')
  const folder = scratchFolder()
  setEpoch(folder, Math.floor(Date.now() / 1000) * 1000 - 50_000)
  const { port } = await start({ folder, ffmpeg })
  const file = join(folder, 'live.ts')
  await run(ffmpeg, ['-i', urlOf(port, 506, '0,100,101,102'), '-map', '0:v', '-c', 'copy', '-frames', '75', file])
  expect(await stretchesInPicture(ffmpeg, file)).toMatchObject([{ title: 'Fashionably Late', frames: 75 }])
})

test('broadcasts while ffmpeg hangs, and leaves no ffmpeg behind', async () => {
  const folder = scratchFolder()
  const [ffmpeg, pidFile] = [join(folder, 'ffmpeg'), join(folder, 'pid')]
  writeFileSync(ffmpeg, `#!/bin/sh\ntrap '' TERM\necho $$ > "${pidFile}"\nexec sleep 100\n`, { mode: 0o755 })
  const demo = await start({ folder, ffmpeg })
  const session = await setUp(demo.port, '?freq=506&bw=8&msys=dvbt&pids=18,101,102')
  await session.send('PLAY')
  await vi.waitFor(() => expect([existsSync(pidFile), pidsIn(session.rtp)]).toEqual([true, [18, 101, 102]]), 30_000)

  const isRunning = () => process.kill(Number(readFileSync(pidFile, 'utf8')), 0)
  expect(isRunning()).toBe(true)
  await demo.close()
  expect(isRunning).toThrow('ESRCH')
})

test('names a port that is taken and a folder that cannot be made', async () => {
  const { port } = await start()
  await expect(start({ port })).rejects.toThrow(`cannot listen on port ${port}`)
  const file = join(scratchFolder(), 'file')
  writeFileSync(file, '')
  await expect(start({ folder: join(file, 'demo') })).rejects.toThrow(join(file, 'demo'))
})

test('the epoch is kept, begins again if damaged, and is left alone if newer', async () => {
  const folder = scratchFolder()
  const path = join(folder, 'epoch.json')
  expect(await loadEpoch(folder, 5_000_900)).toBe(5_000_000)
  expect(await loadEpoch(folder, 7_000_000)).toBe(5_000_000)
  writeFileSync(path, '{"version":1,"ep')
  expect(await loadEpoch(folder, 8_000_000)).toBe(8_000_000)
  writeFileSync(path, '{"version":2}')
  await expect(loadEpoch(folder, 9_000_000)).rejects.toThrow('newer')
  expect(readFileSync(path, 'utf8')).toBe('{"version":2}')
})
