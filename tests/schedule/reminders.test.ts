import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { Reminders } from '@main/schedule/reminders'
import { HOUR, MINUTE } from '@shared/time'
import { at, event } from '../renderer/fixtures'
import { scratchFolder } from '../support/scratch'

const start = at('2025-06-02T20:00Z')
const film = event(start, 90, { title: 'Film' })
const wish = { channelId: 'one', eventId: film.eventId, start }

async function withFilm() {
  const folder = scratchFolder()
  const guide = { events: [film] }
  const listings = { channel: (id) => (id === 'one' ? { id, name: 'One' } : null), events: () => guide.events }
  const open = async () => {
    const opened = await Reminders.open(folder, listings, expect.unreachable)
    onTestFinished(() => opened.settled())
    return opened
  }
  const reminders = await open()
  await reminders.add(wish, start - HOUR)
  return { folder, guide, open, reminders }
}

const keysAt = (reminders, minutes) => reminders.review(start + minutes * MINUTE).map(({ key }) => key)

it('tells once, across a restart, and forgets the programme when it ends', async () => {
  const { folder, open, reminders } = await withFilm()
  await reminders.add(wish, start - HOUR)
  expect(keysAt(reminders, -3)).toEqual([])
  expect(reminders.review(start - 2 * MINUTE)).toEqual([
    { key: 'reminder.soon', params: { title: 'Film', channel: 'One', start: { instant: start, show: 'minute' } } },
  ])
  await reminders.settled()
  expect(JSON.parse(readFileSync(join(folder, 'reminders.json'), 'utf8')).version).toBe(1)

  const restarted = await open()
  expect(keysAt(restarted, -1)).toEqual([])
  expect(restarted.list).toMatchObject([{ due: true }])
  expect(keysAt(restarted, 90)).toEqual([])
  expect(restarted.list).toEqual([])
})

it('follows a programme that moves and gets a new id, and tells again if it is put back late', async () => {
  const { guide, reminders } = await withFilm()
  guide.events = [event(start, 30, { title: 'Special' }), event(start + 30 * MINUTE, 90, { title: 'Film' })]
  guide.events[0].eventId = 1
  expect(keysAt(reminders, -2)).toEqual([])
  expect(keysAt(reminders, 28)).toEqual(['reminder.soon'])
  guide.events = [{ ...guide.events[1], start: start + 50 * MINUTE }]
  expect(keysAt(reminders, 29)).toEqual([])
  expect(keysAt(reminders, 48)).toEqual(['reminder.soon'])
})

it.each([
  ['a programme that has left the guide', [event(start - HOUR, 300, { title: 'Other' })], -1, ['reminder.vanished']],
  ['a guide that has yet to arrive', [], -1, ['reminder.soon']],
  ['a start that was slept through', [film], 20, ['reminder.started']],
  ['a programme that was slept through', [film], 100, []],
])('has the right words for %s', async (_name, events, minutes, keys) => {
  const { guide, reminders } = await withFilm()
  guide.events = events
  expect(keysAt(reminders, minutes)).toEqual(keys)
})

it('refuses what has started or is not listed', async () => {
  const { reminders } = await withFilm()
  await expect(reminders.add(wish, start)).rejects.toThrow('“Film” has already started.')
  await expect(reminders.add({ ...wish, channelId: 'two' }, 0)).rejects.toThrow('no longer in the guide')
})
