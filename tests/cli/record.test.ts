import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { SectionPacketiser } from '@main/mpeg/section-writer'
import { writeEitSection } from '@main/simulator/tables'
import { describe, expect, test } from 'vitest'
import { commandLine } from '../../scripts/build.mjs'
import { runCli, startCli, startProgram } from '../support/cli'
import { needCapture, needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'
import { at, eitEvent, ScriptedMultiplex, stretchesIn, type ServiceScript } from '../support/scripted'

function packetsByPid(path: string) {
  const bytes = readFileSync(path)
  const byPid = new Map<number, Buffer[]>()
  for (let offset = 0; offset + 188 <= bytes.length; offset += 188) {
    const pid = bytes.readUInt16BE(offset + 1) & 0x1fff
    if (!byPid.has(pid)) byPid.set(pid, [])
    byPid.get(pid)!.push(bytes.subarray(offset, offset + 188))
  }
  return byPid
}

async function record(source: string, serviceId: number, ...more: string[]) {
  const out = join(scratchFolder(), 'out.ts')
  const run = await runCli(['record', source, '--service', `${serviceId}`, '--out', out, '--json', ...more])
  const result = run.stdout ? JSON.parse(run.stdout) : null
  return { ...run, out, result, log: result?.log.map(({ message }: { message: string }) => message).join(' ') }
}

function scripted(script: Partial<ServiceScript>, keep: (time: number) => boolean = () => true) {
  const path = join(scratchFolder(), 'capture.ts')
  const multiplex = new ScriptedMultiplex(1, [{ serviceId: 1, ...script }, { serviceId: 2 }])
  const slices = Array.from({ length: 360 }, (_, index) => at('20:00') + index * 500)
  writeFileSync(
    path,
    Buffer.concat(
      slices
        .map((time) => [time, multiplex.slice(time)] as const)
        .flatMap(([time, bytes]) => (keep(time) ? [bytes] : [])),
    ),
  )
  return path
}

describe('from real captures', () => {
  test('one service of two, with its packets unchanged and its own tables', async (context) => {
    const capture = needCapture(context, 'streams/astra-two-services.ts')
    const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
    const { out, result } = await record(capture, 8810)
    expect(result.status).toBe('complete')

    const [sent, kept] = [packetsByPid(capture), packetsByPid(out)]
    for (const pid of [1010, 1021, 1043]) {
      expect(Buffer.concat(kept.get(pid) ?? []).equals(Buffer.concat(sent.get(pid) ?? [])), `PID ${pid}`).toBe(true)
    }
    expect(kept.get(1010)!.length).toBeGreaterThan(5000)
    expect([210, 221, 222, 242, 243].filter((pid) => kept.has(pid))).toEqual([])
    // Behind the one entry and its CRC, nothing of the broadcast's longer PAT is left.
    expect(new Set(kept.get(0)![0]!.subarray(21))).toEqual(new Set([0xff]))

    const { programs } = JSON.parse(
      execFileSync(ffprobe, ['-v', 'quiet', '-of', 'json', '-show_programs', out], { encoding: 'utf8' }),
    )
    expect(programs).toMatchObject([
      {
        program_id: 8810,
        tags: { service_name: 'CNEWS' },
        streams: ['h264', 'ac3', 'dvb_subtitle'].map((codec_name) => ({ codec_name })),
      },
    ])
    const { services, events } = JSON.parse((await runCli(['guide', out])).stdout)
    expect(services).toMatchObject([{ serviceId: 8810, name: 'CNEWS' }])
    expect(events).toMatchObject([{ serviceId: 8810, title: 'LA NEWSROOM' }, { serviceId: 8810 }])
  })

  test('every audio and subtitle stream is kept, and a pipe gives the same file', async (context) => {
    const capture = needCapture(context, 'streams/france-arte-h264.ts')
    const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
    const media = (path: string) =>
      JSON.parse(execFileSync(ffprobe, ['-v', 'quiet', '-of', 'json', '-show_programs', path], { encoding: 'utf8' }))
        .programs.find(({ program_id }: { program_id: number }) => program_id === 1031)
        .streams.filter(({ codec_type }: { codec_type: string }) => /video|audio|subtitle/.test(codec_type))
        .map(({ id }: { id: string }) => id)
    const { out } = await record(capture, 1031)
    expect(media(out)).toEqual(media(capture))
    expect(media(out)).toHaveLength(8)

    const piped = join(scratchFolder(), 'piped.ts')
    await runCli(['record', '-', '--service', '1031', '--out', piped], { input: readFileSync(capture) })
    expect(readFileSync(piped).equals(readFileSync(out))).toBe(true)
  })
})

describe('from scripted captures', () => {
  test('a capture with no clock, and a guide for other services only, takes its date from that', async (context) => {
    const bytes = readFileSync(needCapture(context, 'streams/astra-two-services.ts'))
    const packets = Array.from({ length: bytes.length / 188 }, (_, index) =>
      bytes.subarray(index * 188, index * 188 + 188),
    )
    const other = { originalNetworkId: 1, transportStreamId: 7, serviceId: 7 }
    const event = eitEvent({ eventId: 1, title: 'Film', start: at('20:00'), duration: 60 })
    const eit = new SectionPacketiser(0x12).packets(writeEitSection(other, { tableId: 0x4f }, [event]))
    const path = join(scratchFolder(), 'capture.ts')
    writeFileSync(path, Buffer.concat([eit, ...packets.filter((packet) => (packet.readUInt16BE(1) & 0x1fff) !== 0x12)]))
    const { result } = await record(path, 8810)
    expect(result.log[0].time).toBe(new Date(at('20:01')).toISOString())
  })

  test('a named pipe, which can be read only once, gives the same file', async (context) => {
    const capture = needCapture(context, 'streams/astra-two-services.ts')
    const pipe = join(scratchFolder(), 'pipe')
    execFileSync(needTool(context, 'mkfifo', 'coreutils'), [pipe])
    const [piped, plain] = await Promise.all([
      record(pipe, 8810),
      record(capture, 8810),
      writeFile(pipe, readFileSync(capture)),
    ])
    expect(readFileSync(piped.out).equals(readFileSync(plain.out))).toBe(true)
  })

  test('--duration counts on the capture’s own clock', async () => {
    const { out, result } = await record(scripted({}), 1, '--duration', '30')
    expect(result).toMatchObject({ status: 'complete', programme: [{ from: 0, to: expect.closeTo(30, -0.5) }] })
    expect(stretchesIn(out)).toEqual([{ from: at('20:00'), to: at('20:00:30') }])
  })

  test('a PMT that swaps its PIDs every minute is followed within one file', async () => {
    const { out, result } = await record(scripted({ videoPid: (time) => 0x200 + (Math.floor(time / 60_000) % 2) }), 1)
    expect(result.status).toBe('complete')
    expect(stretchesIn(out)).toEqual([{ from: at('20:00'), to: at('20:03') }])
    const versions = packetsByPid(out)
      .get(0x1001)!
      .map((packet) => (packet[10]! >> 1) & 31)
    expect([...new Set(versions)]).toEqual([0, 1, 2])
  })

  test('a PMT on a PID that DVB reserves is moved to a free one', async () => {
    const { out } = await record(scripted({ pmtPid: 0x10 }), 1)
    expect([...packetsByPid(out).keys()].sort((a, b) => a - b)).toEqual([0, 0x11, 0x14, 0x20, 0x104])
    expect(stretchesIn(out)).toEqual([{ from: at('20:00'), to: at('20:03') }])
  })

  const inSecondMinute = (time: number) => time >= at('20:01') && time < at('20:01:30')

  test('a gap is measured, and makes the recording partial', async () => {
    const { result, log } = await record(
      scripted({}, (time) => !inSecondMinute(time)),
      1,
    )
    expect(result).toMatchObject({ status: 'partial', duration: expect.closeTo(180, -1) })
    expect(log).toMatch(/Nothing was received for (29|30|31) s/)
  })

  test('lost packets are counted', async () => {
    const { result } = await record(scripted({ lost: (time) => inSecondMinute(time) && time % 10_000 === 0 }), 1)
    expect(result).toMatchObject({ status: 'partial', health: { lostPackets: 3, gaps: [] } })
  })

  test('scrambled time is counted, and a wholly scrambled service fails but is kept', async () => {
    const { result } = await record(scripted({ scrambled: inSecondMinute }), 1)
    expect(result).toMatchObject({ status: 'partial', health: { scrambledSeconds: 30 } })
    const all = await record(scripted({ scrambled: () => true }), 1)
    expect([all.status, all.result.status, existsSync(all.out)]).toEqual([1, 'failed', true])
    expect(all.stderr).toMatch(/does not descramble/)
  })

  test('a disk that takes no more ends the recording cleanly', async (context) => {
    const out = join(scratchFolder(), 'out.ts')
    const args = [process.execPath, commandLine, 'record', scripted({}), '--service', '1', '--out', out, '--json']
    const { status, stdout, stderr } = await startProgram(needTool(context, 'bash'), [
      '-c',
      'ulimit -f 100; exec "$@"',
      '-',
      ...args,
    ]).ended
    expect([status, JSON.parse(stdout).status]).toEqual([1, 'partial'])
    expect(stderr).toMatch(/^nownext: Cannot write to .*as large as this disk allows.*\n$/)
    expect(statSync(out).size).toBe(Math.floor(102_400 / 188) * 188)
    expect(JSON.parse(readFileSync(`${out}.json`, 'utf8')).status).toBe('partial')
  })
})

test('from the demo’s SAT>IP server', async (context) => {
  const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
  const [address] = await startCli(['simulate', '--port', '0', '--data', scratchFolder()]).printed(/satip:\/\/\S+/)
  const { out, result } = await record(address!, 101, '--duration', '4')
  expect(result.status).not.toBe('failed')
  const { programs } = JSON.parse(
    execFileSync(ffprobe, ['-v', 'quiet', '-of', 'json', '-show_programs', out], { encoding: 'utf8' }),
  )
  expect(programs).toMatchObject([
    { program_id: 101, streams: expect.arrayContaining([expect.objectContaining({ codec_type: 'video' })]) },
  ])

  const endless = startCli(['record', address!, '--service', '101', '--out', join(scratchFolder(), 'endless.ts')])
  await new Promise((resolve) =>
    endless.child.stderr.on('data', (said) => `${said}`.includes('began') && resolve(said)),
  )
  endless.child.kill('SIGINT')
  expect((await endless.ended).stderr.match(/Recording began/g)).toHaveLength(1)
})

describe('bad input', () => {
  const file = (content: string | Uint8Array) => {
    const path = join(scratchFolder(), 'input.ts')
    writeFileSync(path, content)
    return path
  }

  test.for<[string, () => [string, number, ...string[]], RegExp]>([
    ['a missing file', () => ['/no/such.ts', 1], /does not exist/],
    ['an empty file', () => [file(''), 1], /is empty/],
    ['text', () => [file('Good evening.\n'.repeat(999)), 1], /not a transport stream/],
    [
      'less than a packet',
      () => [file(readFileSync(scripted({})).subarray(0, 100)), 1],
      /ends before its first whole packet/,
    ],
    ['an unknown service', () => [scripted({}), 9], /no service 9\. It has: 1, 2/],
    ['an unknown event', () => [scripted({}), 1, '--event', '5'], /no event 5/],
    ['a server that is not there', () => ['satip://127.0.0.1:1/?freq=506&msys=dvbt&bw=8', 1], /127\.0\.0\.1.*refuse/],
  ])('%s gets one line with the cause, and leaves no file', async ([, input, cause]) => {
    const { status, stderr, out } = await record(...input())
    expect([status, stderr.trimEnd().split('\n')]).toEqual([1, [expect.stringMatching(cause)]])
    expect(readdirSync(join(out, '..'))).toEqual([])
  })

  test('a file cut in mid-packet is recorded up to there', async () => {
    const { result } = await record(file(readFileSync(scripted({})).subarray(0, 100_001)), 1)
    expect(result.duration).toBeGreaterThan(30)
  })

  test('an existing file is not overwritten, and an impossible folder is named', async () => {
    const taken = file('precious')
    const into = (out: string) => runCli(['record', scripted({}), '--service', '1', '--out', out])
    expect(await into(taken)).toMatchObject({ status: 1, stderr: expect.stringMatching(/already exists/) })
    expect(await into(join(taken, 'x.ts'))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/a file has that name/),
    })
    expect(readFileSync(taken, 'utf8')).toBe('precious')
  })

  test('wrong usage exits with 2', async () => {
    expect((await runCli(['record', 'x.ts', '--service', 'one', '--out', 'y.ts'])).status).toBe(2)
  })
})
