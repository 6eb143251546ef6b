import { resolve } from 'node:path'
import { isWholeFile, type DataReport } from '@shared/data'
import { locationText } from '@shared/data-text'
import { formatMessage, message, UserError, type Message } from '@shared/messages'
import { withoutPassword } from '@shared/source-location'
import { InvalidArgumentError, Option, type Command } from 'commander'
import type { DataReceiver } from '../datacast/data-receiver'
import { parseAddress } from '../datacast/mpe/addresses'
import { readAddress } from '../engine/data/read-address'
import { NO_SPOOL, readCapture, USUAL_DURATION } from '../engine/data/read-capture'
import { saveCarousel, saveFlow } from '../engine/data/save'
import { SpoolFolder } from '../engine/data/spool-folder'
import { NULL_PID } from '../mpeg/packet'
import { requireWritableFolder } from '../storage/folders'
import { parseId, parseSeconds } from './arguments'
import { line, listData } from './data-listing'
import { addDecodingOptions, decodingFrom, type DecodingArguments } from './decoding-options'
import { interruptSignal } from './interrupt'
import { printLine, standardOutput, tell } from './output'
import { captureNamed, isAddress, SOURCE_HELP } from './source'

interface DataOptions extends DecodingArguments {
  out?: string
  list?: boolean
  resolve?: string
  payload?: string
  pipe?: number[]
  duration?: number
  json?: boolean
}

function addPid(text: string, earlier: number[] = []): number[] {
  if (parseId(text) >= NULL_PID) throw new InvalidArgumentError('Give a PID from 0 to 8190.')
  return [...earlier, parseId(text)]
}

function checkAddress(text: string): string {
  if (!parseAddress(text)) throw new InvalidArgumentError('Give an IPv4, IPv6 or MAC address.')
  return text
}

async function receive(source: string, options: DataOptions, spool: SpoolFolder | null): Promise<DataReceiver> {
  const { pipe, duration } = options
  const { decoding } = await decodingFrom(options)
  const flush = async (): Promise<void> => spool?.flush()
  const reading = {
    spool: spool ?? NO_SPOOL,
    pipes: pipe,
    decoding,
    duration,
    abort: interruptSignal(),
    onProgress: flush,
  }
  return (isAddress(source) ? readAddress(source, reading) : readCapture(await captureNamed(source), reading)).finally(
    flush,
  )
}

async function savePayloads(
  { ipStreams }: DataReport,
  destination: string,
  spool: SpoolFolder,
  folder: string,
): Promise<string[]> {
  const udp = ipStreams.flatMap(({ pid, flows }) =>
    flows.filter(({ protocol }) => protocol === 'UDP').map((flow) => ({ pid, flow })),
  )
  const wanted = udp.filter(({ flow }) => flow.destination === destination.toLowerCase())
  if (wanted.length === 0) {
    const known = [...new Set(udp.map(({ flow }) => flow.destination))].join(', ') || '–'
    throw new UserError('data.noSuchFlow', { destination, known })
  }
  const paths: string[] = []
  for (const { pid, flow } of wanted) paths.push((await saveFlow(spool, pid, flow, 'payload', folder)).path)
  return paths
}

function printLocations(receiver: DataReceiver, address: string, json = false): void {
  const locations = receiver.signalling.resolve(address)
  if (locations.length === 0) throw new UserError('data.unresolved', { address })
  const lines = json ? [JSON.stringify(locations)] : locations.map((location) => line(0, locationText(location)))
  printLine(lines.join('\n'))
}

/** The report's messages become their English text. */
function toJson(report: DataReport, saved: string[]): string {
  const isMessage = (value: unknown): value is Message => typeof value === 'object' && value !== null && 'key' in value
  return `${JSON.stringify({ ...report, saved }, (_, value: unknown) => (isMessage(value) ? formatMessage(value) : value))}\n`
}

async function data(source: string, options: DataOptions, command: Command): Promise<void> {
  if (!options.out && !options.list && !options.resolve)
    command.error('error: give --out <folder>, --list or --resolve <address>')
  const folder = options.out && resolve(options.out)
  if (folder) await requireWritableFolder(folder)
  const spool = folder ? new SpoolFolder(folder) : null
  const receiver = await receive(source, options, spool)
  if (options.resolve) return printLocations(receiver, options.resolve, options.json)

  const carousels = receiver.carousels()
  const report = receiver.report(carousels)
  const saved = [...(spool?.files.values() ?? [])].map(({ path }) => path)
  if (folder && spool) {
    for (const carousel of carousels)
      if (carousel.entries.some(isWholeFile)) saved.push((await saveCarousel(carousel, folder)).path)
    if (options.payload) saved.push(...(await savePayloads(report, options.payload, spool, folder)))
  }
  const listing = listData(report)
  standardOutput().write(options.json ? toJson(report, saved) : listing)
  if (!listing) tell(message('data.none', { name: withoutPassword(source) }))
  for (const note of report.notes) tell(note)
  for (const path of saved) tell(message('data.saved', { path }))
}

export function addDataCommand(program: Command): void {
  addDecodingOptions(program.command('data'))
    .description('save the carousels, IP datagrams and data streams of a source, and list its applications')
    .argument('<source>', SOURCE_HELP)
    .option('--out <folder>', 'where to save; nothing there is overwritten')
    .addOption(new Option('--list', 'list the data and save nothing').conflicts('out'))
    .addOption(
      new Option('--resolve <address>', 'say which service and component carry an IP address')
        .argParser(checkAddress)
        .conflicts(['out', 'list']),
    )
    .addOption(
      new Option('--payload <address:port>', 'also save the UDP payload sent to this destination').conflicts([
        'list',
        'resolve',
      ]),
    )
    .option('--pipe <pid>', 'save this PID as a data pipe, though nothing announces it; may be repeated', addPid)
    .option(
      '--duration <seconds>',
      `read no more than this (for a source with no end, ${USUAL_DURATION} by default)`,
      parseSeconds,
    )
    .option('--json', 'print the result as JSON')
    .action(data)
}
