import { spawnSync } from 'node:child_process'
import { createReadStream, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { encodeFrame } from '@main/simulator/hdhomerun/frames'
import { createSource } from '@main/sources/create-source'
import { commandLine } from '../../scripts/build.mjs'
import { demoBroadcast, saveStream, tuneIn } from '../simulator/support/air'
import { at, decode, tuneTo, webServer } from '../sources/receiving'
import { until } from '../sources/rtp-packets'
import { runCli, startCli, startProgram } from '../support/cli'
import { needCapture, needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'

const namesIn = (guide: string) => JSON.parse(guide).services.map(({ name }: { name: string }) => name)

test('discover finds the simulator, and record gets a service from its faulty HDHomeRun', async (context) => {
  const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
  const simulator = startCli(['simulate', '--json', '--no-ffmpeg', '--quirk', 'no-rtp'])
  const { satip, hdhomerun, discoveryTargets, addresses } = JSON.parse((await simulator.printed(/^\{.*\}\n/))[0])
  const out = join(scratchFolder(), 'film.ts')
  const [listed, json] = await Promise.all([
    runCli(['discover', '--target', discoveryTargets]),
    runCli(['discover', '--json'], { env: { NOWNEXT_DISCOVERY_TARGETS: `127.0.0.1:${satip.ssdpPort}` } }),
  ])
  const recorded = await runCli(['record', addresses[1].hdhomerun, '--service', '105', '--duration', '5', '--out', out])
  expect(listed.stdout).toContain(`hdhomerun://127.0.0.1:${hdhomerun.port}\tHDHomeRun 1200000D\t2\tdvbt\n`)
  expect(listed.stdout).toContain(`satip://127.0.0.1:${satip.port}\tSimulated SAT>IP server\t2\tdvbt\n`)
  expect(JSON.parse(json.stdout).found[0]).toMatchObject({ kind: 'satip', port: satip.port })
  expect(recorded).toMatchObject({ status: 0 })
  expect((await startProgram(ffprobe, [out]).ended).stderr).toMatch(/Velvet Reel[^]*Video: h264/)
  expect(await runCli(['discover', '--target', 'box'])).toMatchObject({ status: 2, stdout: '' })
})

test('simulate --stdout serves as a tuner command', async () => {
  const args = [commandLine, 'simulate', '--no-ffmpeg', '--stdout', '{frequency}']
  const config = { kind: 'command', id: 'c', name: 'Demo', tunerCount: 2, program: process.execPath, args } as const
  const source = createSource({ ...config, channels: [], systems: [] })
  const [onAir, empty] = [await tuneTo(source, at(618)), await tuneTo(source, at(626))]
  await until(() => decode(onAir.bytes()).programs() && empty.losses.length > 0)
  expect([decode(onAir.bytes()).transportStreamId(), empty.losses[0].detail.key]).toEqual([3, 'source.noLock'])
})

test('a real capture gives the same over HTTP as from its file', async (context) => {
  const path = needCapture(context, 'streams/uk-news-mpeg2.ts')
  const server = await webServer((_, response) => createReadStream(path).pipe(response))
  const { serviceId } = decode(readFileSync(path)).programs()![0]
  const record = async (source: string) => {
    const out = join(scratchFolder(), 'out.ts')
    expect(await runCli(['record', source, '--service', String(serviceId), '--out', out])).toMatchObject({ status: 0 })
    return readFileSync(out)
  }
  const [fromFile, overHttp] = await Promise.all([record(path), record(`http://${server}/news.ts`)])
  expect(overHttp.equals(fromFile)).toBe(true)
})

/** The PAT, and the SDT of this multiplex only, so that its services tell which multiplex was received. */
function actualTablesOf(bytes: Buffer) {
  const packets = Array.from({ length: bytes.length / 188 }, (_, index) =>
    bytes.subarray(index * 188, (index + 1) * 188),
  )
  let tableId = 0
  return Buffer.concat(packets.filter((packet) => (tableId = packet[1] & 0x40 ? packet[5] : tableId) !== 0x46))
}

const ISOLATED = ['--map-root-user', '--net']
const CABLE = ['link', 'add', 'v0', 'type', 'veth', 'peer', 'name', 'v1']
const WITH_IP = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin:/sbin` }

/** Runs nownext where the only network is a cable between two virtual interfaces, beside network-peer.mjs. */
function runInOwnNetwork(args: string[]) {
  const steps = [
    CABLE.join(' '),
    'addr add 10.9.8.7/24 broadcast + dev v0',
    ...['lo', 'v0', 'v1'].map((name) => `link set ${name} up`),
  ]
  const setUp = `${steps.map((step) => `ip ${step}`).join(' && ')} && unset NOWNEXT_DISCOVERY_TARGETS && exec "$@"`

  const { broadcast } = demoBroadcast(0)
  const streams = [554, 618].map((megahertz) =>
    saveStream(actualTablesOf(tuneIn(broadcast, at(megahertz), [0, 17])({ from: 0, to: 4000 }))),
  )
  const reply = encodeFrame(3, [
    [1, Buffer.of(0, 0, 0, 1)],
    [2, Buffer.from('1200000d', 'hex')],
  ])
  const peer = [
    process.execPath,
    join(import.meta.dirname, 'network-peer.mjs'),
    '10.9.8.7',
    reply.toString('hex'),
    ...streams,
  ]
  return startProgram(
    'unshare',
    [...ISOLATED, 'sh', '-c', setUp, 'sh', ...peer, process.execPath, commandLine, ...args],
    { env: WITH_IP },
  ).ended
}

test('in a network of its own, discover uses multicast and broadcast, and guide gets one group of two', async ({
  skip,
}) => {
  const allowed = spawnSync('unshare', [...ISOLATED, 'ip', ...CABLE], { env: WITH_IP }).status === 0
  skip(!allowed, 'needs network namespaces: install iproute2, and run as root or allow unprivileged user namespaces')
  const [discovered, ...guides] = await Promise.all([
    runInOwnNetwork(['discover']),
    runInOwnNetwork(['guide', 'udp://@239.1.1.1:1234?localaddr=10.9.8.7', '--duration', '5']),
    runInOwnNetwork(['guide', 'udp://10.9.8.7@239.1.1.1:1234?localaddr=10.9.8.7', '--duration', '5']),
  ])
  expect(discovered.stdout).toContain('satip://10.9.8.7:554\tLoft\t4\tdvbs,dvbs2\n')
  // It is listed although it has no control port.
  expect(discovered.stdout).toContain('hdhomerun://10.9.8.7:65001\tHDHomeRun 1200000D\t1\t?\n')
  expect(discovered.stderr).toContain('10.9.8.7:65001 refused the connection')
  const services = ['Fernway Nature', 'Floodlit Sport', 'Velvet Reel', 'Wigglewood']
  expect(guides.map(({ stdout }) => namesIn(stdout))).toEqual([services, services])
})
