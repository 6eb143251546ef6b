import { formatMessage, message } from '@shared/messages'
import { SECOND } from '@shared/time'
import { EXPORT_PROVIDER } from '../recording/find-recordings'
import type { ExportDetails } from './conversion'
import type { Kept } from './cut-plan'

/** Characters. An SDT has 255 bytes for it and the provider's name together. */
const LONGEST_SERVICE_NAME = 50

/** The local day on which it was broadcast, as in 2026-03-31; empty if that is unknown. */
export function airDate({ event, startedAt }: ExportDetails): string {
  const instant = event?.start ?? startedAt
  if (instant === null) return ''
  const start = new Date(instant)
  return [start.getFullYear(), start.getMonth() + 1, start.getDate()].map((n) => String(n).padStart(2, '0')).join('-')
}

export function fullDescription({ event }: ExportDetails): string {
  return [...new Set([event?.summary, event?.description])].filter(Boolean).join('\n\n')
}

function tagsOf(details: ExportDetails | null, extension: string): Record<string, string> {
  if (extension === '.ts') {
    const name = [...(details?.channel.name || details?.title || EXPORT_PROVIDER)].slice(0, LONGEST_SERVICE_NAME)
    return { service_provider: EXPORT_PROVIDER, service_name: name.join('') }
  }
  if (!details) return {}
  const description = fullDescription(details)
  // Players differ in which of the last two they show.
  return {
    title: details.title,
    date: airDate(details),
    network: details.channel.name,
    description,
    comment: description,
  }
}

/** Each tag is one argument, in which ffmpeg reads nothing but the first `=`. */
export function tagArguments(details: ExportDetails | null, extension: string): string[] {
  return Object.entries(tagsOf(details, extension))
    .filter(([, text]) => text !== '')
    .flatMap(([name, text]) => ['-metadata', `${name}=${text.replace(/[^\P{Cc}\n]/gu, ' ')}`])
}

/** A chapter for each of the programme's parts, in ffmpeg's metadata format; null if it is in one part. */
export function chapterList(keep: Kept[]): string | null {
  const starts = keep.filter(({ part }, index) => part !== keep[index - 1]?.part).map(({ from }) => from)
  if (starts.length < 2) return null
  const chapters = starts.map((from, index) => [
    '[CHAPTER]',
    'TIMEBASE=1/1000',
    `START=${index === 0 ? 0 : Math.round(from * SECOND)}`,
    `END=${Math.round((starts[index + 1] ?? keep.at(-1)!.to) * SECOND)}`,
    `title=${formatMessage(message('export.chapter', { number: index + 1 }))}`,
  ])
  return [';FFMETADATA1', ...chapters.flat(), ''].join('\n')
}
