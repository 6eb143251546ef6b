import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { XMLParser } from 'fast-xml-parser'
import { expect, test } from 'vitest'
import { runCli, startCli } from '../support/cli'
import { needCapture } from '../support/needs'
import { scratchFolder } from '../support/scratch'

interface Row {
  serviceId: number
  eventId: number
  start: string
  duration: number
  title: string
  summary: string
  description: string
}

async function guide(...args: string[]) {
  const { stdout } = await runCli(['guide', ...args])
  return JSON.parse(stdout) as { services: { serviceId: number; name: string; number: number }[]; events: Row[] }
}

/** TSDuck wraps its lines, also after a hyphen. */
const unspaced = (text: string) => text.replace(/\s/g, '')
const byKey = <Item extends { key: string }>(items: Item[]) => items.sort((a, b) => a.key.localeCompare(b.key))

test('the French multiplex agrees with TSDuck on all 346 events, and on names and numbers', async (context) => {
  const { services, events } = await guide(needCapture(context, 'streams/france-t-guide.ts'))
  const printed = readFileSync(needCapture(context, 'streams/france-t-guide.expected.txt'), 'utf8')
  const expected = printed.split(/^(?=\d+\. .*\n-+$)/m).flatMap((service) => {
    const channel = service.split('\n', 1)[0]
    return service
      .split(/^(?=\d{4}\/\d\d\/\d\d$)/m)
      .slice(1)
      .flatMap((day) =>
        day
          .split(/^ {2}(?=\d\d:\d\d:\d\d to )/m)
          .slice(1)
          .map((event) => {
            const [, time, minutes, id] = /^(\S+) to \S+ \((\d+) mn\), event id: \S+ \((\d+)\)/.exec(event)!
            const field = (name: string) =>
              unspaced(
                new RegExp(`^ {4}${name}:([^]*?)(?=^ {4}(?:Description|Extended description):|$(?![^]))`, 'm').exec(
                  event,
                )?.[1] ?? '',
              )
            const start = `${day.slice(0, 10).replaceAll('/', '-')}T${time}.000Z`
            return {
              key: `${channel} ${id}`,
              start,
              minutes: Number(minutes),
              title: field('Title'),
              summary: field('Description'),
              description: field('Extended description'),
            }
          }),
      )
  })
  const ours = events.map(({ serviceId, eventId, start, duration, title, summary, description }) => {
    const { number, name } = services.find((service) => service.serviceId === serviceId)!
    const texts = { title: unspaced(title), summary: unspaced(summary), description: unspaced(description) }
    return { key: `${number}. ${name} ${eventId}`, start, minutes: Math.floor(duration / 60), ...texts }
  })
  expect(expected).toHaveLength(346)
  expect(byKey(ours)).toEqual(byKey(expected))
})

test('the Czech EIT agrees with TSDuck, with present/following taken over the schedule', async (context) => {
  const { events } = await guide(needCapture(context, 'streams/czech-eit.ts'))
  const lists = ['EIT', 'event', 'extended_event_descriptor']
  const parser = new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: '',
    trimValues: false,
    parseTagValue: false,
    isArray: (name) => lists.includes(name),
  })
  const { EIT } = parser.parse(readFileSync(needCapture(context, 'streams/czech-eit.expected.xml'))).tsduck
  const expected = new Map()
  const ofType = (presentFollowing: boolean) =>
    EIT.filter(({ type }: { type: string }) => (type === 'pf') === presentFollowing)
  for (const table of [...ofType(false), ...ofType(true)]) {
    for (const event of table.event ?? []) {
      const key = `${Number(table.service_id)} ${Number(event.event_id)}`
      const parts: { text?: string }[] = event.extended_event_descriptor ?? []
      expected.set(key, {
        key,
        start: `${event.start_time.replace(' ', 'T')}.000Z`,
        duration: event.duration.split(':').reduce((sum: number, part: string) => sum * 60 + Number(part), 0),
        title: event.short_event_descriptor.event_name.trim(),
        summary: event.short_event_descriptor.text.trim(),
        description: parts
          .map(({ text }) => text ?? '')
          .join('')
          .trim(),
      })
    }
  }
  const ours = events.map(({ serviceId, eventId, start, duration, title, summary, description }) => ({
    key: `${serviceId} ${eventId}`,
    start,
    duration,
    title,
    summary,
    description,
  }))
  expect(expected.size).toBe(573)
  expect(byKey(ours)).toEqual(byKey([...expected.values()]))
})

test('192- and 204-byte packets, garbage in front and standard input give the same guide', async (context) => {
  const capture = needCapture(context, 'streams/czech-eit.ts')
  const bytes = readFileSync(capture)
  const packets = Array.from({ length: bytes.length / 188 }, (_, index) =>
    bytes.subarray(index * 188, (index + 1) * 188),
  )
  const clean = await guide(capture)
  for (const parts of [
    packets.flatMap((packet) => [Buffer.alloc(4), packet]),
    packets.flatMap((packet) => [packet, Buffer.alloc(16)]),
    [Buffer.from('Garbage, with a G in it.'), bytes],
  ]) {
    const path = join(scratchFolder(), 'variant.bin')
    writeFileSync(path, Buffer.concat(parts))
    expect(await guide(path)).toEqual(clean)
  }
  expect(JSON.parse((await runCli(['guide', '-'], { input: bytes })).stdout)).toEqual(clean)
})

test('a file of bare sections is told by its content', async (context) => {
  const { events } = await guide(needCapture(context, 'sections/astra.bin'))
  const printed = readFileSync(needCapture(context, 'sections/astra.expected.xml'), 'utf8')
  expect(events).toHaveLength(printed.match(/<event /g)!.length)
})

test('the demo’s guide comes through the SAT>IP client', async () => {
  const [address] = await startCli(['simulate', '--port', '0', '--data', scratchFolder()]).printed(/satip:\/\/\S+/)
  const { services, events } = await guide(address!, '--duration', '12')
  expect(services.length).toBeGreaterThanOrEqual(12)
  expect(services[0]).toMatchObject({ serviceId: 101, number: 1 })
  expect(events.length).toBeGreaterThan(200)
})
