import { formatMessage, message, UserError } from '@shared/messages'
import { SECOND } from '@shared/time'
import { InvalidArgumentError, type Command } from 'commander'
import type { Progress } from '../media/convert'
import { exportFile } from '../media/export-file'
import { findFfmpeg } from '../media/find-ffmpeg'
import { presetFor, PRESETS, type Preset } from '../media/presets'
import { readSidecar } from '../recording/sidecar'
import { interruptSignal } from './interrupt'

const EXTENSIONS = [...new Set(Object.values(PRESETS).map(({ extension }) => extension))].join(', ')
const CLEAR_LINE = '\r\x1b[K'

interface ExportOptions {
  out: { path: string; preset: Preset }
  ffmpeg?: string
}

function parseOut(path: string): ExportOptions['out'] {
  const preset = presetFor(path)
  if (!preset)
    throw new InvalidArgumentError(formatMessage(message('export.unknownFormat', { extensions: EXTENSIONS })))
  return { path, preset }
}

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('write the programme between its marks in another format; a file with no sidecar is taken whole')
    .argument('<file>', 'a recording or a capture')
    .requiredOption('--out <file>', `the file to write or replace; its ending is one of ${EXTENSIONS}`, parseOut)
    .option('--ffmpeg <program>', 'the ffmpeg to try first')
    .action(exportRecording)
}

async function exportRecording(source: string, options: ExportOptions): Promise<void> {
  const signal = interruptSignal()
  const ffmpeg = await findFfmpeg(options.ffmpeg ?? null)
  if (ffmpeg === null) throw new UserError('export.noFfmpeg')
  const details = await readSidecar(source)
  const { path, preset } = options.out
  try {
    await exportFile(
      { ffmpeg, source, details, preset, signal, onProgress: progressPrinter() },
      { path, replace: true },
    )
  } catch (error) {
    throw signal.aborted ? new UserError('export.interrupted') : error
  } finally {
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE)
  }
  console.log(path)
}

/** A terminal gets one line that changes; a log gets a line for each tenth. */
function progressPrinter(): (progress: Progress) => void {
  let tenthsPrinted = 0
  return ({ progress, secondsLeft }) => {
    const percent = Math.floor(progress * 100)
    const time = new Date((secondsLeft ?? 0) * SECOND).toISOString().slice(11, 19)
    const line = formatMessage(message(secondsLeft ? 'export.progressWithTime' : 'export.progress', { percent, time }))
    const tenths = Math.floor(percent / 10)
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + line)
    else if (tenths > tenthsPrinted) console.error(line)
    tenthsPrinted = tenths
  }
}
