import { Guide } from '@main/guide/guide'
import { Multiplex } from '@main/si/multiplex'
import { serviceKey } from '@shared/service'
import { bigGuide } from './big-guide'
import { median, report } from './measure'

export async function benchDecoding(): Promise<void> {
  const { sections, events } = bigGuide(400, Date.now())
  const rates = Array.from({ length: 5 }, () => {
    const began = performance.now()
    const multiplex = new Multiplex()
    const guide = new Guide()
    guide.follow(multiplex)
    for (const section of sections) multiplex.pushSection(section)
    const listed = guide.services().reduce((sum, ids) => sum + guide.events(serviceKey(ids)).length, 0)
    if (listed !== events) throw new Error(`${events} events were sent, and the guide lists ${listed}.`)
    return events / ((performance.now() - began) / 1000)
  })
  report(`${events} new events checked, decoded and merged`, median(rates), 'events/s', { atLeast: 100_000 })
}
