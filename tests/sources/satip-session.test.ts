import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { networkFailure } from '@main/sources/network'
import { SatipSource } from '@main/sources/satip/satip-source'
import { needCapture } from '../support/needs'
import { rtpPacket, until } from './rtp-packets'
import { packetsOf, receive } from './receiving'
import { clientOf, frame, MockServer, WATCHFUL } from './satip-mock'

const TRANSPORTS = ['udp', 'tcp', 'http'] as const

function gate() {
  let open = () => {}
  return { opened: new Promise<void>((resolve) => (open = resolve)), open }
}

function fakeIntervals() {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
  onTestFinished(() => void vi.useRealTimers())
}

describe('a SAT>IP session', () => {
  it('is set up, played and torn down as the specification says', async () => {
    const mock = await MockServer.start()
    const { tuner, has, chunks } = await receive(clientOf(mock), [18, 0, 18])
    await until(() => has(18) && tuner.signal()?.strength)
    expect(tuner.signal()).toEqual({ locked: true, strength: 0.8, quality: 0.8, lostDatagrams: 0 })
    const { port } = mock.session
    const closing = tuner.close()
    const delivered = chunks.length
    await closing

    expect(mock.requests.map(({ method, target, headers }) => [method, target, headers])).toEqual([
      [
        'SETUP',
        '?freq=754&bw=8&msys=dvbt&pids=18,0',
        { CSeq: '1', Transport: `RTP/AVP;unicast;client_port=${port}-${port + 1}` },
      ],
      ['PLAY', 'stream=7', { CSeq: '2', Session: '12345678' }],
      ['TEARDOWN', 'stream=7', { CSeq: '3', Session: '12345678' }],
    ])
    await until(() => mock.sockets.size === 0)
    expect(chunks).toHaveLength(delivered)
    const freed = createSocket('udp4')
    await once(freed.bind(port, '127.0.0.1'), 'listening')
    freed.close()
  })

  it.for(TRANSPORTS)('carries a real broadcast unchanged over %s', async (transport, context) => {
    const capture = readFileSync(needCapture(context, 'streams/astra-two-services.ts')).subarray(0, 1316 * 1000)
    const mock = await MockServer.start({ payload: () => null })
    const { chunks, bytes } = await receive(clientOf(mock, { transport }), 'all')
    for (let sequence = 0; sequence < 1000; sequence++) {
      const payload = capture.subarray(sequence * 1316, (sequence + 1) * 1316)
      if (transport === 'http') mock.session.socket.write(payload)
      else mock.send(mock.session, rtpPacket(sequence, payload))
      const received = () => chunks.reduce((sum, chunk) => sum + chunk.length, 0)
      if (sequence % 50 === 49) await until(() => received() === (sequence + 1) * 1316)
    }
    expect(bytes().equals(capture)).toBe(true)
  })

  it('is kept alive twice before a 30 s timeout is near', async () => {
    const mock = await MockServer.start({ timeout: 30 })
    fakeIntervals()
    const { tuner } = await receive(clientOf(mock), [0])
    for (let round = 1; round <= 4; round++) {
      vi.advanceTimersByTime(10_000)
      // A PID change is answered only after the keep-alive before it.
      tuner.setPids([round])
      await until(() => mock.sent('PLAY').length > round)
      expect(mock.sent('OPTIONS').map(({ headers }) => headers.Session)).toEqual(Array(round).fill('12345678'))
    }
  })

  it('outlives its connection', async () => {
    const mock = await MockServer.start({ hangsUp: true })
    const { tuner, has } = await receive(clientOf(mock), [0])
    tuner.setPids([0, 100])
    await until(() => has(100))
    await tuner.close()
    expect([mock.sent('SETUP').length, mock.sessions.size]).toEqual([1, 0])
  })

  it('sends a burst of PID changes as one, and none for the same PIDs', async () => {
    const mock = await MockServer.start()
    const { tuner, has } = await receive(clientOf(mock, { timing: { batch: 0 } }), [0, 1])
    tuner.setPids([1, 0])
    await until(() => has(1))
    for (const pids of [
      [0, 100],
      [0, 100, 101],
      [102, 0],
    ])
      tuner.setPids(pids)
    await until(() => has(102))
    tuner.setPids([])
    await until(() => mock.session.pids.length === 0)
    expect(mock.sent('PLAY').map(({ target }) => target)).toEqual([
      'stream=7',
      'stream=7?pids=102,0',
      'stream=7?pids=none',
    ])
  })

  it('finds a reply between interleaved frames', async () => {
    const halves = [frame(0, rtpPacket(1, packetsOf([200]))), frame(0, rtpPacket(2, packetsOf([201])))]
    const mock = await MockServer.start({ payload: () => null, report: null })
    const { tuner, bytes } = await receive(clientOf(mock, { transport: 'tcp' }), [0])
    mock.behaviour.refuse = ({ method, socket, headers }) => {
      if (method !== 'PLAY') return undefined
      socket.write(
        Buffer.concat([halves[0], Buffer.from(`RTSP/1.0 200 OK\r\nCSeq: ${headers.CSeq}\r\n\r\n`), halves[1]]),
      )
      return 'ignore'
    }
    tuner.setPids([200, 201])
    await until(() => bytes().length === 376)
    await tuner.close()
    expect(bytes()).toEqual(packetsOf([200, 201]))
    expect(mock.requests.map(({ method }) => method)).toEqual(['SETUP', 'PLAY', 'PLAY', 'TEARDOWN'])
  })

  it('counts lost datagrams, but not header-only ones', async () => {
    const mock = await MockServer.start({ payload: () => null })
    const { tuner, bytes } = await receive(clientOf(mock), [])
    const packets = [
      rtpPacket(1, packetsOf([1])),
      rtpPacket(2),
      rtpPacket(3, packetsOf([3])),
      rtpPacket(4),
      rtpPacket(7, packetsOf([7])),
    ]
    for (const packet of packets) mock.send(mock.session, packet)
    await until(() => bytes().length === 3 * 188)
    expect(bytes()).toEqual(packetsOf([1, 3, 7]))
    expect(tuner.signal()?.lostDatagrams).toBe(2)
  })

  it('reports a lock while data comes, whatever the server says', async () => {
    const mock = await MockServer.start({ report: 'ver=1.1;tuner=1,51,0,0', payload: () => Buffer.alloc(0) })
    const { tuner, has } = await receive(clientOf(mock), [0])
    await until(() => tuner.signal())
    expect(tuner.signal()?.locked).toBe(false)
    mock.behaviour.payload = undefined
    await until(() => has(0))
    expect(tuner.signal()?.locked).toBe(true)
  })
})

describe('a lost session', () => {
  it.each([454, 408])('is set up again when a keep-alive gets %i', async (status) => {
    const mock = await MockServer.start({ refuse: ({ method }) => method === 'OPTIONS' && status })
    fakeIntervals()
    const { losses } = await receive(clientOf(mock), [0])
    vi.advanceTimersByTime(20_000)
    await until(() => mock.sent('PLAY').length === 2)
    expect([[...mock.sessions.keys()], losses]).toEqual([['12345679'], []])
  })

  it('is set up again with the new PIDs when a change finds it gone', async () => {
    const mock = await MockServer.start()
    const { tuner, has, losses } = await receive(clientOf(mock), [0])
    mock.sessions.clear()
    tuner.setPids([0, 100])
    await until(() => has(100))
    expect([mock.sent('SETUP').map(({ pids }) => pids), losses]).toEqual([[[0], [0, 100]], []])
  })

  it.each(TRANSPORTS)('comes back over %s after the server restarts', async (transport) => {
    const mock = await MockServer.start()
    const timing = { ...WATCHFUL, retries: Array(2000).fill(10) }
    const { tuner, chunks, has, losses } = await receive(clientOf(mock, { transport, timing }), [5])
    await until(() => has(5))
    mock.powerOff()
    await until(() => tuner.signal() === null)
    chunks.length = 0
    await mock.powerOn()
    await until(() => has(5))
    expect([mock.sessions.size, losses]).toEqual([1, []])
  })

  it.each(TRANSPORTS)('is reported once over %s when the server stays away', async (transport) => {
    const mock = await MockServer.start()
    const { tuner, has, losses } = await receive(clientOf(mock, { transport, timing: WATCHFUL }), [5])
    await until(() => has(5))
    mock.powerOff()
    await until(() => losses.length > 0)
    await tuner.close()
    expect(losses.map(({ detail }) => detail.key)).toEqual(['source.refused'])
  })

  it('is given up when each new one breaks at once', async () => {
    const mock = await MockServer.start({ hangsUp: true, payload: () => null })
    const { losses } = await receive(clientOf(mock, { transport: 'http' }), [0])
    await until(() => losses.length > 0)
    expect([losses[0].detail.key, mock.requests.length]).toEqual(['source.disconnected', 3])
  })

  it('is not given up for an unanswered keep-alive', async () => {
    const mock = await MockServer.start({ timeout: 1, refuse: ({ method }) => method === 'OPTIONS' && 'ignore' })
    const { losses } = await receive(clientOf(mock), [0])
    await until(() => mock.sent('OPTIONS').length >= 2)
    expect([mock.sent('SETUP').length, losses]).toEqual([1, []])
  })
})

describe('the server’s tuner is freed', () => {
  it('when PLAY is refused', async () => {
    const mock = await MockServer.start({ refuse: ({ method }) => method === 'PLAY' && 453 })
    await expect(receive(clientOf(mock), [0])).rejects.toThrow(/no network bandwidth/)
    expect(mock.sessions.size).toBe(0)
  })

  it.each(['SETUP', 'PLAY'])('when tuning is abandoned during %s', async (slow) => {
    const { opened, open } = gate()
    const mock = await MockServer.start({ delay: ({ method }) => method === slow && opened })
    const abort = new AbortController()
    const tuning = receive(clientOf(mock), [0], abort.signal)
    await until(() => mock.sent(slow).length > 0)
    abort.abort()
    open()
    await expect(tuning).rejects.toBe(abort.signal.reason)
    expect([mock.sent('TEARDOWN').length, mock.sessions.size]).toEqual([1, 0])
  })

  it('when SETUP is answered after the abandoned tuning has returned', async () => {
    const { opened, open } = gate()
    const mock = await MockServer.start({ delay: () => opened })
    const abort = new AbortController()
    const tuning = receive(clientOf(mock, { timing: { goodbye: 50 } }), [0], abort.signal)
    await until(() => mock.requests.length > 0)
    abort.abort()
    await expect(tuning).rejects.toBe(abort.signal.reason)
    open()
    await until(() => mock.requests.length === 2)
    expect(mock.requests[1].method).toBe('TEARDOWN')
  })

  it('when the tuner is closed while it sets up again', async () => {
    const { opened, open } = gate()
    const mock = await MockServer.start()
    const { tuner, losses } = await receive(clientOf(mock), [0])
    mock.behaviour.delay = ({ method }) => method === 'SETUP' && opened
    mock.sessions.clear()
    tuner.setPids([1])
    await until(() => mock.sent('SETUP').length === 2)
    const closing = tuner.close()
    open()
    await closing
    expect([mock.requests.at(-1)?.method, mock.sessions.size, losses]).toEqual(['TEARDOWN', 0, []])
  })
})

describe('a failure names its cause', () => {
  it.each([
    [400, 'Check-Syntax: strem', /did not understand the request \(400, Check-Syntax: strem\)/],
    [401, '', /password/],
    [403, 'Out-of-Range: freq\u001b[2J', /tuning parameters \(403, Out-of-Range: freq\)/],
    [404, '', /no such stream/],
    [405, '', /does not support/],
    [414, '', /cannot deliver the streams/],
    [454, '', /dropped the session/],
    [455, '', /just now/],
    [461, '', /does not offer this transport/],
    [500, '', /fault of its own/],
    [503, 'No-More: frontends', /no free tuner/],
    [503, 'No-More: sessions', /as many clients/],
    [503, 'No-More: pids', /cannot deliver the streams/],
    [599, '', /refused the request \(599\)/],
  ])('%i %j', async (status, body, cause) => {
    const mock = await MockServer.start({ refuse: () => [status, body] })
    for (const transport of ['auto', 'http'] as const) {
      await expect(receive(clientOf(mock, { transport }), [0])).rejects.toThrow(cause)
    }
  })

  it.each([
    ['RTSP/1.0 503 Service Unavailable\r\nCSeq: 1\r\n\r\nNo-More: sessions', /as many clients/],
    ['HTTP/1.1 400 Bad Request\r\n\r\n', /does not answer like a SAT>IP server/],
    ['RTSP/1.0 200 OK\r\nCSeq: 1\r\n\r\n', /does not answer like a SAT>IP server/],
    ['RTSP/1.0 200', /closed the connection/],
  ])('%j', async (answer, cause) => {
    const mock = await MockServer.start({ refuse: ({ socket }) => (socket.end(answer), 'ignore') })
    await expect(receive(clientOf(mock), [0])).rejects.toThrow(cause)
  })

  it.each(TRANSPORTS)('no answer, and then no server, over %s', async (transport) => {
    const mock = await MockServer.start({ refuse: () => 'ignore' })
    await expect(receive(clientOf(mock, { transport, timing: { reply: 300 } }), [0])).rejects.toThrow(
      /did not answer in time/,
    )
    mock.powerOff()
    await expect(receive(clientOf(mock, { transport }), [0])).rejects.toThrow(
      `127.0.0.1:${mock.port} refused the connection`,
    )
  })

  it.each(TRANSPORTS)('a host that is no name, over %s', async (transport) => {
    const source = new SatipSource({ id: 'a', name: 'a', host: 'my box', port: 554, tunerCount: 1, transport })
    await expect(receive(source, [0])).rejects.toThrow(/“my box” was not found/)
  })

  it('a network that cannot be made on loopback', () => {
    const failure = (code: string) => Object.assign(new Error(code), { code })
    const explain = (error: Error) => networkFailure(error, { host: 'box', port: 554 }).message
    expect(explain(failure('ENOTFOUND'))).toMatch(/“box” was not found/)
    expect(explain(new AggregateError([failure('EHOSTUNREACH')]))).toMatch(/no route to box:554/)
    expect(explain(failure('EODD'))).toMatch(/failed \(EODD\)/)
  })
})
