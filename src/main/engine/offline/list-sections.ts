import type { JsonObject, StreamFigures } from '@shared/contract/inspector'
import { UserError, type Message } from '@shared/messages'
import { SECOND } from '@shared/time'
import { Multiplex } from '../../si/multiplex'
import type { Capture } from '../../sources/file/capture'
import { Inspection, type SeenSection } from '../inspector/inspection'
import { sectionToJson } from '../inspector/section-json'
import { describeDamage } from './damage'
import { LiveMultiplex } from './live-multiplex'
import { playFor, type SurveyOptions } from './survey-source'

/** A section may read otherwise once the standard is known, so the first ones wait for that. */
const MOST_HELD_BACK = 5000
const LONGEST_WAIT = 3 * SECOND
const USUAL_LIVE_SECONDS = 30

type Printer = (sections: JsonObject[]) => Promise<void>

class Listing {
  readonly inspection: Inspection
  count = 0
  private waiting: SeenSection[] = []

  constructor(
    private readonly multiplex: Multiplex,
    private readonly print: Printer | null,
  ) {
    this.inspection = new Inspection(multiplex)
    this.inspection.distinct.on((section) => {
      this.count++
      if (print) this.waiting.push(section)
    })
  }

  async flush(evenInDoubt: boolean): Promise<void> {
    const { context, standardInDoubt } = this.multiplex
    if (standardInDoubt && !evenInDoubt && this.count < MOST_HELD_BACK) return
    await this.print?.(this.waiting.splice(0).map(({ bytes, pid }) => sectionToJson(bytes, pid, context)))
  }
}

async function listCapture(capture: Capture, options: SurveyOptions, print: Printer | null): Promise<Listing> {
  const multiplex = new Multiplex(options.decoding)
  const listing = new Listing(multiplex, print)
  await playFor(capture, multiplex, options, () => listing.flush(false))
  return listing
}

async function listAddress(address: string, options: SurveyOptions, print: Printer | null): Promise<Listing> {
  const { decoding, duration = USUAL_LIVE_SECONDS, abort } = options
  const live = await LiveMultiplex.at(address)
  const { multiplex, claim } = live.lease
  claim.wholeMultiplex = true
  if (decoding) multiplex.configure(decoding)
  const listing = new Listing(multiplex, print)
  try {
    await live.until(() => multiplex.framer.packets > 0 || (abort?.aborted ?? false))
    const began = Date.now()
    const isOver = (): boolean => Date.now() - began >= duration * SECOND || (abort?.aborted ?? false)
    while (!isOver()) {
      const { count } = listing
      await live.until(() => listing.count > count || isOver())
      await listing.flush(Date.now() - began > LONGEST_WAIT)
    }
    return listing
  } finally {
    await live.close()
  }
}

/** Reads a capture or an address, and hands each distinct section to `print` in the order of arrival. */
export async function listSections(
  source: Capture | string,
  options: SurveyOptions,
  print: Printer | null,
): Promise<{ figures: StreamFigures; damage: Message | null }> {
  const name = typeof source === 'string' ? source : source.name
  const listing = await (typeof source === 'string'
    ? listAddress(source, options, print)
    : listCapture(source, options, print))
  await listing.flush(true)
  if (print && listing.count === 0) throw new UserError('stream.noTables', { name })
  const figures = listing.inspection.figures()
  return { figures, damage: describeDamage(name, figures) }
}
