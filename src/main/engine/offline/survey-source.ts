import { UserError } from '@shared/messages'
import { SECOND } from '@shared/time'
import { Multiplex, type DecodingOptions } from '../../si/multiplex'
import type { Capture } from '../../sources/file/capture'
import { playCapture, type Playing } from '../../sources/file/play-capture'
import { StreamClock } from '../../sources/file/stream-clock'
import { readError } from '../../storage/file-error'
import { Survey } from './survey'

/** With no duration given, a live multiplex is left when its guide has brought nothing new for this long. */
const QUIET_ENOUGH = 12 * SECOND
const LONGEST_SURVEY = 300 * SECOND

export interface SurveyOptions {
  decoding?: DecodingOptions
  /** Seconds; for a capture, on its own clock. */
  duration?: number
  abort?: AbortSignal
}

export async function play(capture: Capture, multiplex: Multiplex, playing?: Playing): Promise<void> {
  await playCapture(capture, multiplex, playing).catch((error: unknown) => {
    throw error instanceof Error && 'syscall' in error ? readError(capture.name, error) : error
  })
}

/** Reports the milliseconds of stream that have passed, by a PCR or by the TDT. */
function elapsedIn(multiplex: Multiplex): () => number {
  const clocks = new Map<number, StreamClock>()
  const times: number[] = []
  multiplex.tables.on((table) => {
    if (table.kind === 'time' && table.time !== null) times[Math.min(times.length, 1)] = table.time
    for (const { serviceId } of table.kind === 'pat' ? table.programs : []) {
      if (!clocks.has(serviceId)) clocks.set(serviceId, new StreamClock(multiplex, serviceId, 0, false))
    }
  })
  return () => Math.max((times[1] ?? 0) - (times[0] ?? 0), ...[...clocks.values()].map(({ now }) => now))
}

/** Plays a capture for as long as the options allow. */
export async function playFor(
  capture: Capture,
  multiplex: Multiplex,
  { duration, abort, hasSeenEnough }: SurveyOptions & { hasSeenEnough?: () => boolean },
  afterChunk?: () => Promise<void>,
): Promise<void> {
  const elapsed = duration === undefined ? null : elapsedIn(multiplex)
  const timeIsUp = (): boolean => elapsed !== null && elapsed() >= (duration ?? 0) * SECOND
  const shouldStop = async (): Promise<boolean> => {
    await afterChunk?.()
    return timeIsUp() || hasSeenEnough?.() || (abort?.aborted ?? false)
  }
  await play(capture, multiplex, { shouldStop, inLongSteps: !elapsed && !afterChunk })
}

/** Whether a live guide has stopped growing, or has had its time. Both count from the first time that it is asked. */
function watchForQuiet({ guide }: Survey): () => boolean {
  let began: number | undefined
  let lastNews = 0
  guide.changed.on(() => (lastNews = Date.now()))
  return () => {
    began ??= Date.now()
    return Date.now() >= Math.min(Math.max(lastNews, began) + QUIET_ENOUGH, began + LONGEST_SURVEY)
  }
}

export async function surveyCapture(capture: Capture, options: SurveyOptions = {}): Promise<Survey> {
  const survey = new Survey(new Multiplex(options.decoding))
  survey.watchPrograms()
  const isQuiet = watchForQuiet(survey)
  const hasSeenEnough = (): boolean => options.duration === undefined && capture.mayBeEndless?.() === true && isQuiet()
  await playFor(capture, survey.multiplex, { ...options, hasSeenEnough })
  if (survey.services().length === 0) throw new UserError('stream.noTables', { name: capture.name })
  return survey
}

export async function surveyAddress(
  address: string,
  { decoding, duration, abort }: SurveyOptions = {},
): Promise<Survey> {
  const live = await (await import('./live-multiplex')).LiveMultiplex.at(address)
  const { multiplex } = live.lease
  if (decoding) multiplex.configure(decoding)
  const survey = new Survey(multiplex)
  try {
    await live.until(() => multiplex.framer.packets > 0 || (abort?.aborted ?? false))
    const began = Date.now()
    const timeIsUp = duration === undefined ? watchForQuiet(survey) : () => Date.now() >= began + duration * SECOND
    await live.until(() => timeIsUp() || (abort?.aborted ?? false))
    return survey
  } finally {
    await live.close()
  }
}
