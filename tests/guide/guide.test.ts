import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Guide } from '@main/guide/guide'
import { loadGuideCache, saveGuideCache } from '@main/guide/guide-cache'
import { GuideDays } from '@main/guide/guide-days'
import { Multiplex } from '@main/si/multiplex'
import { writeEitSection, type EitPlace } from '@main/simulator/tables'
import { describe, expect, test } from 'vitest'
import { scratchFolder } from '../support/scratch'
import { at, eitEvent, type Listed } from '../support/scripted'

const event = (eventId: number, title: string, start: string, minutes = 60): Listed => ({
  eventId,
  title,
  start: at(start),
  duration: minutes * 60,
})
const [a, b, c] = [event(1, 'A', '18:00'), event(2, 'B', '19:00'), event(3, 'C', '20:00')]

function receiver(guide = new Guide()) {
  const multiplex = new Multiplex()
  multiplex.tables.on((table) => table.kind === 'eit' && guide.add(table))
  const send = (place: EitPlace, events: Listed[], version = 0, serviceId = 1) =>
    multiplex.pushSection(
      writeEitSection({ originalNetworkId: 9, transportStreamId: 1, serviceId, version }, place, events.map(eitEvent)),
    )
  return {
    guide,
    send,
    present: (events: Listed[], version = 0, tableId = 0x4e) =>
      events.forEach((one, sectionNumber) => send({ tableId, sectionNumber, lastSectionNumber: 1 }, [one], version)),
    titles: (serviceId = 1) =>
      guide
        .events(`9.1.${serviceId}`)
        .map(({ title }) => title)
        .join(' '),
  }
}

describe('which table wins', () => {
  test.for([true, false])('present/following beats the schedule, whichever comes first (%s)', (scheduleFirst) => {
    const { guide, send, present } = receiver()
    const steps = [
      () => send({ tableId: 0x50 }, [{ ...a, summary: 'Only in the schedule' }, b, c]),
      () => present([{ ...a, duration: 4200 }, event(20, 'B', '19:10')]),
    ]
    for (const step of scheduleFirst ? steps : steps.reverse()) step()
    expect(guide.events('9.1.1')).toMatchObject([
      { eventId: 1, duration: 4200, summary: 'Only in the schedule' },
      { eventId: 20, start: at('19:10') },
      { eventId: 3 },
    ])
  })

  test('actual beats other, and other fills in what actual lacks', () => {
    const { send, present, titles } = receiver()
    send({ tableId: 0x50 }, [b])
    send({ tableId: 0x60 }, [event(7, 'Other', '19:00'), c])
    present([a])
    present([event(8, 'Stale', '18:00')], 0, 0x4f)
    expect(titles()).toBe('A B C')
  })

  test('a news flash does not remove the film that it interrupts', () => {
    const { send, present, titles } = receiver()
    send({ tableId: 0x50 }, [a, b])
    present([event(9, 'Flash', '18:20', 5)])
    expect(titles()).toBe('A Flash B')
  })

  test('what was present stays, and a following event that was replaced goes', () => {
    const { present, titles } = receiver()
    present([a, b])
    present([event(4, 'D', '19:00'), c], 1)
    expect(titles()).toBe('A D C')
  })

  test('one event id on two services, or on two days, names two events', () => {
    const { send, titles } = receiver()
    send({ tableId: 0x50 }, [a, { ...a, title: 'Tomorrow', start: a.start! + 86_400_000 }])
    send({ tableId: 0x50 }, [{ ...a, title: 'Elsewhere' }], 0, 2)
    expect([titles(1), titles(2)]).toEqual(['A Tomorrow', 'Elsewhere'])
  })
})

describe('new versions', () => {
  const place = (sectionNumber: number, segmentLastSectionNumber: number, lastSectionNumber = 56) => ({
    tableId: 0x50,
    sectionNumber,
    segmentLastSectionNumber,
    lastSectionNumber,
  })

  test('a segment loses what it no longer lists, and other segments keep theirs', () => {
    const { send, titles } = receiver()
    send(place(48, 49), [a, b])
    send(place(49, 49), [c])
    send(place(56, 56), [event(4, 'D', '21:00')])
    send(place(48, 48), [a], 1)
    expect(titles()).toBe('A D')
    send(place(48, 48, 48), [], 2)
    expect(titles()).toBe('')
  })

  test('while a segment is half renewed, nothing is missing and nothing is doubled', () => {
    const { send, titles } = receiver()
    send(place(48, 49), [a])
    send(place(49, 49), [b, c])
    send(place(48, 49), [a, event(12, 'B2', '19:00')], 1)
    expect(titles()).toBe('A B2 C')
  })

  test('a table beyond last_table_id goes', () => {
    const { send, titles } = receiver()
    send({ tableId: 0x51, lastTableId: 0x51 }, [c])
    send({ tableId: 0x50, lastTableId: 0x50 }, [a])
    expect(titles()).toBe('A')
  })
})

test('past events expire, and do not come back with the next cycle', () => {
  const { guide, send, titles } = receiver()
  send({ tableId: 0x50 }, [a, b, c])
  guide.expire(at('19:30'))
  expect(titles()).toBe('B C')
  send({ tableId: 0x50 }, [a, b, c], 1)
  expect(titles()).toBe('B C')
})

describe('after a restart', () => {
  async function restarted(damage: (bytes: Buffer) => Buffer = (bytes) => bytes) {
    const before = receiver()
    before.send({ tableId: 0x50 }, [a, b])
    before.send({ tableId: 0x50 }, [c], 0, 2)
    const path = join(scratchFolder(), 'guide.cache')
    await saveGuideCache(path, before.guide)
    writeFileSync(path, damage(readFileSync(path)))
    const guide = new Guide()
    await loadGuideCache(path, guide)
    return { before, after: receiver(guide) }
  }

  test('the days have the same revisions, and a placeholder from another multiplex cannot displace them', async () => {
    const { before, after } = await restarted()
    after.send({ tableId: 0x60 }, [event(50, 'All day', '00:00', 24 * 60)])
    expect(after.titles()).toBe('A B')
    expect((await new GuideDays(after.guide).changes(null)).days).toEqual(
      (await new GuideDays(before.guide).changes(null)).days,
    )
  })

  test('a guide of many pieces and packed sections comes back byte for byte', async () => {
    const { guide, send } = receiver()
    for (let section = 0; section < 3000; section++) {
      const listed = {
        ...event(section, `Part ${section}`, '18:00'),
        start: section * 3_600_000,
        summary: `${section} `.repeat(40),
      }
      send(
        { tableId: 0x50, sectionNumber: section % 250, lastSectionNumber: 255 },
        [listed],
        0,
        Math.floor(section / 250),
      )
    }
    const path = join(scratchFolder(), 'guide.cache')
    expect(await saveGuideCache(path, guide)).toBeGreaterThan(600_000)
    const loaded = new Guide()
    await loadGuideCache(path, loaded)
    const hex = (one: Guide) => [...one.rawSections()].map(({ bytes }) => Buffer.from(bytes).toString('hex'))
    expect(hex(loaded)).toEqual(hex(guide))
    expect(receiver(loaded).titles(11)).toBe(
      Array.from({ length: 250 }, (_, index) => `Part ${2750 + index}`).join(' '),
    )
  })

  test('a cache that is cut short gives what it still holds', async () => {
    const { after } = await restarted((bytes) => bytes.subarray(0, -5))
    expect([after.titles(1), after.titles(2)]).toEqual(['A B', ''])
  })
})

test('a reader is told only of the days that changed or went', async () => {
  const { guide, send } = receiver()
  const days = new GuideDays(guide)
  const tomorrow = { ...c, start: c.start! + 86_400_000 }
  send({ tableId: 0x50 }, [a, tomorrow])
  const first = await days.changes(null)
  const [today, next] = first.days.map(([key]) => key)
  expect(first).toMatchObject({ whole: true, days: { length: 2 } })
  expect(days.days([today!, '9.1.1/5'])).toMatchObject([{ service: '9.1.1', events: [{ title: 'A' }] }])

  send({ tableId: 0x50 }, [a, tomorrow], 1)
  expect(await days.changes(first.cursor)).toEqual({ cursor: first.cursor, whole: false, days: [] })
  send({ tableId: 0x50 }, [a], 2)
  expect((await days.changes(first.cursor)).days).toEqual([[next, null]])
  expect((await days.changes('from an earlier run/1')).whole).toBe(true)
})
