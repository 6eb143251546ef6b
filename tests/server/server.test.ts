import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { get, type IncomingMessage } from 'node:http'
import { text } from 'node:stream/consumers'
import { join } from 'node:path'
import { startServer, type ServerOptions } from '@main/server/server'
import type { Bridge, Topics } from '@shared/contract'
import { expect, onTestFinished, test, vi } from 'vitest'
import { WebSocket } from 'ws'
import { scratchFolder } from '../support/scratch'

const token = 'a-token-of-more-than-thirty-two-characters'

async function setUp(options: Partial<ServerOptions> = {}) {
  const folder = scratchFolder()
  const pageFolder = join(folder, 'page')
  mkdirSync(pageFolder)
  writeFileSync(join(pageFolder, 'index.html'), 'the interface')
  writeFileSync(join(folder, 'page-secret.txt'), 'secret')
  const listeners = new Set<(topics: Partial<Topics>) => void>()
  const engine: Bridge = {
    async call(name, input) {
      for (const listener of listeners) listener({ rules: [] })
      return { ok: true, result: [name, input] }
    },
    subscribe(listener) {
      listeners.add(listener)
      listener({ notices: [] })
      return () => listeners.delete(listener)
    },
  }
  const all = { engine, host: '127.0.0.1', port: 0, allowedHosts: [], token, pageFolder, ...options }
  const server = await startServer(all)
  onTestFinished(() => server.close())
  const port = Number(new URL(server.address).port)
  const cookie = `other=1; nownext-${port}=${token}`

  async function request(path: string, headers = {}) {
    const [response] = (await once(get({ host: '127.0.0.1', port, path, headers }), 'response')) as [IncomingMessage]
    return { status: response.statusCode, headers: response.headers, body: await text(response) }
  }
  async function connect(headers: object = { cookie }, path = '/api') {
    const socket = new WebSocket(`ws://127.0.0.1:${port}${path}`, { headers })
    const frames: unknown[] = []
    socket.on('message', (data) => frames.push(JSON.parse(String(data))))
    await once(socket, 'open')
    return { socket, frames }
  }
  return { server, all, port, cookie, listeners, request, connect }
}

test('the printed address trades its token for a cookie that scripts and other sites cannot use', async () => {
  const { server, port, request } = await setUp()
  expect(server.address).toBe(`http://127.0.0.1:${port}/?token=${token}`)
  const { status, headers } = await request(`/?token=${token}`)
  expect([status, headers.location]).toEqual([303, '/'])
  const [cookie, ...attributes] = headers['set-cookie']![0]!.split('; ')
  expect(attributes).toEqual(expect.arrayContaining(['HttpOnly', 'SameSite=Strict']))

  const page = await request('/', { cookie })
  expect(page.body).toBe('the interface')
  expect(page.headers['content-security-policy']).toContain("default-src 'none'; script-src 'self'; style-src 'self';")
})

test('without the token there is only a page that says where to find it', async () => {
  const { port, request, connect } = await setUp()
  expect(await request('/index.html')).toMatchObject({ status: 401, body: expect.stringContaining('nownext serve') })
  const wrong = await request('/?token=<b>guess')
  expect(wrong).toMatchObject({ status: 401, body: expect.stringContaining('not the access token') })
  expect(wrong.body).not.toContain('guess')
  expect(wrong.headers['set-cookie']).toBeUndefined()
  for (const cookie of ['', `nownext-${port}=`, `nownext-${port}=${token}x`]) {
    expect((await request('/', { cookie })).status).toBe(401)
    await expect(connect({ cookie })).rejects.toThrow('401')
  }
})

test.for([
  ['localhost:9000', 200],
  ['[::1]:9000', 200],
  ['TV.example', 200],
  ['other.example', 403],
  ['127.0.0.1.other.example', 403],
  ['other.example@localhost', 403],
  ['192.0.2.1', 403],
] as const)('the Host header %s gets status %i', async ([host, status]) => {
  const { cookie, request, connect } = await setUp({ allowedHosts: ['tv.example'] })
  expect((await request('/', { cookie, host })).status).toBe(status)
  const outcome = await connect({ cookie, host }).then(() => '200', String)
  expect(outcome).toContain(String(status))
})

test('the pages of other origins are refused, even with the cookie', async () => {
  const { port, cookie, request, connect } = await setUp()
  for (const origin of ['http://other.example', `http://127.0.0.1:${port + 1}`, 'null']) {
    expect((await request('/', { cookie, origin })).status).toBe(403)
    await expect(connect({ cookie, origin })).rejects.toThrow('403')
  }
  await expect(connect({ cookie, origin: `http://127.0.0.1:${port}` })).resolves.toBeDefined()
})

test('nothing outside the interface is served', async () => {
  const { cookie, request, connect } = await setUp()
  for (const path of ['/../page-secret.txt', '/%2e%2e/page-secret.txt', '/..%2fpage-secret.txt', '/%00', '/%', '//']) {
    expect((await request(path, { cookie })).body).not.toContain('secret')
  }
  await expect(connect({ cookie }, '/other')).rejects.toThrow('404')
})

test('the socket carries topics, and what a request changed comes before its reply', async () => {
  const { connect, listeners } = await setUp()
  const { socket, frames } = await connect()
  socket.send(JSON.stringify({ id: 7, name: 'rules.remove', input: { id: 'é' } }))
  await vi.waitFor(() => expect(frames).toHaveLength(3), 30_000)
  expect(frames).toEqual([
    { topics: { notices: [] } },
    { topics: { rules: [] } },
    { id: 7, reply: { ok: true, result: ['rules.remove', { id: 'é' }] } },
  ])
  socket.close()
  await vi.waitFor(() => expect(listeners.size).toBe(0), 30_000)
})

test.for([
  { what: 'not JSON', frame: '{', status: 1007 },
  { what: 'not a request', frame: 'null', status: 1007 },
  { what: 'too large', frame: JSON.stringify({ id: 1, name: 'x', input: 'x'.repeat(6 * 2 ** 20) }), status: 1009 },
])('a frame that is $what closes that socket alone', async ({ frame, status }) => {
  const { connect } = await setUp()
  const [bad, good] = [await connect(), await connect()]
  bad.socket.send(frame)
  expect((await once(bad.socket, 'close'))[0]).toBe(status)
  good.socket.send(JSON.stringify({ id: 1, name: 'x', input: {} }))
  await vi.waitFor(() => expect(good.frames.at(-1)).toMatchObject({ id: 1 }), 30_000)
})

test('a port that is taken is named, with the remedy', async () => {
  const { all, port } = await setUp()
  await expect(startServer({ ...all, port })).rejects.toThrow(`Port ${port} is in use`)
})
