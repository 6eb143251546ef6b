import { dirname, parse, resolve } from 'node:path'
import { formatMessage, UserError, type Message } from '@shared/messages'
import type { Command } from 'commander'
import { limitsOf } from '../engine/filing'
import type { Order } from '../engine/offline/order'
import { recordCapture } from '../engine/offline/record-capture'
import { RECORDING_DEFAULTS } from '../engine/recording-defaults'
import { createNumberedFile } from '../recording/file-name'
import type { Recorded } from '../recording/recorder'
import { createFile } from '../recording/recording-file'
import { exists, requireWritableFolder } from '../storage/folders'
import { parseId, parseSeconds } from './arguments'
import { interruptSignal } from './interrupt'
import { printLine, tell, tellAtEnd } from './output'
import { captureNamed, isAddress, SOURCE_HELP } from './source'

interface RecordOptions {
  service: number
  out: string
  event?: number
  before: number
  after: number
  overrunCap: number
  duration?: number
  keepData?: boolean
  json?: boolean
}

function outcome({ details, path }: Recorded): object {
  const { status, programme, duration, health, title } = details
  const log = details.timeline.map(({ time, message }) => ({
    time: new Date(time).toISOString(),
    message: formatMessage(message),
  }))
  return { status, programme, log, title, path, duration, health }
}

async function record(source: string, options: RecordOptions): Promise<void> {
  const path = resolve(options.out)
  if (await exists(path)) throw new UserError('file.cannotWrite', { path, cause: { key: 'file.exists' } })
  await requireWritableFolder(dirname(path))
  const capture = isAddress(source) ? null : await captureNamed(source)
  let files = 0
  const told = new Set<Message>()
  const tellOnce = (entry: Message, how = tell): void => {
    if (!told.has(entry)) how(entry)
    told.add(entry)
  }
  const order: Order = {
    serviceId: options.service,
    event: options.event === undefined ? undefined : { eventId: options.event },
    duration: options.duration,
    limits: limitsOf({ margins: null }, { margins: options, overrunCap: options.overrunCap }),
    keepData: options.keepData,
    folder: dirname(path),
    openFile: async () => ({
      ...(await (files++ === 0 ? createFile(path) : createNumberedFile(dirname(path), [parse(path).name]))),
      blocking: capture?.readOn !== undefined,
    }),
    // A tuner takes the programme's own time, and a capture only moments.
    onNote: capture ? undefined : tellOnce,
    abort: interruptSignal(),
  }
  const recorded = await (capture
    ? recordCapture(capture, order)
    : (await import('../engine/offline/record-address')).recordAddress(source, order))
  const { details, fault, unsaved, followOns } = recorded
  const error = unsaved ?? (details.status === 'failed' || recorded.writeFailed ? fault : null)

  if (options.json) printLine(JSON.stringify({ ...outcome(recorded), followOns: followOns.map(outcome) }))
  else if (!error) {
    for (const part of [recorded, ...followOns]) {
      for (const { message } of part.details.timeline) tellOnce(message, tellAtEnd)
      printLine(`${part.path ?? path}: ${part.details.status}`)
    }
  }
  if (error) throw new UserError(error.key, error.params)
}

export function addRecordCommand(program: Command): void {
  const { margins, overrunCap } = RECORDING_DEFAULTS
  program
    .command('record')
    .description('record one service, or one programme of it, as a .ts file with a sidecar')
    .argument('<source>', SOURCE_HELP)
    .requiredOption('--service <id>', 'the service to record', parseId)
    .requiredOption('--out <file>', 'the file to make')
    .option('--event <id>', 'the programme to follow', parseId)
    .option('--before <seconds>', 'the margin before the programme', parseSeconds, margins.before)
    .option('--after <seconds>', 'the margin after the programme', parseSeconds, margins.after)
    .option('--overrun-cap <seconds>', 'how far past its announced end to follow it', parseSeconds, overrunCap)
    .option('--duration <seconds>', 'stop after this long', parseSeconds)
    .option('--keep-data', 'keep the service’s carousels, IP data and application signalling too')
    .option('--json', 'print the outcome as JSON')
    .action(record)
}
