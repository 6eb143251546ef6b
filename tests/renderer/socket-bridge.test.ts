import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { expect, it, onTestFinished, vi } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { ConnectionLost, SocketBridge } from '@renderer/engine/socket-bridge'

async function connect() {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
  await once(server, 'listening')
  const requests: { id: number; name: string; input: unknown }[] = []
  let connections = 0
  server.on('connection', (socket) => {
    socket.send(JSON.stringify({ topics: { space: { free: ++connections, needed: 0 } } }))
    socket.on('message', (data) => requests.push(JSON.parse(String(data))))
  })

  const address = `ws://127.0.0.1:${(server.address() as AddressInfo).port}`
  let finished = false
  const bridge = new SocketBridge(() => (finished ? new EventTarget() : new WebSocket(address)))
  const states: boolean[] = []
  const frees: unknown[] = []
  bridge.connected.on((state) => states.push(state))
  bridge.subscribe(({ space }) => frees.push(space?.free))
  onTestFinished(() => {
    finished = true
    for (const client of server.clients) client.terminate()
    server.close()
  })
  await until(() => expect(frees).toEqual([1]))
  return { bridge, requests, states, frees, client: () => [...server.clients][0]! }
}

const until = (check: () => void) => vi.waitFor(check, 30_000)

it('matches replies to requests in any order', async () => {
  const { bridge, requests, client } = await connect()
  const replies = [bridge.call('first', { a: 1 }), bridge.call('second', {})]
  await until(() => expect(requests).toMatchObject([{ name: 'first', input: { a: 1 } }, { name: 'second' }]))
  for (const { id, name } of requests.toReversed())
    client().send(JSON.stringify({ id, reply: { ok: true, result: name } }))
  expect(await Promise.all(replies)).toMatchObject([{ result: 'first' }, { result: 'second' }])
})

it('gives a late subscriber the topics so far', async () => {
  const { bridge } = await connect()
  const listener = vi.fn()
  bridge.subscribe(listener)
  expect(listener).toHaveBeenCalledExactlyOnceWith({ space: { free: 1, needed: 0 } })
})

it('fails what was waiting when the connection drops, then reconnects without repeating it', async () => {
  const { bridge, requests, states, frees, client } = await connect()
  const waiting = bridge.call('lost', {})
  await until(() => expect(requests).toHaveLength(1))
  client().terminate()
  await expect(waiting).rejects.toBeInstanceOf(ConnectionLost)
  await expect(bridge.call('while away', {})).rejects.toBeInstanceOf(ConnectionLost)

  await until(() => expect(frees).toEqual([1, 2]))
  bridge.call('after', {}).catch(() => {})
  await until(() => expect(requests.map(({ name }) => name)).toEqual(['lost', 'after']))
  expect(states).toEqual([true, false, true])
})
