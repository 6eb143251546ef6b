import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { sourceAt } from '@main/sources/address'
import { createSource } from '@main/sources/create-source'
import { identifySource } from '@main/sources/discovery'
import { findAdapters } from '@main/sources/local/adapters'
import { splitCommand } from '@main/sources/local/command-line'
import { LocalSource } from '@main/sources/local/local-source'
import { formatZapFile, type AerialTuning } from '@main/sources/local/zap-file'
import { readZapStatus } from '@main/sources/local/zap-status'
import { formatMessage } from '@shared/messages'
import { needCapture, needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'
import { at, tuneTo } from './receiving'
import { until } from './rtp-packets'

const SATELLITE = {
  system: 'dvbs2',
  frequency: 10_714_250_000,
  polarisation: 'v',
  symbolRate: 22e6,
  position: 2,
} as const

function script(body: string, name = 'tuner', folder = scratchFolder()) {
  writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 })
  return join(folder, name)
}

function command(program: string, args: string[] = ['{frequency}'], channels: string[] = []) {
  return createSource({ kind: 'command', id: 'c', name: 'Stick', tunerCount: 2, systems: [], program, args, channels })
}

async function outputOf(...request: Parameters<typeof tuneTo>) {
  const { bytes, losses } = await tuneTo(...request)
  await until(() => losses.length > 0)
  return { bytes: bytes(), text: bytes().toString(), cause: losses[0].message }
}

describe.runIf(process.platform !== 'win32')('a tuner command', () => {
  it('that takes no tuning has one multiplex, which comes through unchanged', async (context) => {
    const path = needCapture(context, 'streams/astra-two-services.ts')
    const source = createSource(await identifySource('command', `cat "${path}"`))
    const [tuning] = await source.listMultiplexes!()
    expect((await outputOf(source, tuning)).bytes.equals(readFileSync(path))).toBe(true)
  })

  it('gets its placeholders filled in, and the lowest free tuner number', async () => {
    const source = command('echo', ['{channel}', 'f={KHZ}', '{system}', '{bandwidth}', '{tuner}'])
    const tuning = { system: 'isdbt', frequency: 557_142_857, bandwidth: 6e6 } as const
    expect((await outputOf(source, tuning)).text).toBe('27 f=557143 isdbt 6000000 0\n')
    expect((await outputOf(source, tuning)).text).toMatch(/ 1\n$/)
    await expect(tuneTo(source, at(506))).rejects.toThrow('asks for “channel”, which 506 MHz does not have')
    expect(source.listMultiplexes).toBeUndefined()
  })

  it('gets a channel’s name as one argument, and only a name that the user listed', async () => {
    const name = 'a b; $(echo c) "{tuner}" *'
    const source = command('printf', ['[%s]', '{channel}'], [name])
    expect(await source.listMultiplexes!()).toEqual([{ system: 'named', name }])
    expect((await outputOf(source, { system: 'named', name })).text).toBe(`[${name}]`)
    await expect(tuneTo(source, { system: 'named', name: '--help' })).rejects.toThrow(/cannot receive/)
  })

  it.each([
    ['open: Permission denied', /no permission to use Stick/],
    ['ERROR Device or resource busy while opening', /Stick has no free tuner/],
    ['Cannot tune to the specified channel', /Stick finds no signal on 506 MHz/],
    ['\u001b[31mSomething odd\u001b[0m', /ended \(status 3\): Something odd$/],
    ['', /without saying why \(status 3\)/],
  ])('that ends with %j', async (words, cause) => {
    expect((await outputOf(command(script(`echo '${words}' >&2; exit 3`)), at(506))).cause).toMatch(cause)
  })

  it('that is missing, or no program, says so when typed and when tuned', async () => {
    const plain = join(scratchFolder(), 'plain')
    writeFileSync(plain, '')
    for (const [program, cause] of [
      ['nownext-no-such-tuner', /was not found/],
      [plain, /no permission to run/],
    ] as const) {
      await expect(identifySource('command', program)).rejects.toThrow(cause)
      await expect(tuneTo(command(program), at(506))).rejects.toThrow(cause)
    }
  })

  it('is ended with its children, even if they ignore the request', async () => {
    const { tuner, chunks, losses } = await tuneTo(command(script(`trap '' TERM; sleep 600 & echo $!; wait`)), at(506))
    await until(() => chunks.length > 0)
    const state = join('/proc', chunks[0].toString().trim(), 'stat')
    await tuner.close()
    await until(() => !existsSync(state) || / Z /.test(readFileSync(state, 'latin1')))
    expect(losses).toEqual([])
  })

  it('is not run by being typed, and cannot be named by an address', async () => {
    const trace = join(scratchFolder(), 'ran')
    const program = script(`touch ${trace}`)
    expect(await identifySource('command', `${program} {mhz}`)).toMatchObject({ program, args: ['{mhz}'] })
    expect(() => sourceAt(`command://${program}`)).toThrow(/not a kind of address/)
    expect(existsSync(trace)).toBe(false)
  })

  it('is cut into words at spaces outside quotes', async () => {
    expect(splitCommand(` "C:\\TV tools\\a.exe"\t--n='it "is"' "" '|' -`)).toEqual([
      'C:\\TV tools\\a.exe',
      '--n=it "is"',
      '',
      '|',
      '-',
    ])
    expect(() => splitCommand('a "b')).toThrow(/not closed/)
    expect(() => splitCommand('a | b')).toThrow(/not run by a shell/)
    await expect(identifySource('command', 'echo {freq}')).rejects.toThrow(/unknown placeholder, “freq”/)
  })
})

describe.runIf(process.platform !== 'win32')('a local adapter', () => {
  const config = { kind: 'local', id: 'l', name: 'Card', tunerCount: 1, adapter: 2, frontend: 1 } as const

  /** A stand-in for /dev/dvb, and a PATH with only these tools. */
  function computerWith(tools: Record<string, string>) {
    const folder = scratchFolder()
    mkdirSync(join(folder, 'adapter2'))
    for (const node of ['frontend1', 'demux0', 'dvr0']) writeFileSync(join(folder, 'adapter2', node), '')
    for (const [name, body] of Object.entries(tools)) script(`PATH='${process.env.PATH}'\n${body}`, name, folder)
    vi.stubEnv('PATH', folder)
    onTestFinished(() => void vi.unstubAllEnvs())
    return { folder, source: new LocalSource({ ...config, systems: [] }, folder) }
  }

  it('is listed with its name and systems, and with what it lacks', async () => {
    const report = `Device Some Demod (/dev/dvb/adapter2/frontend1) capabilities:\n     CAN_QAM_64
DVB API Version 5.11, Current v5 delivery system: DVBT\nSupported delivery systems: \n    [DVBT]\n     DVBT2\n     DVBC/ANNEX_A`
    const { folder, source } = computerWith({ 'dvb-fe-tool': `echo '${report}'` })
    const { found, problems } = await findAdapters(folder)
    expect(found).toMatchObject([{ name: 'Some Demod (adapter2/frontend1)', systems: ['dvbt', 'dvbt2', 'dvbc'] }])
    expect(problems.map((problem) => formatMessage(problem))).toEqual([expect.stringMatching(/need dvbv5-zap/)])
    await expect(tuneTo(source, at(506))).rejects.toThrow(/need dvbv5-zap/)
    await expect(tuneTo(new LocalSource({ ...config, adapter: 3, systems: [] }, folder), at(506))).rejects.toThrow(
      /not there/,
    )
  })

  it('runs dvbv5-zap for the whole multiplex, reports its signal, and removes its file', async () => {
    const { source } = computerWith({
      'dvbv5-zap': `echo 'Lock   (0x1f) Signal= 80.00% C/N= 15.00dB' >&2; echo "$*"; exec sleep 600`,
    })
    const { tuner, bytes } = await tuneTo(source, SATELLITE)
    await until(() => bytes().length > 0 && tuner.signal()?.strength)
    expect(tuner.signal()).toEqual({ locked: true, strength: 0.8, quality: 0.5 })
    const [, file] = /^-a 2 -f 1 -d 0 -S 1 -c (\S+) -I DVBV5 -P -r -o - multiplex\n$/.exec(bytes().toString())!
    expect(readFileSync(file, 'utf8')).toContain('FREQUENCY = 10714250\n')
    await tuner.close()
    expect(existsSync(file)).toBe(false)
  })

  it.each([
    ['(0x00) Signal= -90.00dBm', { locked: false, strength: 0, quality: null }],
    ['Carrier(0x03) Quality= Poor Signal= -45.50dBm', { locked: false, strength: 0.5, quality: 0.3 }],
    ['tuning to 506000000 Hz', null],
  ])('reads %j', (line, signal) => expect(readZapStatus(line)).toEqual(signal))
})

describe('dvb-format-convert reads the tuning file for', () => {
  const terrestrial = {
    modulation: '256qam',
    codeRate: '3/5',
    transmissionMode: '32k',
    guardInterval: '19/256',
  } as const

  it.for([
    [at(506), 'T 506000000 8MHz AUTO AUTO AUTO AUTO AUTO AUTO'],
    [{ ...at(506), ...terrestrial, system: 'dvbt2', plp: 1 }, 'T2 506000000 8MHz 3/5 AUTO QAM256 32k 19/256 AUTO 1'],
    [{ ...SATELLITE, system: 'dvbs', codeRate: '5/6' }, 'S 10714250 V 22000000 5/6'],
    [{ ...SATELLITE, modulation: '16apsk', rollOff: '0.25', plp: 3 }, 'S2 10714250 V 22000000 AUTO 25 16APSK 3'],
    [
      { system: 'dvbc', frequency: 346e6, symbolRate: 6_875_000, modulation: '64qam' },
      'C 346000000 6875000 AUTO QAM64',
    ],
    [SATELLITE, 'S2 10714250 V 22000000 AUTO AUTO 8PSK -1'],
    [{ system: 'atsc', frequency: 57e6 }, 'A 57000000 8VSB'],
    [{ system: 'isdbt', frequency: 557_142_857, bandwidth: 6e6 }, null],
  ] as [AerialTuning, string | null][])('%j', ([tuning, legacyLine], context) => {
    const tool = needTool(context, 'dvb-format-convert', 'dvb-tools')
    const [input, output] = [join(scratchFolder(), 'in.conf'), join(scratchFolder(), 'out.conf')]
    const convert = (format: string) => {
      execFileSync(tool, ['-I', 'DVBV5', '-O', format, input, output], { stdio: 'pipe' })
      return readFileSync(output, 'utf8')
    }
    const lines = (text: string) => text.split('\n').filter(Boolean).sort()
    writeFileSync(input, formatZapFile(tuning))
    // It writes back every key and value that it understood, and adds its defaults.
    expect(lines(convert('DVBV5'))).toEqual(expect.arrayContaining(lines(formatZapFile(tuning))))
    if (legacyLine) expect(convert('CHANNEL')).toContain(legacyLine)
  })
})
