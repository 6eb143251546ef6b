import { once } from 'node:events'
import { connect } from 'node:net'
import { startSatipServer } from '@main/simulator/satip/server'
import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import { demoBroadcast } from './support/air'
import { exchange, listen, pidsIn, request, setUp } from './support/rtsp'

const TUNING = '?freq=506&bw=8&msys=dvbt'
const until = (check: () => unknown) => vi.waitFor(check, { timeout: 30_000, interval: 20 })

async function startServer(sessionTimeout = 60) {
  const { broadcast } = demoBroadcast(Math.floor(Date.now() / 1000) * 1000)
  const server = await startSatipServer({ broadcast, port: 0, tunerCount: 2, sessionTimeout })
  onTestFinished(() => server.close())
  return server.port
}

/** Walks a compound RTCP packet. */
function readReport(datagram: Buffer) {
  const types = []
  let text = ''
  for (let at = 0; at < datagram.length; at += 4 + 4 * datagram.readUInt16BE(at + 2)) {
    types.push(datagram[at + 1])
    if (datagram.toString('latin1', at + 8, at + 12) !== 'SES1') continue
    text = datagram.toString('latin1', at + 16, at + 16 + datagram.readUInt16BE(at + 14))
  }
  return { types, text }
}

test('sends the chosen PIDs in numbered RTP packets of seven, with reports, to the client alone', async () => {
  const session = await setUp(await startServer(), `${TUNING}&pids=0,18,101`, ';destination=127.0.0.2')
  expect(session.headers).toMatchObject({ CSeq: '7', Session: `${session.Session};timeout=60` })
  expect((await session.send('PLAY')).headers['RTP-Info']).toContain(session.stream)
  await until(() => expect(session.rtp.length).toBeGreaterThan(60))

  expect(pidsIn(session.rtp)).toEqual([0, 18, 101])
  expect(Math.max(...session.rtp.map(({ length }) => length))).toBe(12 + 7 * 188)
  const first = session.rtp[0].readUInt16BE(2)
  for (const [index, datagram] of session.rtp.slice(0, 60).entries()) {
    expect([datagram[0], datagram[1], datagram.readUInt16BE(2)]).toEqual([0x80, 33, (first + index) & 0xffff])
    expect((datagram.length - 12) % 188).toBe(0)
  }
  expect(readReport(session.rtcp[0])).toEqual({
    types: [200, 202, 204],
    text: 'ver=1.1;tuner=1,224,1,15,506.00,8,dvbt,,,,,,,;pids=0,18,101',
  })
})

test('changes PIDs and multiplex while it plays', async () => {
  const session = await setUp(await startServer(), `${TUNING}&pids=0,101`)
  const hears = (pids: number[]) => until(() => expect(pidsIn(session.rtp.slice(-12))).toEqual(pids))
  await session.send('PLAY')
  await hears([0, 101])
  await session.send('PLAY', '?addpids=100,201&delpids=101')
  await hears([0, 100, 201])
  await session.send('PLAY', '?freq=554&pids=101,501')
  await hears([501])
  await session.send('PLAY', '?pids=none')
  await hears([])
})

test.for(['?freq=514&bw=8&msys=dvbt', '?freq=506&bw=7&msys=dvbt', '?freq=506&bw=8&msys=dvbt2', '?bw=8'])(
  'sends empty packets and reports no lock for %s',
  async (tuning) => {
    const session = await setUp(await startServer(), `${tuning}&pids=all`)
    await session.send('PLAY')
    await until(() => expect(session.rtp.length).toBeGreaterThan(2))
    expect(new Set(session.rtp.map(({ length }) => length))).toEqual(new Set([12]))
    expect(readReport(session.rtcp[0]).text).toMatch(/^ver=1\.1;tuner=1,0,0,0,.*;pids=all$/)
  },
)

test('refuses a third tuner until one is torn down', async () => {
  const port = await startServer()
  const first = await setUp(port, TUNING)
  expect(await setUp(port, `${TUNING}&fe=1`)).toMatchObject({ status: 503 })
  expect(await setUp(port, TUNING)).toMatchObject({ status: 200 })
  expect(await setUp(port, TUNING)).toMatchObject({ status: 503, body: 'No-More: frontends' })
  expect((await first.send('TEARDOWN')).status).toBe(200)
  expect((await first.send('PLAY')).status).toBe(454)
  expect(await setUp(port, TUNING)).toMatchObject({ status: 200 })
})

test('a session lasts while it is kept alive, then expires and frees its tuner', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  const port = await startServer(30)
  const [kept, dropped] = [await setUp(port, TUNING), await setUp(port, TUNING)]
  for (let round = 0; round < 3; round++) {
    vi.advanceTimersByTime(29_000)
    expect((await kept.send('OPTIONS')).headers.Session).toBe(kept.Session)
  }
  expect((await dropped.send('OPTIONS')).status).toBe(454)
  expect((await setUp(port, `${TUNING}&fe=2`)).status).toBe(200)
  vi.advanceTimersByTime(30_000)
  expect((await kept.send('PLAY')).status).toBe(454)
})

test('closes the connection of a session that expires', async () => {
  const port = await startServer(0.05)
  const socket = connect(port, '127.0.0.1').resume()
  socket.write(`SETUP rtsp://a/${TUNING} RTSP/1.0\r\nCSeq: 1\r\nTransport: ${(await listen()).Transport}\r\n\r\n`)
  await once(socket, 'close')
  expect((await request(port, 'DESCRIBE', '')).status).toBe(404)
})

test('a client may join a stream without a tuner, but not change it or outlast it', async () => {
  const port = await startServer()
  const owner = await setUp(port, `${TUNING}&pids=0`)
  await setUp(port, TUNING)
  const guest = await setUp(port, owner.stream)
  expect((await guest.send('PLAY', '?pids=all')).status).toBe(403)
  await guest.send('PLAY')
  await until(() => expect(pidsIn(guest.rtp)).toEqual([0]))
  await owner.send('TEARDOWN')
  expect((await guest.send('OPTIONS')).status).toBe(454)
})

test('describes its streams', async () => {
  const port = await startServer()
  const session = await setUp(port, `${TUNING}&tmode=8k&pids=0,17`)
  const { headers, body } = await request(port, 'DESCRIBE', '', { Accept: 'application/sdp' })
  expect(headers).toMatchObject({ 'Content-Type': 'application/sdp', 'Content-Length': String(body.length) })
  expect(body).toContain('s=SatIPServer:1 0,2\r\n')
  expect(body).toContain('a=fmtp:33 ver=1.1;tuner=1,224,1,15,506.00,8,dvbt,8k,,,,,,;pids=0,17\r\na=inactive')
  await session.send('PLAY')
  expect((await session.send('DESCRIBE')).body).toContain('a=sendonly')
})

test('answers each wrong request with the status that the specification gives', async () => {
  const port = await startServer()
  const { Session, Transport, stream, send } = await setUp(port, TUNING)
  await send('PLAY')
  const cases: [string, string, Record<string, string>, object][] = [
    ['PLAY', 'strem=1', { Session }, { status: 400, body: 'Check-Syntax: strem' }],
    ['SETUP', '?freq=506&freq=554', { Transport }, { status: 400, body: 'Check-Syntax: freq' }],
    ['PLAY', `${stream}?pids=0&addpids=1`, { Session }, { status: 400 }],
    ['OPTIONS', '', { CSeq: 'x' }, { status: 400 }],
    ['SETUP', '?freq=22402&pids=0,8192', { Transport }, { status: 403, body: 'Out-of-Range: freq pids' }],
    ['SETUP', '?freq=506&msys=dvbs&fe=1', { Transport }, { status: 403, body: 'Out-of-Range: msys' }],
    ['SETUP', `${TUNING}&fe=3`, { Transport }, { status: 403, body: 'Out-of-Range: fe' }],
    ['PLAY', 'stream=99', { Session }, { status: 404 }],
    ['PLAY', '', { Session }, { status: 405, headers: { Allow: 'OPTIONS, DESCRIBE' } }],
    ['DESCRIBE', '', { Accept: 'text/plain' }, { status: 406 }],
    ['PLAY', stream, {}, { status: 454 }],
    ['PLAY', stream, { Session: '0' }, { status: 454 }],
    ['SETUP', stream, { Session, Transport: (await listen()).Transport }, { status: 455 }],
    ['SETUP', TUNING, { Transport: 'RTP/AVP;multicast;port=1400-1401' }, { status: 461 }],
    ['SETUP', TUNING, { Transport: 'RTP/AVP/TCP;unicast' }, { status: 461 }],
    ['SETUP', TUNING, { Transport: 'RTP/AVP;unicast;client_port=70000-70001' }, { status: 461 }],
    ['PAUSE', stream, { Session }, { status: 501, headers: { Public: 'OPTIONS, DESCRIBE, SETUP, PLAY, TEARDOWN' } }],
    ['PLAY', stream, { Session, Require: 'feature' }, { status: 551, headers: { Unsupported: 'feature' } }],
    ['PLAY', `${stream}?unknown=1&constructor=2`, { Session }, { status: 200 }],
  ]
  for (const [method, path, headers, expected] of cases) {
    expect(await request(port, method, path, headers), `${method} ${path}`).toMatchObject(expected)
  }
  expect(await exchange(port, 'OPTIONS * RTSP/2.0\r\nCSeq: 1\r\n\r\n')).toMatch(/^RTSP\/1.0 505 /)
  expect(await exchange(port, 'GET / HTTP/1.1\r\n\r\n')).toMatch(/^RTSP\/1.0 400 /)
  expect(await exchange(port, `SETUP rtsp://a/?${'1'.repeat(66_000)}`)).toMatch(/^RTSP\/1.0 414 /)
  expect((await setUp(port, TUNING)).status, 'no refusal kept a tuner').toBe(200)
})

test('reads requests that come together, with bodies, bare line feeds and any case', async () => {
  const text = 'OPTIONS * RTSP/1.0\ncseq:1\nCONTENT-LENGTH:4\n\nbodyOPTIONS * RTSP/1.0\r\nCSeq: 2\r\n\r\n'
  const reply = await exchange(await startServer(), text)
  expect(reply.match(/200 OK\r\nCSeq: \d/g)).toEqual(['200 OK\r\nCSeq: 1', '200 OK\r\nCSeq: 2'])
})

test('no query is an internal error', async () => {
  const session = await setUp(await startServer(), TUNING)
  const name = fc.constantFrom('freq', 'bw', 'msys', 'fe', 'pids', 'addpids', 'delpids', '__proto__', '')
  const value = fc.oneof(fc.stringMatching(/^[\d,.=&%-]{0,8}$/), fc.constantFrom('506', 'all', 'none', 'dvbt'))
  const property = fc.asyncProperty(fc.array(fc.tuple(name, value), { maxLength: 3 }), async (pairs) => {
    const { status } = await session.send('PLAY', `?${pairs.map((pair) => pair.join('=')).join('&')}`)
    expect([200, 400, 403]).toContain(status)
  })
  await fc.assert(property, { seed: 1, numRuns: 150 })
})
