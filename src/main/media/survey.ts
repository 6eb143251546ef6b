import type { Span } from '@shared/time'
import { packetPid } from '../mpeg/packet'
import { streamKind } from '../si/stream-kind'
import type { Pmt } from '../si/tables/psi'
import { isRandomAccess } from './pes-stamps'
import { decodingStamp, ServiceReader, type Bookmark, type ServiceFile } from './service-reader'

/** About as long as the last PES packet plays after its time stamp. */
const LAST_PES_SECONDS = 0.2
/** A packet goes by no more than this long before or after the time that it is stamped with. */
export const STRAGGLERS = 10
const BOOKMARK_SPACING = 10

/** A stretch of pictures or sound with an unbroken clock. Times are seconds from the file's start. */
export interface Run extends Span {
  /** As `FileClock` counts. */
  number: number
  keyFrames: number[]
}

export interface Survey {
  runs: Run[]
  /** Each PMT, with the time from which it holds. */
  layouts: { from: number; pmt: Pmt }[]
  bookmarks: Bookmark[]
}

/** The file, set to be read from shortly before a time. */
export function readingFrom(file: ServiceFile, { bookmarks }: Survey, time: number): ServiceFile {
  return { ...file, start: bookmarks.findLast(({ clock }) => clock.time < time - STRAGGLERS) ?? file.start }
}

/** Reads until the clock has passed `until`. */
export async function surveyService(file: ServiceFile, until: number, signal: AbortSignal): Promise<Survey> {
  const reader = new ServiceReader(file)
  const { clock } = reader
  const runs: Run[] = []
  const layouts = [{ from: -Infinity, pmt: reader.pmt }]
  const bookmarks: Bookmark[] = []

  const chunks = reader.read((bytes, at) => {
    const stamp = decodingStamp(bytes, at)
    if (stamp === null) return
    const stream = reader.pmt.streams.find(({ pid }) => pid === packetPid(bytes, at))
    const kind = stream && streamKind(stream)
    const time = kind === 'video' || kind === 'audio' ? clock.timeOf(stamp) : null
    if (time === null) return

    if (layouts.at(-1)!.pmt !== reader.pmt) layouts.push({ from: time, pmt: reader.pmt })
    if (runs.at(-1)?.number !== clock.run) runs.push({ number: clock.run, from: time, to: time, keyFrames: [] })
    const run = runs.at(-1)!
    run.from = Math.min(run.from, time)
    run.to = Math.max(run.to, time + LAST_PES_SECONDS)
    if (kind === 'video' && isRandomAccess(bytes, at)) run.keyFrames.push(time)
  }, signal)
  for await (const time of chunks) {
    if (time > until) break
    if (time >= (bookmarks.at(-1)?.clock.time ?? 0) + BOOKMARK_SPACING) bookmarks.push(reader.bookmark())
  }
  return { runs, layouts, bookmarks }
}
