import { once } from 'node:events'
import { rmSync } from 'node:fs'
import { mkdtemp } from 'node:fs/promises'
import { isIPv4 } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { message, UserError } from '@shared/messages'
import type { Tuning } from '@shared/tuning'
import { InvalidArgumentError, Option, type Command } from 'commander'
import { findFfmpeg } from '../media/find-ffmpeg'
import { goOnAir } from '../simulator/demo'
import { demoNetwork } from '../simulator/guide/network'
import { multiplexAt } from '../simulator/playout/demo-broadcast'
import { pumpInto } from '../simulator/pump'
import { QUIRKS, startingSlowly, type Quirk } from '../simulator/quirks'
import { startSimulator, type Simulator, type SimulatorOptions } from '../simulator/simulator'
import { formatEndpoint, type Endpoint } from '../sources/network'
import { formatPids, formatTuningQuery } from '../sources/satip/query'
import { parsePort } from './arguments'
import { interruptSignal } from './interrupt'
import { printLine, standardOutput, tell } from './output'

interface Options {
  port?: number
  hdhomerun?: Endpoint
  data?: string
  quirk?: Quirk[]
  stdout?: Tuning
  ffmpeg: boolean
  json?: boolean
}

function addQuirk(text: string, earlier: Quirk[] = []): Quirk[] {
  const names = Object.keys(QUIRKS) as Quirk[]
  const quirk = names.find((name) => name === text.toLowerCase())
  if (!quirk) throw new InvalidArgumentError(`Give one of: ${names.join(', ')}.`)
  return [...earlier, quirk]
}

function parseLoopbackEndpoint(text: string): Endpoint {
  const [, host = '127.0.0.1', port = ''] = /^(?:(.*):)?(.*)$/.exec(text) ?? []
  if (!isIPv4(host) || !host.startsWith('127.')) throw new InvalidArgumentError('Give an address that begins with 127.')
  return { host, port: parsePort(port) }
}

function parseFrequency(text: string): Tuning {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError('Give a frequency in Hz or MHz.')
  return { system: 'dvbt', frequency: Math.round(Number(text) * (Number(text) < 100_000 ? 1e6 : 1)), bandwidth: 8e6 }
}

async function temporaryFolder(): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'nownext-demo-'))
  // Also when the reader of standard output leaves, which ends the process at once.
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }))
  return folder
}

async function simulatorOptions(options: Options): Promise<SimulatorOptions> {
  const ffmpeg = options.ffmpeg ? await findFfmpeg(null) : null
  if (options.ffmpeg && ffmpeg === null) tell(message('demo.noFfmpeg'))
  return {
    folder: options.data ?? (await temporaryFolder()),
    ffmpeg,
    port: options.port,
    hdhomerunAt: options.hdhomerun,
    quirks: options.quirk,
    onFailure: (cause) => tell(message('demo.ffmpegFailed', { cause })),
  }
}

function announce({ satip, hdhomerun, multiplexes, tunerCount, discoveryTargets }: Simulator, json = false): void {
  const addresses = multiplexes.map((tuning) => ({
    satip: `satip://${formatEndpoint(satip)}/?${formatTuningQuery(tuning)}&${formatPids('all')}`,
    hdhomerun: `hdhomerun://${formatEndpoint(hdhomerun)}/ch${'frequency' in tuning ? tuning.frequency : ''}`,
  }))
  const report = {
    satip: { host: satip.host, port: satip.port, httpPort: satip.httpPort, ssdpPort: satip.ssdpPort },
    hdhomerun: { host: hdhomerun.host, port: hdhomerun.port, httpPort: hdhomerun.httpPort },
    tunerCount,
    discoveryTargets,
    addresses,
  }
  printLine(json ? JSON.stringify(report) : addresses.map((address) => address.satip).join('\n'))
  tell(message('simulator.hdhomerun', { address: addresses[0]!.hdhomerun, targets: discoveryTargets }))
  tell(message('demo.running', { tuners: tunerCount }))
}

async function actAsTunerCommand(tuning: Tuning, options: Options, interrupted: Promise<unknown>): Promise<void> {
  // Before anything slow is begun, since a scan tries dozens of empty frequencies.
  if (!multiplexAt(demoNetwork(0), tuning)) throw new UserError('simulator.noLock')
  const { broadcast, studio } = await goOnAir(await simulatorOptions(options))
  const onAir = options.quirk?.includes('slow-start') ? startingSlowly(broadcast) : broadcast
  const stop = pumpInto(standardOutput(), onAir.tune(tuning)!)
  await interrupted
  stop()
  await studio.close()
}

export function addSimulateCommand(program: Command): void {
  const quirkHelp = Object.entries(QUIRKS).map(([name, effect]) => `  ${name.padEnd(21)}${effect}`)
  program
    .command('simulate')
    .description('run the demo tuners on loopback, and print the address of each multiplex')
    .option('--port <number>', 'the RTSP port (default: a free one)', parsePort)
    .option('--hdhomerun <[address:]port>', 'where the HDHomeRun listens (default: a free port)', parseLoopbackEndpoint)
    .option('--data <folder>', 'keep clips and the time of the first start here (default: a temporary folder)')
    .option('--quirk <name>', 'behave like a faulty device; may be repeated', addQuirk)
    .option('--no-ffmpeg', 'make no clips: plain colours, and no sound')
    .option('--json', 'print every port and address as one line of JSON')
    .addOption(
      new Option('--stdout <frequency>', 'be a tuner command: write that multiplex to standard output')
        .argParser(parseFrequency)
        .conflicts(['port', 'hdhomerun', 'json']),
    )
    .addHelpText('after', `\nQuirks:\n${quirkHelp.join('\n')}`)
    .action(async (options: Options) => {
      const interrupted = once(interruptSignal(), 'abort')
      if (options.stdout) return actAsTunerCommand(options.stdout, options, interrupted)
      const simulator = await startSimulator(await simulatorOptions(options))
      announce(simulator, options.json)
      await interrupted
      await simulator.close()
    })
}
