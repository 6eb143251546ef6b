import { randomInt } from 'node:crypto'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import type { Quirk } from '@main/simulator/quirks'
import { createSource } from '@main/sources/create-source'
import { identifySource } from '@main/sources/discovery'
import { at, simulatorWith, tuneTo } from '../sources/receiving'
import { until } from '../sources/rtp-packets'
import { startProgram } from '../support/cli'
import { needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'

/** Long enough for the tables and a key frame. */
const BRIEFLY = ['-analyzeduration', '2000000']

/** The vendor's client knows no port but 65001, so each test takes a loopback address of its own. */
async function vendorClient(context: Parameters<typeof needTool>[0], quirks: Quirk[] = []) {
  const tool = needTool(context, 'hdhomerun_config', 'hdhomerun-config')
  const host = `127.${randomInt(1, 255)}.${randomInt(256)}.${randomInt(1, 255)}`
  await simulatorWith(quirks, { hdhomerunAt: { host, port: 65_001 } })
  const say = async (...args: string[]) => {
    const { stdout, stderr } = await startProgram(tool, args).ended
    return (stdout + stderr).trim()
  }
  return { tool, host, say, ask: (...args: string[]) => say(host, ...args) }
}

describe.runIf(process.platform === 'linux')('hdhomerun_config', () => {
  it('finds the simulator, tunes it, and saves a filtered stream that ffprobe reads', async (context) => {
    const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
    const { tool, host, say, ask } = await vendorClient(context)
    expect(await say('discover', host)).toBe(`hdhomerun device 1200000D found at ${host}`)
    expect(await ask('get', '/sys/model')).toBe('hdhomerun3_dvbt')
    expect(await ask('get', '/tuner2/status')).toBe('ERROR: unknown getset variable')
    await ask('set', '/tuner1/channel', 'auto:554000000')
    expect(await ask('get', '/tuner1/status')).toMatch(/^ch=auto:554000000 lock=t8qam64 ss=83 /)
    // Long enough for a length of two bytes.
    const filter = [
      '0x0000-0x0011',
      '0x01f4-0x01f7',
      ...Array.from({ length: 10 }, (_, n) => `0x1${n}00-0x1${n}01`),
    ].join(' ')
    await ask('set', '/tuner1/filter', filter)
    expect(await ask('get', '/tuner1/filter')).toBe(filter)

    const file = join(scratchFolder(), 'saved.ts')
    const saving = startProgram(tool, [host, 'save', '/tuner1', file])
    await saving.printed(/\.{3}/)
    await until(() => existsSync(file) && readFileSync(file).includes('Velvet Reel'))
    saving.child.kill('SIGINT')
    expect((await saving.ended).stderr).toMatch(
      / 0 overflow errors, 0 network errors, 0 transport errors, 0 sequence errors/,
    )
    expect((await startProgram(ffprobe, [file]).ended).stderr).toMatch(/Velvet Reel[^]*0x1f5\]: Video: h264/)
  })

  it('and NowNext respect each other’s locks', async (context) => {
    const { host, ask } = await vendorClient(context)
    await ask('set', '/tuner0/lockkey', '1234')
    const { tuner } = await tuneTo(createSource(await identifySource('hdhomerun', host)), at(506), [0])
    expect(await ask('set', '/tuner1/channel', 'none')).toMatch(/^ERROR: resource locked by 127\./)
    await tuner.close()
    expect(await ask('get', '/tuner1/lockkey')).toBe('none')
    expect(await ask('set', '/tuner0/channel', 'auto:506000000')).toMatch(/locked/)
    expect(await ask('key', '1234', 'set', '/tuner0/channel', 'auto:506000000')).toBe('')
  })

  it('gets a lock from explicit-modulation only by naming it', async (context) => {
    const { ask } = await vendorClient(context, ['explicit-modulation'])
    await ask('set', '/tuner0/channel', 'auto:506000000')
    expect(await ask('get', '/tuner0/status')).toContain('lock=none ss=83')
    await ask('set', '/tuner0/channel', 't8qam64:506000000')
    expect(await ask('get', '/tuner0/status')).toContain('lock=t8qam64')
  })
})

it('ffprobe plays the simulator over interleaved TCP, and over both kinds of HTTP', async (context) => {
  const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
  const { satip, hdhomerun } = await simulatorWith(['mixed-replies'])
  const query = '?freq=554&bw=8&msys=dvbt&pids=0,500,501'
  const inputs = [
    ['-rtsp_transport', 'tcp', `satip://127.0.0.1:${satip.port}/${query}`],
    [`http://127.0.0.1:${satip.httpPort}/${query}`],
    [`http://127.0.0.1:${hdhomerun.httpPort}/auto/ch554000000`],
  ]
  const results = await Promise.all(inputs.map((input) => startProgram(ffprobe, [...BRIEFLY, ...input]).ended))
  expect(results.map(({ stderr }) => stderr)).toEqual(
    inputs.map(() => expect.stringMatching(/Program 105[^]*Video: h264/)),
  )
})
