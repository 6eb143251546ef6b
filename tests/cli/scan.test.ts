import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { runCli, startCli, startProgram } from '../support/cli'
import { needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'

test('scan finds a network from one line of a list, saves it, and writes an M3U that ffmpeg plays', async (context) => {
  const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
  const [line] = await startCli(['simulate', '--json', '--no-ffmpeg']).printed(/^\{.*\n/)
  const { satip, hdhomerun } = JSON.parse(line)
  const [data, list] = [scratchFolder(), join(scratchFolder(), 'scan-file')]
  writeFileSync(list, '# home\nT 506000000 8MHz\nT never\n')

  const first = await runCli([
    'scan',
    `satip://${satip.host}:${satip.port}`,
    '--tuners',
    '2',
    '--list',
    list,
    '--data',
    data,
    '--format',
    'm3u',
  ])
  expect(first.status).toBe(0)
  expect(first.stderr).toContain(`${list}, line 3: “T never”`)
  const addresses = first.stdout.match(/^rtsp:.*/gm)!
  expect(addresses).toHaveLength(14)
  // The picture's size comes with a key frame, once a second.
  const asked = [
    '-v',
    'quiet',
    '-analyzeduration',
    '3000000',
    '-show_entries',
    'stream=codec_type,width',
    '-of',
    'csv=p=0',
  ]
  const played = await startProgram(ffprobe, [...asked, addresses[4]!.replace('rtsp', 'satip')]).ended
  expect(played.stdout).toMatch(/^video,[1-9]/m)

  const second = await runCli([
    'scan',
    `hdhomerun://${hdhomerun.host}:${hdhomerun.port}`,
    '--list',
    list,
    '--data',
    data,
  ])
  const { channels } = JSON.parse(second.stdout)
  expect(channels).toHaveLength(14)
  expect(channels[4]).toMatchObject({ name: 'Velvet Reel', number: 5, serviceId: 105, multiplex: '554 MHz' })
  const saved = (name: string) => JSON.parse(readFileSync(join(data, name), 'utf8'))
  expect(saved('sources.json').sources).toMatchObject([{ kind: 'satip' }, { kind: 'hdhomerun' }])
  expect(saved('lineup.json').multiplexes).toMatchObject(Array(3).fill({ routes: [{}, {}] }))
})

test('scan tells wrong usage from failure', async () => {
  const results = await Promise.all(
    [['localhost'], ['--dry-run'], ['--dry-run', '--list', scratchFolder()]].map((args) => runCli(['scan', ...args])),
  )
  expect(results.map(({ status }) => status)).toEqual([2, 2, 1])
  expect(results[2]!.stderr).toMatch(/^nownext: Cannot read .*\n$/)
})
