import { EXPORT_PRESETS, type PresetName } from '@shared/export-job'
import { formatMessage, message, UserError, type Message } from '@shared/messages'
import { SECOND } from '@shared/time'
import { InvalidArgumentError, Option, type Command } from 'commander'
import { exportFile } from '../media/export-file'
import { findFfmpeg } from '../media/find-ffmpeg'
import { presetFor, PRESETS } from '../media/presets'
import type { Progress } from '../media/progress'
import { readSidecar } from '../recording/read-sidecar'
import { interruptSignal } from './interrupt'
import { printLine, tell } from './output'

const EXTENSIONS = [...new Set(Object.values(PRESETS).map(({ extension }) => extension))].join(', ')
const CLEAR_LINE = '\r\x1b[K'

interface ExportOptions {
  out: { path: string; preset: PresetName }
  preset?: PresetName
  language?: string[]
  nfo?: boolean
  ffmpeg?: string
}

function parseOut(path: string): ExportOptions['out'] {
  const preset = presetFor(path)
  if (!preset)
    throw new InvalidArgumentError(formatMessage(message('export.unknownFormat', { extensions: EXTENSIONS })))
  return { path, preset }
}

function parseLanguages(text: string): string[] {
  if (!/^[a-z]{2,3}(,[a-z]{2,3})*$/i.test(text)) throw new InvalidArgumentError('Give ISO 639 codes, such as de,eng.')
  return text.toLowerCase().split(',')
}

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('write the programme between its marks in another format; a file with no sidecar is taken whole')
    .argument('<file>', 'a recording or a capture')
    .requiredOption('--out <file>', `the file to write or replace; its ending is one of ${EXTENSIONS}`, parseOut)
    .addOption(new Option('--preset <name>', 'by default, the first that has that ending').choices(EXPORT_PRESETS))
    .option('--language <codes>', 'the preferred languages of sound and subtitles, best first', parseLanguages)
    .option('--nfo', 'also write a .nfo file for Kodi and Jellyfin')
    .option('--ffmpeg <program>', 'the ffmpeg to try first')
    .action(exportRecording)
}

async function exportRecording(source: string, options: ExportOptions, command: Command): Promise<void> {
  const { out, preset = out.preset, language: languages = [], nfo = false } = options
  const { extension } = PRESETS[preset]
  if (extension !== PRESETS[out.preset].extension) {
    command.error(formatMessage(message('export.otherExtension', { preset, extension })))
  }
  const signal = interruptSignal()
  const ffmpeg = await findFfmpeg(options.ffmpeg ?? null)
  const details = await readSidecar(source)
  let caveat: Message | null
  try {
    caveat = await exportFile(
      { ffmpeg, source, details, languages, signal, onProgress: progressPrinter() },
      { path: out.path, preset, nfo, replace: true },
    )
  } catch (error) {
    throw signal.aborted ? new UserError('export.interrupted') : error
  } finally {
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE)
  }
  if (caveat) tell(caveat)
  printLine(out.path)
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
