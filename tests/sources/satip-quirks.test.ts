import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import type { PidList } from '@main/sources/source'
import { needCapture } from '../support/needs'
import { until } from './rtp-packets'
import { packetsOf, receive } from './receiving'
import { clientOf, memoryOf, MockServer, WATCHFUL, type Request, type Session } from './satip-mock'

const pidsFrom = (first: number, count: number) => Array.from({ length: count }, (_, index) => first + index)
const exceeds = (pids: PidList | null, limit: number) => pids === 'all' || (pids?.length ?? 0) > limit
const NOTHING = Buffer.alloc(0)

describe('a PID limit', () => {
  const wanted = [0, 18, 1001, 1002, ...pidsFrom(100, 35)]

  it.each([
    [16, [403, 'Out-of-Range: pids']],
    [21, [414, '']],
    [32, [503, '']],
    [16, [400, '']],
    [32, [404, '']],
  ] as [number, [number, string]][])(
    'of %i, refused with %j, keeps the most important and is remembered',
    async (limit, refusal) => {
      const mock = await MockServer.start({ refuse: ({ pids }) => exceeds(pids, limit) && refusal })
      const memory = memoryOf()
      const { tuner, has } = await receive(clientOf(mock, { memory }), wanted)
      await until(() => has(1002))
      expect(mock.session.pids).toEqual(wanted.slice(0, limit))
      await tuner.close()

      mock.requests.length = 0
      await receive(clientOf(mock, { memory }), wanted)
      expect(mock.sent('SETUP').map(({ pids }) => pids)).toEqual([wanted.slice(0, limit)])
    },
  )

  it('is met with the whole multiplex where the server has that, for as long as needed', async () => {
    const mock = await MockServer.start({
      refuse: ({ pids }) => pids !== 'all' && exceeds(pids, 32) && [503, 'No-More: pids'],
    })
    const { tuner, has } = await receive(clientOf(mock), pidsFrom(0, 40))
    expect(mock.session.pids).toBe('all')
    tuner.setPids([0, 500])
    await until(() => has(500))
    expect(mock.session.pids).toEqual([0, 500])
  })

  it('is found in the middle of a session without breaking it', async () => {
    const mock = await MockServer.start({ refuse: ({ pids }) => exceeds(pids, 32) && [503, 'No-More: pids'] })
    const { tuner, has } = await receive(clientOf(mock), [0])
    tuner.setPids(wanted)
    await until(() => has(1002))
    expect([mock.session.pids, mock.sent('SETUP').length]).toEqual([wanted.slice(0, 32), 1])
  })

  it.each([
    ['empty packets', NOTHING],
    ['nothing', null],
  ])('is found when the server agrees and then sends %s', async (_, silence) => {
    const jammed = new Set<Session>()
    const mock = await MockServer.start({
      report: null,
      payload: (session) => {
        if (exceeds(session.pids, 32)) jammed.add(session)
        return jammed.has(session) ? silence : packetsOf(session.pids)
      },
    })
    const memory = memoryOf()
    const { tuner, has, losses } = await receive(clientOf(mock, { memory, timing: WATCHFUL }), [0])
    await until(() => has(0))
    tuner.setPids(wanted)
    await until(() => has(1002) && memory.stored)
    expect(memory.stored?.quirks).toEqual({ pidLimit: 32, lacksAllPids: true })
    expect([mock.sessions.size, losses]).toEqual([1, []])
  })

  it('is not learnt from a passing fault, or from a busy server', async () => {
    let faults = 1
    const mock = await MockServer.start({ refuse: ({ method }) => method === 'SETUP' && faults-- > 0 && 503 })
    const memory = memoryOf()
    const source = clientOf(mock, { memory })
    const { tuner, has } = await receive(source, wanted)
    await until(() => has(134))
    await tuner.close()
    faults = Infinity
    await expect(receive(source, wanted)).rejects.toThrow(/no free tuner/)
    expect(memory.stored).toBeUndefined()
  })

  it('is not learnt from a session that refuses every change', async () => {
    const mock = await MockServer.start()
    const { tuner, has } = await receive(clientOf(mock), [0])
    mock.behaviour.refuse = ({ method, headers }) => method === 'PLAY' && headers.Session === '12345678' && 404
    tuner.setPids(wanted)
    await until(() => has(1002))
    expect(mock.session).toMatchObject({ id: '12345679', pids: wanted })
  })

  it('is not learnt from a tuner that is slow to deliver, which gets its whole list back', async () => {
    const mock = await MockServer.start({ payload: () => NOTHING })
    const memory = memoryOf()
    const list = pidsFrom(0, 20)
    const { tuner, has, losses } = await receive(clientOf(mock, { memory, timing: WATCHFUL }), list)
    await until(() => mock.sent('SETUP').filter(({ pids }) => pids?.length === 20).length === 2)
    mock.behaviour.payload = undefined
    await until(() => has(19))
    await tuner.close()
    expect([memory.stored, losses]).toEqual([undefined, []])
  })
})

describe('a server without pids=all', () => {
  it('is asked for every PID in the PAT and PMTs of a real multiplex', async (context) => {
    const capture = readFileSync(needCapture(context, 'streams/astra-two-services.ts'))
    const byPid = new Map<number, Buffer[]>()
    for (let at = 0; at < capture.length; at += 188) {
      const pid = capture.readUInt16BE(at + 1) & 0x1fff
      if (!byPid.has(pid)) byPid.set(pid, [])
      if (byPid.get(pid)!.length < 4) byPid.get(pid)!.push(capture.subarray(at, at + 188))
    }
    const mock = await MockServer.start({
      refuse: ({ pids }) => pids === 'all' && [403, 'Out-of-Range: pids'],
      payload: ({ pids }) => Buffer.concat((pids as number[]).flatMap((pid) => byPid.get(pid) ?? [])),
    })
    await receive(clientOf(mock), 'all')
    await until(() => mock.session.pids.length >= 16)
    // The tables of DVB, and then the two programmes as ffprobe lists them.
    expect(mock.session.pids).toEqual([0, 16, 17, 18, 19, 20, 200, 210, 221, 222, 242, 243, 1000, 1010, 1021, 1043])
  })
})

describe('the transport', () => {
  const refusing =
    (...refused: string[]) =>
    ({ transport }: Request) =>
      refused.includes(transport!) && 461
  const tried = (mock: MockServer) => mock.requests.flatMap(({ transport }) => transport ?? [])

  it.each([
    ['UDP is refused', { refuse: refusing('udp') }, ['udp', 'tcp']],
    ['UDP brings nothing and TCP is refused', { blocksUdp: true, refuse: refusing('tcp') }, ['udp', 'tcp', 'http']],
  ])('changes when %s, and is remembered', async (_, behaviour, order) => {
    const mock = await MockServer.start(behaviour)
    const memory = memoryOf()
    const { tuner, has } = await receive(clientOf(mock, { memory, timing: WATCHFUL }), [5])
    await until(() => has(5))
    expect(mock.sessions.size).toBe(1)
    await tuner.close()
    await receive(clientOf(mock, { memory }), [5])
    expect(tried(mock)).toEqual([...order, order.at(-1)])
  })

  it('goes back to UDP for a slow tuner that has no other', async () => {
    const mock = await MockServer.start({ payload: () => null, report: null, refuse: refusing('tcp', 'http') })
    const memory = memoryOf()
    const { tuner, has, losses } = await receive(clientOf(mock, { memory, timing: WATCHFUL }), [5])
    // The last two ask whether the silent session is still there.
    await until(() => mock.sent('PLAY').filter(({ headers }) => headers.Session === '12345679').length >= 3)
    mock.behaviour.payload = undefined
    await until(() => has(5))
    await tuner.close()
    expect([tried(mock), memory.stored, losses]).toEqual([['udp', 'tcp', 'http', 'udp'], undefined, []])
  })

  it('over HTTP needs a new request only for a new PID on a server without pids=all', async () => {
    const mock = await MockServer.start({ refuse: ({ pids }) => pids === 'all' && [403, 'Out-of-Range: pids'] })
    const { tuner, has } = await receive(clientOf(mock, { transport: 'http', timing: { batch: 0 } }), [0, 1])
    tuner.setPids([0])
    await until(() => has(0))
    tuner.setPids([0, 500])
    await until(() => has(500))
    expect(mock.requests.map(({ pids }) => pids)).toEqual(['all', [0, 1], [0, 500]])
  })
})

describe('a server that', () => {
  it('has its other tuners in use keeps its tuner count', async () => {
    const mock = await MockServer.start({
      refuse: ({ method }) => method === 'SETUP' && mock.sessions.size > 0 && [503, 'No-More: frontends'],
    })
    const source = clientOf(mock)
    await receive(source, [0])
    await expect(receive(source, [1])).rejects.toThrow(/no free tuner/)
    expect(source.tunerCount).toBe(4)
  })

  it('pads its session id with zeros is answered without them', async () => {
    const mock = await MockServer.start({ idPadding: '00' })
    const { tuner } = await receive(clientOf(mock), [0])
    await tuner.close()
    expect(mock.requests.map(({ headers }) => headers.Session)).toEqual([
      undefined,
      '0012345678',
      '12345678',
      '12345678',
    ])
  })

  it('wants PID 21 in SETUP gets it there only', async () => {
    const mock = await MockServer.start({
      refuse: ({ method, pids }) => method === 'SETUP' && !pids?.includes(21 as never) && 400,
    })
    const memory = memoryOf()
    const { tuner, has } = await receive(clientOf(mock, { memory }), pidsFrom(0, 12))
    await until(() => has(11))
    expect(mock.session.pids).toEqual(pidsFrom(0, 12))
    await tuner.close()
    expect(memory.stored?.quirks).toEqual({ needsPid21: true })
  })
})

describe('remembered quirks', () => {
  const stored = (changes: object) => ({ version: 1, learntAt: Date.now(), quirks: { transport: 'tcp' }, ...changes })

  it.each([
    ['sound', stored({}), 'tcp'],
    ['no object', 'tcp', 'udp'],
    ['of a later version', stored({ version: 2 }), 'udp'],
    ['out of range', stored({ quirks: { transport: 'tcp', pidLimit: 0 } }), 'udp'],
    ['over a month old', stored({ learntAt: Date.now() - 31 * 86_400_000 }), 'udp'],
  ])('that are %s', async (_, contents, transport) => {
    const mock = await MockServer.start()
    await receive(clientOf(mock, { memory: memoryOf(contents) }), [0])
    expect(mock.session).toMatchObject({ transport, pids: [0] })
  })
})
