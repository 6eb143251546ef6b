import type { TextSample } from '@shared/contract/text'
import { serviceKey } from '@shared/service'
import { coversText, type TextScope } from '@shared/text-settings'
import type { ContextMaker, DecodingContext } from '../si/context'
import { readTable } from '../si/tables'
import { describeEvent } from './describe-event'
import type { Guide } from './guide'
import type { RawSection } from './service-schedule'

const SAMPLES = 6
/** Enough to find an accent in any language that has them, and few enough to answer at once. */
const SECTIONS_PER_SERVICE = 30
const MOST_SECTIONS = 600
const SAMPLE_LENGTH = 70
const LEAD_IN = 20

function textsIn(bytes: Uint8Array, context: DecodingContext): string[] {
  const table = readTable(bytes, context)
  if (table?.kind !== 'eit') return []
  const events = table.events.map((event) => describeEvent(event, table.context))
  return events.flatMap(({ title, summary, description }) => [title, summary, description])
}

/** Begins shortly before the first character that is not ASCII, since only those depend on the character set. */
function sample(before: string, after: string): TextSample {
  const telling = Math.max(before.search(/[^\n -~]/), 0)
  const from = before.length > SAMPLE_LENGTH ? Math.max(telling - LEAD_IN, 0) : 0
  const cut = (text: string): string =>
    `${from > 0 ? '…' : ''}${text.slice(from, from + SAMPLE_LENGTH)}${text.length > from + SAMPLE_LENGTH ? '…' : ''}`
  return { before: cut(before), after: cut(after) }
}

function sectionsIn(guide: Guide, scope: TextScope): RawSection[] {
  const sections: RawSection[] = []
  for (const ids of guide.services()) {
    const limit = Math.min(sections.length + SECTIONS_PER_SERVICE, MOST_SECTIONS)
    for (const section of guide.rawSectionsOf(serviceKey(ids))) {
      if (sections.length === limit) break
      if (coversText(scope, section.context.sourceId, ids)) sections.push(section)
    }
  }
  return sections
}

/** Texts of the guide as they read now and as they would with other settings, those that change first. */
export function previewText(guide: Guide, scope: TextScope, now: ContextMaker, then: ContextMaker): TextSample[] {
  const pairs = new Map<string, string>()
  for (const { bytes, context } of sectionsIn(guide, scope)) {
    const after = textsIn(bytes, then(context.standard, context.sourceId))
    textsIn(bytes, now(context.standard, context.sourceId)).forEach((text, index) =>
      pairs.set(text, after[index] ?? ''),
    )
  }
  const interest = ([before, after]: [string, string]): number =>
    before !== after ? 2 : Number(/[^\n -~]/.test(before))
  return [...pairs]
    .filter(([before, after]) => before || after)
    .sort((a, b) => interest(b) - interest(a))
    .slice(0, SAMPLES)
    .map(([before, after]) => sample(before, after))
}
