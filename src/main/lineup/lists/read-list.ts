import { UserError } from '@shared/messages'
import { LIST_SIZE_LIMIT, type ListProblem } from '@shared/scan'
import { dvbv5Items, looksLikeDvbv5 } from './dvbv5'
import { isComment, type ListEntry, type ListItem } from './entry'
import { looksLikeInitialTuning, readInitialTuning } from './initial-tuning'
import { looksLikeM3u, m3uItems } from './m3u'
import { decodeLines, tidyLines, type Line } from './text-lines'
import { looksLikeVdr, nextNumberIn, readVdrChannel } from './vdr'
import { readZapChannel } from './zap'

/** A file with more is some other kind of file. */
const MOST_BAD_LINES = 5000
const MOST_LINES = 300_000

export interface ChannelList {
  entries: ListEntry[]
  problems: ListProblem[]
}

/** The formats with an entry a line. VDR's channel numbers are their places in the file. */
function lineItems(lines: Line[]): ListItem[] {
  let nextNumber = 1
  return lines.flatMap((line): ListItem[] => {
    const { text } = line
    if (text.startsWith(':')) nextNumber = Math.max(nextNumber, nextNumberIn(text) ?? 0)
    if (text.startsWith(':') || isComment(line)) return []
    if (looksLikeInitialTuning(text)) return [{ line: line.number, read: () => readInitialTuning(text) }]
    const fields = text.split(':').map((field) => field.trim())
    if (!looksLikeVdr(fields)) return [{ line: line.number, read: () => readZapChannel(text) }]
    const number = nextNumber++
    return [{ line: line.number, read: () => ({ ...readVdrChannel(fields), number }) }]
  })
}

export function requireListSize(name: string, size: number): void {
  if (size > LIST_SIZE_LIMIT) throw new UserError('list.tooLarge', { name, megabytes: LIST_SIZE_LIMIT / 2 ** 20 })
}

/** Reads a scan file or a channel list, whichever its content shows it to be. It fails only if no line can be used. */
export function readList(name: string, content: Uint8Array): ChannelList {
  requireListSize(name, content.length)
  const texts = decodeLines(content)
  if (texts.length > MOST_LINES) throw new UserError('list.tooManyLines', { name, limit: MOST_LINES })
  const lines = tidyLines(texts)
  const items = (looksLikeDvbv5(lines) ? dvbv5Items : looksLikeM3u(lines) ? m3uItems : lineItems)(lines)
  const entries: ListEntry[] = []
  const problems: ListProblem[] = []
  for (const item of items) {
    if (problems.length > MOST_BAD_LINES)
      throw new UserError('list.tooManyBad', { name, limit: MOST_BAD_LINES, ...problems[0] })
    try {
      entries.push(item.read())
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      problems.push({ line: item.line, cause: error.detail })
    }
  }
  if (entries.length > 0) return { entries, problems }
  const [first] = problems
  throw first ? new UserError('list.unusable', { name, ...first }) : new UserError('list.empty', { name })
}
