import { Guide } from '@main/guide/guide'
import { ServiceCatalogue } from '@main/lineup/service-catalogue'
import { EMPTY_LINEUP, lineupSchema } from '@main/lineup/stored'
import { viewOf } from '@main/lineup/view'
import { describeProgram } from '@main/media/player/program'
import { Multiplex } from '@main/si/multiplex'
import { isTimed } from '@shared/event'
import { serviceKey } from '@shared/service'
import { broadcast } from '../air'
import { checkBookable, checkStorable } from '../checks'
import { withCatalogue } from '../line-up'
import { record } from '../recording'

const SERVICE_ID = 1
const NOW = Date.UTC(2026, 0, 1)

/** Packets through the guide and the line-up. The first event that the guide lists for service 1 is recorded. */
export function fuzz(input: Buffer): void {
  const multiplex = new Multiplex()
  const guide = new Guide()
  const catalogue = new ServiceCatalogue()
  let lineup = EMPTY_LINEUP
  let endRecording: (() => void) | undefined
  guide.follow(multiplex)
  multiplex.watchPmt(SERVICE_ID, describeProgram)
  multiplex.tables.on((table) => {
    if (catalogue.add(table)) lineup = withCatalogue(lineup, catalogue, NOW)
    if (endRecording || table.kind !== 'eit' || table.serviceId !== SERVICE_ID) return
    const event = guide.events(serviceKey(table)).find(isTimed)
    if (event) endRecording = record(multiplex, SERVICE_ID, event)
  })

  broadcast(input, (packets) => multiplex.demultiplexer.push(packets))

  endRecording?.()
  for (const service of guide.services()) guide.events(serviceKey(service)).forEach(checkBookable)
  checkStorable(lineupSchema, lineup)
  viewOf(lineup, NOW)
}
