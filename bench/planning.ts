import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ChannelListings } from '@main/engine/channel-listings'
import { Guide } from '@main/guide/guide'
import type { Resources } from '@main/schedule/place-bookings'
import { openScheduleFiles, Schedule } from '@main/schedule/schedule'
import { Multiplex } from '@main/si/multiplex'
import { serviceKey } from '@shared/service'
import { bigGuide, randomNumbers, seriesTitle } from './big-guide'
import { median, report } from './measure'

const SERIES_RULES = 150
const KEYWORD_RULES = 50

interface Mix {
  /** How many keyword rules read descriptions. */
  textRules: number
  /** Those are regular expressions. */
  expressions?: boolean
}

const MIXES: Mix[] = [{ textRules: 0 }, { textRules: 10 }, { textRules: 2, expressions: true }]

/** The keyword rules look at every channel, and some of them at the descriptions too. */
function rulesFor(channels: number, { textRules, expressions = false }: Mix): object[] {
  const random = randomNumbers(7)
  const common = {
    enabled: true,
    priority: 'normal',
    margins: null,
    keepLast: null,
    timeZone: 'Europe/Berlin',
    skipRecorded: true,
  }
  return Array.from({ length: SERIES_RULES + KEYWORD_RULES }, (_, index) => {
    const serviceId = 1 + random(channels)
    const title = seriesTitle(serviceId, random(40))
    const searchText = index < SERIES_RULES + textRules
    const regularExpression = searchText && expressions
    const pattern = regularExpression ? `\\b${title}\\b` : `"${title}"`
    const filters = { channelIds: [], genres: [], weekdays: [], startsBetween: null }
    const own =
      index < SERIES_RULES
        ? { kind: 'series', title, seriesCrid: null, channelIds: [`${serviceId}`] }
        : { kind: 'keyword', pattern, searchText, regularExpression, ...filters }
    return { ...common, ...own, id: `${index}`, name: title }
  })
}

async function millisecondsOf(work: () => unknown): Promise<number> {
  const began = performance.now()
  await work()
  return performance.now() - began
}

/** On four tuners, with ten channels to a multiplex, so that there are conflicts to solve. */
async function measurePlanning(folder: string, channels: number, mix: Mix): Promise<void> {
  const { sections } = bigGuide(channels, Date.now())
  const resources: Resources = {
    tuners: [1, 2, 3, 4].map((number) => ({ id: `${number}`, sourceId: 's' })),
    multiplexOf: (id) => ({
      id: `${Math.floor(Number(id) / 10)}`,
      routes: [{ sourceId: 's', tuning: { system: 'named', name: id } }],
    }),
    tunerInUse: () => null,
    margins: { before: 120, after: 600 },
  }
  const [indexing, first, again]: [number[], number[], number[]] = [[], [], []]
  let planned = ''
  for (let run = 0; run < 3; run++) {
    const [multiplex, guide] = [new Multiplex(), new Guide()]
    guide.follow(multiplex)
    for (const section of sections) multiplex.pushSection(section)
    for (const service of guide.services()) guide.events(serviceKey(service))
    const listings = new ChannelListings(guide)
    const plain = { provider: '', number: null, minorNumber: null, kind: 'tv', scrambled: false } as const
    listings.setChannels(
      guide
        .services()
        .map((service) => ({ ...plain, id: `${service.serviceId}`, name: `${service.serviceId}`, service })),
    )

    const data = join(folder, `${run}`)
    mkdirSync(data, { recursive: true })
    writeFileSync(join(data, 'rules.json'), JSON.stringify({ version: 1, rules: rulesFor(channels, mix) }))
    const surroundings = { listings, now: Date.now, recording: () => new Set<string>(), resources: () => resources }
    // Each reads the rules for itself, so the second has the guide's index and none of the first's matches.
    const [indexer, schedule] = [
      new Schedule(await openScheduleFiles(data, console.error), surroundings),
      new Schedule(await openScheduleFiles(data, console.error), surroundings),
    ]
    indexing.push(await millisecondsOf(() => indexer.prepare()))
    for (const times of [first, again]) times.push(await millisecondsOf(() => schedule.refresh()))
    planned = `${schedule.plan.length} bookings, ${schedule.plan.filter(({ placement }) => placement.outcome === 'conflict').length} conflicts`
    await schedule.settled()
  }
  console.log(
    `200 rules, of which ${mix.textRules} read descriptions${mix.expressions ? ' by regular expression' : ''}: ${planned}`,
  )
  report('  a new guide indexed, in turns of 10 ms', median(indexing), 'ms')
  report('  matched, booked and planned', median(first), 'ms', { atMost: 500 })
  report('  planned again', median(again), 'ms', { atMost: 500 })
}

export async function benchPlanning(folder: string): Promise<void> {
  for (const channels of [100, 1000]) {
    console.log(`\n${channels} channels`)
    for (const [index, mix] of MIXES.entries())
      await measurePlanning(join(folder, `${channels}-${index}`), channels, mix)
  }
}
