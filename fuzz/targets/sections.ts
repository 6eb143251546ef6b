import { sectionToJson } from '@main/engine/inspector/section-json'
import { Survey } from '@main/engine/offline/survey'
import { toXmltv } from '@main/guide/xmltv/write'
import { Multiplex } from '@main/si/multiplex'
import { serviceKey } from '@shared/service'
import { STANDARD_CHOICES } from '@shared/standard'
import { checkBookable } from '../checks'
import { asSection, pick, recordsOf } from '../input'

/** What `nownext tables` and `nownext guide` do with a file of sections. The first byte chooses the standard. */
export function fuzz(input: Buffer): void {
  const multiplex = new Multiplex({ standard: pick(STANDARD_CHOICES, input[0]) })
  const survey = new Survey(multiplex)
  for (const section of recordsOf(input.subarray(1)).map(asSection)) {
    multiplex.pushSection(section)
    JSON.stringify(sectionToJson(section, null, multiplex.context))
  }
  const listings = survey.services().map((info) => ({ ...info, events: survey.guide.events(serviceKey(info.service)) }))
  for (const { events } of listings) events.forEach(checkBookable)
  toXmltv(listings)
  survey.guide.directory.bouquets()
}
