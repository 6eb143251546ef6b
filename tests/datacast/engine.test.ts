import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { FileInput, LiveInput } from '@main/engine/data/inputs'
import { previewOf } from '@main/engine/data/preview'
import { saveCarousel } from '@main/engine/data/save'
import { DataSessions } from '@main/engine/data/sessions'
import { SpoolFolder } from '@main/engine/data/spool-folder'
import { sourceAt } from '@main/sources/address'
import type { PidList, Source, StreamSink } from '@main/sources/source'
import { TunerPool } from '@main/sources/tuner-pool'
import { scratchFolder } from '../support/scratch'
import { bytes, multiplexed, packets, pattern, receive, u32 } from './air'
import { directory, file, objectCarousel, objectModule, reference } from './carousel-air'
import { framesIn, ipv4, mpeSection, udp } from './ip-air'

const everythingIn = (folder: string) => readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()
const traffic = (count: number) =>
  packets(0x300, ...Array.from({ length: count }, (_, index) => mpeSection(ipv4(udp(4000 + (index % 2), `${index},`)))))

it('keeps broadcast names inside a new folder, and overwrites nothing', async () => {
  const names = ['../../up', '/etc/passwd', '..', 'C:\\x', 'CON', 'a\nb', 'same.txt', 'same.txt', 'x'.repeat(250)]
  const objects = [
    directory('srg', 0, [
      ...names.map((name): [string, Buffer] => [name, reference('fil', 1, 1)]),
      ['..', reference('dir', 1, 2)],
      ['late', reference('fil', 2, 0)],
    ]),
    file(1, 'data'),
    directory('dir', 2, [['inner', reference('fil', 1, 1)]]),
  ]
  const [carousel] = (await receive(objectCarousel(objectModule(1, objects)))).carousels
  const root = scratchFolder()
  const out = join(root, 'out')
  mkdirSync(out)
  mkdirSync(join(root, 'elsewhere'))
  symlinkSync(join(root, 'elsewhere'), join(out, carousel!.id))
  writeFileSync(join(out, 'same.txt'), 'mine')

  const saved = await saveCarousel(carousel!, out)
  expect(saved).toEqual({ path: join(out, 'carousel-0200-3 (2)'), files: 10 })
  expect(everythingIn(saved.path)).toEqual([
    'C x',
    '_CON',
    'a b',
    'etc passwd',
    'same (2).txt',
    'same.txt',
    'unnamed',
    'unnamed (2)',
    join('unnamed (2)', 'inner'),
    'up',
    'x'.repeat(180),
  ])
  expect([readdirSync(root).sort(), readdirSync(join(root, 'elsewhere'))]).toEqual([['elsewhere', 'out'], []])

  expect((await saveCarousel(carousel!, out, '/same.txt')).path).toBe(join(out, 'same (2).txt'))
  expect(readFileSync(join(out, 'same.txt'), 'utf8')).toBe('mine')
  expect(everythingIn((await saveCarousel(carousel!, out, '/..#2')).path)).toEqual(['inner'])
  await expect(saveCarousel(carousel!, out, '/late')).rejects.toThrow('late has not come whole')
})

it('previews text in any encoding, and only pictures that are what they seem and of a sane size', () => {
  const preview = (content: Uint8Array, mediaType: string | null = null) => previewOf([content], mediaType)
  const encoded = [
    bytes('Grüße\n'),
    bytes(0xef, 0xbb, 0xbf, 'Grüße\r\n'),
    Buffer.from('Grüße\r', 'latin1'),
    Buffer.from('\ufeffGrüße\n', 'utf16le'),
  ]
  for (const content of encoded) expect(preview(content)).toEqual({ kind: 'text', text: 'Grüße\n', cut: false })
  expect(preview(bytes(0xe1, 0xe2), 'text/plain; charset=ISO-8859-7')).toMatchObject({ text: 'αβ' })
  expect(preview(bytes('a', 'é'.repeat(200_000)))).toMatchObject({ text: expect.stringMatching(/^aéé/), cut: true })
  expect(preview(bytes('<svg onload="x()"/>'), 'image/svg+xml').kind).toBe('text')
  expect(preview(pattern(300), 'image/png').kind).toBe('binary')

  const png = (side: number) =>
    bytes(0x89, 'PNG\r\n', 0x1a, '\n', u32(13), 'IHDR', u32(side), u32(side), Buffer.alloc(9))
  expect([png(4096), png(4097), png(1).subarray(0, 10)].map((one) => preview(one).kind)).toEqual([
    'picture',
    'tooLarge',
    'binary',
  ])
})

function sessionsIn(folder: string) {
  const clock = { now: 0 }
  const sessions = new DataSessions(folder, () => clock.now)
  onTestFinished(() => sessions.closeAll())
  return { sessions, clock }
}

it('saves a flow, its payload or all datagrams from a file, and leaves no spool behind', async () => {
  const root = scratchFolder()
  const spool = join(root, 'spool')
  mkdirSync(join(spool, 'left by a crash'), { recursive: true })
  writeFileSync(join(root, 'in.ts'), traffic(6))
  const { sessions } = sessionsIn(spool)
  const id = await sessions.open((into) => new FileInput(join(root, 'in.ts'), into))
  const session = sessions.get(id)
  await vi.waitFor(() => expect(session.read(0).state).toBe('done'), 30_000)

  const flow = { kind: 'flow', pid: 0x300, flowId: 'UDP 10.0.0.1:5000 > 239.1.2.3:4001' } as const
  const saved = async (item: Parameters<typeof session.save>[0]) =>
    readFileSync((await session.save(item, join(root, 'out'))).path)
  expect(String(await saved({ ...flow, form: 'payload' }))).toBe('1,3,5,')
  expect(framesIn(await saved({ ...flow, form: 'pcap' })).map((frame) => String(frame.subarray(42)))).toEqual([
    '1,',
    '3,',
    '5,',
  ])
  expect(framesIn(await saved({ kind: 'datagrams', pid: 0x300 }))).toHaveLength(6)
  await expect(session.save({ kind: 'stream', pid: 0x300 }, root)).rejects.toThrow('nothing to save')
  await expect(session.save({ kind: 'datagrams', pid: 0x300 }, 'relative')).rejects.toThrow('not a full path')

  await sessions.close(id)
  expect(readdirSync(spool)).toEqual([])
})

describe('live reception', () => {
  /** One tuner in memory, which receives two multiplexes. */
  function bench() {
    const tuned: { sink: StreamSink; pids: PidList }[] = []
    const source: Source = {
      id: 'bench',
      name: 'Bench',
      tunerCount: 1,
      async tune({ sink, pids }) {
        const state = { sink, pids }
        tuned.push(state)
        return {
          setPids: (list) => (state.pids = list),
          signal: () => null,
          close: async () => void tuned.splice(tuned.indexOf(state), 1),
        }
      },
    }
    const pool = new TunerPool()
    pool.setSources([source])
    const [here, there] = [506, 514].map((frequency) => ({
      id: `${frequency}`,
      routes: [{ sourceId: 'bench', tuning: sourceAt(`satip://127.0.0.1/?freq=${frequency}&msys=dvbt&bw=8`).tuning }],
    }))
    return { pool, tuned, here: here!, there: there! }
  }

  async function settle(tick: () => void) {
    for (let round = 0; round < 3; round++) await new Promise((resolve) => setImmediate(resolve, tick()))
  }

  it('takes the whole multiplex, gives way to recordings, and lets go when nobody looks', async () => {
    const { pool, tuned, here, there } = bench()
    const { sessions, clock } = sessionsIn(scratchFolder())
    const id = await sessions.open((spool) => new LiveInput(() => ({ pool, target: here }), spool))
    const run = () => settle(() => [sessions.tick(), pool.tick(clock.now)])
    const read = () => sessions.get(id).read(clock.now)
    await run()
    tuned[0]!.sink.data(traffic(8))
    await run()
    expect([tuned[0]!.pids, read().state, read().report.ipStreams[0]!.datagrams]).toEqual(['all', 'receiving', 8])

    const beside = pool.acquire(here, { purpose: 'recording', rank: 0 })
    await run()
    expect([Array.isArray(tuned[0]!.pids), read().problem]).toEqual([true, { key: 'data.sharedTuner' }])
    beside.release()

    const rival = pool.acquire(there, { purpose: 'watch', rank: 0 })
    await run()
    expect([rival.sourceId, read().state, read().problem]).toEqual(['bench', 'waiting', { key: 'tuner.noneFree' }])
    rival.release()
    await run()
    expect(pool.status()[0]!.purposes).toEqual(['data'])

    clock.now += 16_000
    await run()
    expect(tuned).toEqual([])
    expect(read().report.ipStreams[0]!.datagrams).toBe(8)
    await run()
    expect(tuned).toHaveLength(1)

    await sessions.close(id)
    await run()
    expect(tuned).toEqual([])
  })

  it('stops at its spool limit without disturbing a recording on the tuner', async () => {
    const { pool, tuned, here } = bench()
    const spool = new SpoolFolder(scratchFolder(), 500)
    const input = new LiveInput(() => ({ pool, target: here }), spool)
    const recorded = vi.fn()
    pool.acquire(here, { purpose: 'recording', rank: 0 }).multiplex.demultiplexer.watchPackets(0x300, recorded)
    await settle(() => pool.tick(0))
    tuned[0]!.sink.data(multiplexed(traffic(20)))
    await spool.flush()
    expect(recorded).toHaveBeenCalledTimes(20)
    expect(input.progress()).toMatchObject({ state: 'failed', problem: { key: 'data.spoolFull' } })
    expect(framesIn(readFileSync(spool.files.get('ip-0300.pcap')!.path)).map(({ length }) => length)).toEqual(
      Array(7).fill(44),
    )
  })
})
