import { createReadStream } from 'node:fs'
import { resolve } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { message } from '@shared/messages'
import { BANDS, LIST_SIZE_LIMIT, SATELLITES, type Band, type ScanStatus } from '@shared/scan'
import type { Dishes, ScanPlan } from '@shared/scan-plan'
import { MAX_TUNERS, type SourceConfig, type SourceKind } from '@shared/source'
import { InvalidArgumentError, Option, type Command } from 'commander'
import { scanAlone, type ScanResult } from '../engine/scan/scan-alone'
import { readList, type ChannelList } from '../lineup/lists/read-list'
import { writeM3u } from '../lineup/lists/write-m3u'
import { describeTuning } from '../sources/describe-tuning'
import { identifySource } from '../sources/discovery'
import { parseSatipAddress } from '../sources/satip/address'
import { readError } from '../storage/file-error'
import { interruptSignal } from './interrupt'
import { printLine, standardOutput, tell } from './output'

const KINDS: SourceKind[] = ['satip', 'hdhomerun', 'local', 'command', 'mirakurun', 'stream']
const KIND_BY_PREFIX: [RegExp, SourceKind][] = [
  [/^(satip|rtsp):/i, 'satip'],
  [/^hdhomerun:/i, 'hdhomerun'],
  [/^\/dev\/dvb\//, 'local'],
  [/^(https?|udp|rtp):/i, 'stream'],
]
const TRIES_PER_REPORT = 10

interface ScanOptions {
  kind?: SourceKind
  tuners?: number
  band?: Band
  satellite?: Dishes
  list?: string
  keepOrder?: boolean
  known?: boolean
  patient?: boolean
  dryRun?: boolean
  data?: string
  format: 'json' | 'm3u'
}

function parseDish(text: string, earlier: Dishes = []): Dishes {
  const [, degrees, side, input = '1'] = /^(\d+(?:\.\d+)?)°?([ew])(?::([a-d]|\d{1,3}))?$/i.exec(text) ?? []
  const position = Number(input) || 'abcd'.indexOf(input.toLowerCase()) + 1
  if (!side || position < 1 || position > 255) throw new InvalidArgumentError('Write it like 19.2E or 13E:B.')
  return [...earlier, { satellite: `${Number(degrees)}${side.toUpperCase()}`, position }]
}

function parseTunerCount(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MAX_TUNERS) return Number(text)
  throw new InvalidArgumentError(`Give a number from 1 to ${MAX_TUNERS}.`)
}

/** Reads one byte past the limit, which is enough to refuse the file. Bad lines are told, and passed over. */
async function loadList(path: string): Promise<{ content: Buffer; list: ChannelList }> {
  const content = await buffer(createReadStream(path, { end: LIST_SIZE_LIMIT })).catch((error: unknown) =>
    Promise.reject(readError(path, error)),
  )
  const list = readList(path, content)
  for (const problem of list.problems) tell(message('list.badLine', { name: path, ...problem }))
  return { content, list }
}

async function planOf(address: string, config: SourceConfig, options: ScanOptions): Promise<ScanPlan> {
  const { band, list, satellite: dishes = [], keepOrder = false } = options
  if (band) return { kind: 'band', band }
  if (list !== undefined) {
    const file = { name: list, base64: (await loadList(list)).content.toString('base64') }
    return { kind: 'list', file, dishes, adoptOrder: keepOrder }
  }
  if (dishes.length > 0) return { kind: 'satellites', dishes }
  if (options.known) return { kind: 'known' }
  const hasTuning = config.kind === 'satip' && /[?&]freq=/i.test(address)
  return hasTuning ? { kind: 'single', tuning: parseSatipAddress(address).tuning } : { kind: 'source' }
}

function progressTeller(): (status: ScanStatus) => void {
  let [foundTold, triedTold] = [0, 0]
  return ({ found, tried, total }) => {
    for (const { name, channels } of found.slice(foundTold)) {
      tell(message('scan.found', { multiplex: name, channels: channels.join(', ').replace(/\p{Cc}/gu, ' ') }))
    }
    foundTold = found.length
    if (tried < triedTold + TRIES_PER_REPORT) return
    triedTold = tried
    tell(message('scan.progress', { tried, total }))
  }
}

function print({ lineup, sources }: ScanResult, format: ScanOptions['format']): void {
  if (format === 'm3u') {
    const { text, leftOut } = writeM3u(lineup, sources)
    if (leftOut > 0) tell(message('lineup.notExported', { count: leftOut }))
    return void standardOutput().write(text)
  }
  const channels = lineup.channels().map(({ service, ...channel }) => {
    const { tuning } = lineup.multiplexOf(channel.id)!.routes[0]!
    return { ...service, ...channel, multiplex: describeTuning(tuning), tuning }
  })
  printLine(JSON.stringify({ channels }))
}

async function scan(address: string | undefined, options: ScanOptions, command: Command): Promise<void> {
  if (options.dryRun) {
    if (options.list === undefined) command.error('error: --dry-run needs --list')
    return printLine(JSON.stringify({ entries: (await loadList(options.list)).list.entries }))
  }
  if (address === undefined) command.error("error: missing required argument 'tuner'")
  const kind = options.kind ?? KIND_BY_PREFIX.find(([prefix]) => prefix.test(address))?.[1]
  if (!kind) command.error('error: the address does not show what kind of tuner it is; add --kind')

  const identified = await identifySource(kind, address)
  const config =
    identified.kind === 'local' ? identified : { ...identified, tunerCount: options.tuners ?? identified.tunerCount }
  const folder = options.data === undefined ? null : resolve(options.data)
  const result = await scanAlone({
    config,
    plan: await planOf(address, config, options),
    patient: options.patient ?? false,
    folder,
    abort: interruptSignal(),
    report: tell,
    onProgress: progressTeller(),
  })
  if (folder) tell(message('scan.saved', { folder, count: result.lineup.channels().length }))
  print(result, options.format)
}

export function addScanCommand(program: Command): void {
  const others = ['list', 'satellite', 'known']
  program
    .command('scan')
    .description('find the channels that a tuner receives')
    .argument('[tuner]', 'satip://host, hdhomerun://host, /dev/dvb/adapter0, a stream, or what --kind says')
    .addOption(new Option('--kind <kind>', 'what the tuner is, where its address does not say').choices(KINDS))
    .option('--tuners <count>', 'how many tuners it has (default: as it says)', parseTunerCount)
    .addOption(
      new Option('--band <band>', 'try every frequency of a band').choices(Object.keys(BANDS)).conflicts(others),
    )
    .option(
      '--satellite <position[:input]>',
      `a satellite and its DiSEqC input, such as 13E:B; repeat for more. Built in: ${Object.keys(SATELLITES).join(' ')}`,
      parseDish,
    )
    .option('--list <file>', 'try the multiplexes of a dvbv5, VDR, zap or SAT>IP M3U file')
    .option('--keep-order', 'give the channels the order and numbers of that file')
    .option('--dry-run', 'print what that file holds, and tune nothing')
    .addOption(new Option('--known', 'try the multiplexes that --data already has').conflicts(['list', 'satellite']))
    .option('--patient', 'wait up to 45 seconds for each signal')
    .option('--data <folder>', 'save the tuner and its channels in this data folder')
    .addOption(new Option('--format <format>').choices(['json', 'm3u']).default('json'))
    .action(scan)
}
