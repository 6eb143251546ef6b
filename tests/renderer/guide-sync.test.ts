import 'fake-indexeddb/auto'
import { Dexie } from 'dexie'
import fc from 'fast-check'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { deleteClosedCaptures, GuideDatabase } from '@renderer/db/database'
import { StoredGuide } from '@renderer/db/stored-guide'
import { DAYS_PER_BATCH, GuideSync, type GuideFeed } from '@renderer/db/sync'
import type { GuideDay } from '@shared/event'
import { DAY, HOUR } from '@shared/time'
import { event } from './fixtures'

const TODAY = 20_000

/** The engine's side of `guide.changes` and `guide.days`. */
class Feed implements GuideFeed {
  workspaceId = 'w'
  rows = new Map<string, GuideDay>()
  fetched: string[][] = []
  private log: string[] = []

  set(service: string, day: number, title = 'first', events = [event(day * DAY + HOUR, 60, { title })]) {
    const key = `${service}/${day}`
    this.rows.set(key, { key, service, day, revision: title, events })
    this.log.push(key)
  }

  remove(service: string, day: number) {
    this.rows.delete(`${service}/${day}`)
    this.log.push(`${service}/${day}`)
  }

  now = () => TODAY * DAY + HOUR

  async changes(since: string | null) {
    const keys = since === null ? [...this.rows.keys()] : this.log.slice(Number(since))
    const days = keys.map((key): [string, string | null] => [key, this.rows.get(key)?.revision ?? null])
    return { workspaceId: 'w', cursor: String(this.log.length), whole: since === null, days }
  }

  async days(keys: string[]) {
    this.fetched.push(keys)
    return keys.flatMap((key) => this.rows.get(key) ?? [])
  }
}

async function openWindow(feed: Feed, id = 'w') {
  const database = new GuideDatabase({ kind: 'tuners', id })
  const guide = new StoredGuide(database)
  await guide.readAllStamps()
  return { database, guide, sync: new GuideSync(guide, feed) }
}

const byKey = (rows: Iterable<GuideDay>) => Object.fromEntries([...rows].map((row) => [row.key, row]))

afterEach(async () => {
  vi.restoreAllMocks()
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  for (const name of await Dexie.getDatabaseNames()) await Dexie.delete(name)
})

describe('guide sync', () => {
  it('stores a first guide in batches, today first', async () => {
    const feed = new Feed()
    for (let service = 0; service < 50; service++) for (const day of [2, 1, 0]) feed.set(`1.1.${service}`, TODAY + day)
    const { database, sync } = await openWindow(feed)
    await sync.catchUp()

    expect(byKey(await database.days.toArray())).toEqual(byKey(feed.rows.values()))
    expect(Math.max(...feed.fetched.map((keys) => keys.length))).toBe(DAYS_PER_BATCH)
    expect(feed.fetched.flat().findLastIndex((key) => key.endsWith(`/${TODAY}`))).toBe(49)
  })

  it('fetches and writes nothing for an unchanged guide, also after a restart', async () => {
    const feed = new Feed()
    feed.set('1.1.1', TODAY)
    const transactions = vi.spyOn(IDBDatabase.prototype, 'transaction')
    const first = await openWindow(feed)
    const writes = () => transactions.mock.calls.filter(([, mode]) => mode === 'readwrite').length
    await first.sync.catchUp()
    expect(writes()).toBe(1)

    feed.set('1.1.1', TODAY)
    await first.sync.catchUp()
    first.database.close()
    const second = await openWindow(feed)
    expect([...second.guide.stamps.keys()]).toEqual([`1.1.1/${TODAY}`])
    await second.sync.catchUp()
    expect(writes()).toBe(1)
    expect(feed.fetched).toHaveLength(1)
  })

  it('gives a restarted window the rows in view before it has read the stamps of the others', async () => {
    const feed = new Feed()
    for (const service of ['1.1.1', '1.1.2']) feed.set(service, TODAY, service)
    const { database, sync } = await openWindow(feed)
    await sync.catchUp()
    const guide = new StoredGuide(database)
    const changed = vi.fn()
    guide.changed.on(changed)
    const titles = async () =>
      [...(await guide.read(['1.1.2', '1.1.9'], { from: 0, to: Infinity })).values()].map((events) => events[0]?.title)

    expect([await titles(), await titles()]).toEqual([
      ['1.1.2', undefined],
      ['1.1.2', undefined],
    ])
    expect([guide.stamps.size, changed.mock.calls.length]).toEqual([1, 1])
    await guide.readAllStamps()
    expect([guide.stamps.size, changed.mock.calls.length]).toEqual([2, 2])
  })

  it('fetches only the day that changed, and reads its new events', async () => {
    const feed = new Feed()
    feed.set('1.1.1', TODAY)
    feed.set('1.1.2', TODAY)
    const { guide, sync } = await openWindow(feed)
    const title = async () => (await guide.read(['1.1.2'], { from: 0, to: Infinity })).get('1.1.2')![0]!.title
    await sync.catchUp()
    expect(await title()).toBe('first')

    feed.set('1.1.2', TODAY, 'second')
    await sync.catchUp()
    expect(feed.fetched.at(-1)).toEqual([`1.1.2/${TODAY}`])
    expect(await title()).toBe('second')
  })

  it('takes up the same changes after a failure', async () => {
    const feed = new Feed()
    feed.set('1.1.1', TODAY)
    const { database, sync } = await openWindow(feed)
    vi.spyOn(feed, 'days').mockRejectedValueOnce(new Error('gone'))
    await expect(sync.catchUp()).rejects.toThrow('gone')
    await sync.catchUp()
    expect(await database.days.count()).toBe(1)
  })

  it('catches a change that arrives during a pass', async () => {
    const feed = new Feed()
    feed.set('1.1.1', TODAY)
    const { database, sync } = await openWindow(feed)
    const pass = sync.catchUp()
    feed.set('1.1.2', TODAY)
    void sync.catchUp()
    await pass
    expect(await database.days.count()).toBe(2)
  })

  it("keeps its days when the engine answers for another workspace's guide", async () => {
    const feed = new Feed()
    feed.set('1.1.1', TODAY)
    const { database, sync } = await openWindow(feed)
    await sync.catchUp()
    vi.spyOn(feed, 'changes').mockResolvedValue({ workspaceId: 'capture', cursor: '0', whole: true, days: [] })
    await sync.catchUp()
    expect(await database.days.count()).toBe(1)
  })

  it("equals the engine's guide after any changes, removals and restarts", async () => {
    const place = { service: fc.constantFrom('1.1.1', '1.1.2'), day: fc.integer({ min: TODAY, max: TODAY + 2 }) }
    const kind = fc.constantFrom('set', 'set', 'remove', 'sync', 'restart')
    const steps = fc.array(fc.record({ ...place, kind, title: fc.constantFrom('a', 'b') }), {
      minLength: 8,
      maxLength: 25,
    })
    let run = 0
    await fc.assert(
      fc.asyncProperty(steps, async (steps) => {
        const [feed, id] = [new Feed(), `run${run++}`]
        let window = await openWindow(feed, id)
        for (const { kind, service, day, title } of steps) {
          if (kind === 'set') feed.set(service, day, title)
          else if (kind === 'remove') feed.remove(service, day)
          else if (kind === 'sync') await window.sync.catchUp()
          else {
            window.database.close()
            window = await openWindow(feed, id)
          }
        }
        await window.sync.catchUp()
        expect(byKey(await window.database.days.toArray())).toEqual(byKey(feed.rows.values()))
        const rows = await window.database.services.toArray()
        expect(rows.flatMap(({ stamps }) => stamps.map(({ key }) => key)).sort()).toEqual([...feed.rows.keys()].sort())
        expect(rows.filter(({ stamps }) => stamps.length === 0)).toEqual([])
        expect([...window.guide.stamps.keys()].sort()).toEqual([...feed.rows.keys()].sort())
        window.database.close()
      }),
      { seed: 7, numRuns: 80 },
    )
  })
})

describe('stored guide', () => {
  it('opens whole from version 1, and fetches nothing again', async () => {
    const feed = new Feed()
    for (const service of ['1.1.1', '1.1.2']) for (const day of [TODAY + 1, TODAY]) feed.set(service, day, `${day}`)
    const old = new Dexie('nownext-guide/tuners/w')
    old.version(1).stores({ days: 'key', stamps: 'key' })
    for (const row of feed.rows.values()) {
      const { key, service, revision, day } = row
      await old.table('days').put(row)
      await old.table('stamps').put({ key, service, revision, from: day * DAY, to: (day + 1) * DAY })
    }
    old.close()

    const { guide, sync } = await openWindow(feed)
    const events = await guide.read(['1.1.2'], { from: 0, to: Infinity })
    expect(events.get('1.1.2')?.map(({ title }) => title)).toEqual([`${TODAY}`, `${TODAY + 1}`])
    await sync.catchUp()
    expect([guide.stamps.size, feed.fetched]).toEqual([4, []])
  })

  it('loads only the days in view, an earlier one with a long event among them, and each once', async () => {
    const feed = new Feed()
    feed.set('1.1.1', TODAY - 3)
    feed.set('1.1.1', TODAY)
    feed.set('1.1.1', TODAY - 2, 'long', [event((TODAY - 2) * DAY, 49 * 60, { title: 'Marathon' })])
    feed.set('1.1.1', TODAY + 1)
    feed.set('1.1.2', TODAY)
    const { database, guide, sync } = await openWindow(feed)
    await sync.catchUp()

    const bulkGet = vi.spyOn(database.days, 'bulkGet')
    const view = { from: TODAY * DAY, to: TODAY * DAY + 3 * HOUR }
    await guide.read(['1.1.1'], view)
    const events = await guide.read(['1.1.1', '9.9.9'], view)
    expect(events.get('1.1.1')!.map(({ title }) => title)).toEqual(['Marathon', 'first'])
    expect(events.get('9.9.9')).toEqual([])
    expect(bulkGet.mock.calls).toEqual([[[`1.1.1/${TODAY - 2}`, `1.1.1/${TODAY}`]]])
  })

  it('deletes the databases of closed captures and no others', async () => {
    const open = { kind: 'capture', id: 'open' } as const
    for (const workspace of [open, { kind: 'capture', id: 'closed' }, { kind: 'demo', id: 'demo' }] as const) {
      ;(await new GuideDatabase(workspace).open()).close()
    }
    await deleteClosedCaptures(() => open)
    expect((await Dexie.getDatabaseNames()).sort()).toEqual(['nownext-guide/capture/open', 'nownext-guide/demo/demo'])
  })
})
