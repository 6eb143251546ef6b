import { readFileSync } from 'node:fs'
import { descriptorsOf } from '@main/si/descriptors'
import { createContext } from '@main/si/standards'
import { readTable } from '@main/si/tables'
import { expect, test } from 'vitest'
import { needCapture } from '../support/needs'
import { readCaptureTables } from '../support/tsduck'
import { sectionsIn } from './support'

const date = (instant: number | null) =>
  new Date(instant!).toISOString().slice(0, 19).replaceAll('-', '/').replace('T', ' ')
const clock = (seconds: number, fields: number) => new Date(seconds * 1000).toISOString().slice(11, 10 + 3 * fields)

/** What TSDuck's listing has behind each of these labels, in order. A number is taken without its name. */
function printed(path: string, labels: string[]) {
  const lines = readFileSync(path, 'utf8').matchAll(new RegExp(`^[ -]*(?:${labels.join('|')}): (.*)$`, 'gm'))
  return [...lines].map(([, value]) => (value!.startsWith('0x') ? String(parseInt(value!)) : value))
}

test('the clock runs on through 23 April 2038, as TSDuck reads it', async (context) => {
  const tables = await readCaptureTables(needCapture(context, 'streams/year-2038-clock.ts'))
  const ours = tables.flatMap((table) => {
    if (table.kind !== 'time') return []
    const regions = descriptorsOf(table.descriptors, 'localTimeOffset').flatMap((offsets) => offsets.regions)
    const fields = regions.flatMap(({ country, regionId, offset, timeOfChange, nextOffset }) => [
      country,
      String(regionId),
      clock(offset * 60, 2),
      date(timeOfChange),
      clock(nextOffset * 60, 2),
    ])
    return [date(table.time), ...fields]
  })
  const labels = ['UTC time', 'Country code', 'Region id', 'Local time offset', 'Next change', 'Next time offset']
  expect(ours).toEqual(printed(needCapture(context, 'streams/year-2038-clock.expected.txt'), labels))
  expect(ours).toContain('2038/04/23 00:00:00')
})

test('events on both sides of that day agree with TSDuck', (context) => {
  const ours = sectionsIn(needCapture(context, 'sections/year-2038-eit.bin')).flatMap((section) => {
    const eit = readTable(section, createContext())
    if (eit?.kind !== 'eit') throw new Error('The file has only EITs')
    const events = eit.events.flatMap(({ eventId, start, duration, runningStatus, scrambled, descriptors }) => [
      eventId,
      date(start),
      clock(duration!, 3),
      ['undefined', 'not running', '', '', 'running'][runningStatus],
      scrambled ? 'controlled' : 'free',
      ...descriptorsOf(descriptors, 'shortEvent').flatMap(({ language, name, text }) => [
        language,
        `"${name}"`,
        `"${text}"`,
      ]),
      ...descriptorsOf(descriptors, 'content').flatMap(({ entries }) =>
        entries.map(({ level1, level2 }) => level1 * 16 + level2),
      ),
    ])
    const { serviceId, transportStreamId, originalNetworkId, segmentLastSectionNumber, lastTableId } = eit
    return [serviceId, transportStreamId, originalNetworkId, segmentLastSectionNumber, lastTableId, ...events].map(
      String,
    )
  })
  const labels = `Service Id,TS Id,Original Network Id,Segment last section,Last Table Id,Event Id,Start UTC,Duration,Running status,CA mode,Language,Event name,Description,Content`
  expect(ours).toEqual(printed(needCapture(context, 'sections/year-2038-eit.expected.txt'), labels.split(',')))
  expect(ours.filter((value) => value.startsWith('2038/04/23')).length).toBeGreaterThan(0)
})
