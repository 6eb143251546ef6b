import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import type { IncomingMessage } from 'node:http'
import { describe, expect, it, onTestFinished } from 'vitest'
import { sourceAt } from '@main/sources/address'
import { createSource } from '@main/sources/create-source'
import { describeTuning } from '@main/sources/describe-tuning'
import { identifySource } from '@main/sources/discovery'
import { httpCapture } from '@main/sources/http/http-capture'
import { parseUdpAddress } from '@main/sources/stream/udp-address'
import { sourceConfigSchema } from '@shared/source'
import { sourceLocation } from '@shared/source-location'
import { needCapture } from '../support/needs'
import { packetsOf, tuneTo, webServer } from './receiving'
import { rtpPacket, until } from './rtp-packets'

function open(address: string) {
  const { source, tuning } = sourceAt(address)
  return tuneTo(source, tuning)
}

async function boundTo(address: string) {
  const socket = createSocket('udp4')
  await once(socket.bind(0, address), 'listening')
  onTestFinished(() => void socket.close())
  return socket
}

/** Held on one loopback address, the number is free on another. */
async function freePort() {
  return (await boundTo('127.0.0.3')).address().port
}

describe('an HTTP stream', () => {
  it('carries a real broadcast unchanged through a redirection, and its end is a loss', async (context) => {
    const capture = readFileSync(needCapture(context, 'streams/astra-two-services.ts'))
    const server = await webServer(({ url }, response) => {
      if (url === '/live') response.writeHead(302, { Location: '/live.ts' }).end()
      else response.end(capture)
    })
    const { bytes, losses } = await open(`http://${server}/live`)
    await until(() => losses.length > 0)
    expect([bytes().equals(capture), losses[0].detail.key]).toEqual([true, 'source.disconnected'])
  })

  it('sends its password, shows it nowhere, and hangs up when closed', async () => {
    const requests: IncomingMessage[] = []
    const server = await webServer((request, response) => requests.push(request) && response.write(packetsOf([1])))
    const config = sourceConfigSchema.parse(await identifySource('stream', `http://me:secret@${server}/a\r\n`))
    const source = createSource(config)
    const [tuning] = await source.listMultiplexes!()
    const { tuner, losses } = await tuneTo(source, tuning)
    expect(requests[0].headers.authorization).toBe(`Basic ${btoa('me:secret')}`)
    expect([config.id, config.name, sourceLocation(config), describeTuning(tuning)].join()).not.toContain('secret')
    await tuner.close()
    await until(() => requests[0].socket.destroyed)
    expect(losses).toEqual([])
    await expect(tuneTo(source, { system: 'named', name: `http://${server}/b` })).rejects.toThrow(/cannot receive/)
  })

  it.each([
    [401, {}, /does not let this computer in/],
    [404, {}, /nothing at this address/],
    [503, {}, /no free tuner/],
    [302, { Location: '/' }, /more than 5 times/],
    [302, { Location: 'file:///a.ts' }, /refused the request \(302\)/],
    [200, { 'Content-Type': 'text/html' }, /a web page/],
    [200, { 'Content-Type': 'application/vnd.apple.mpegURL' }, /a playlist/],
  ])('explains %i %j', async (status, headers, cause) => {
    const server = await webServer((_, response) => response.writeHead(status, headers).end())
    await expect(open(`http://${server}/`)).rejects.toThrow(cause)
  })
})

describe('an HTTP address as a capture', () => {
  async function readAll(address: string) {
    const chunks = []
    for await (const chunk of httpCapture(address, [1, 1]).chunks(false)) chunks.push(chunk)
    return Buffer.concat(chunks)
  }

  it('is taken up again after a break, and ends when the server ends it', async () => {
    let requests = 0
    const server = await webServer((_, response) => {
      if (++requests === 1) response.write(packetsOf([1]), () => response.socket?.end())
      else if (requests === 2) response.writeHead(503).end()
      else response.write(packetsOf([2]), () => response.end())
    })
    expect([await readAll(`http://${server}/`), requests]).toEqual([packetsOf([1, 2]), 3])
  })

  it('is not begun again if it is a file', async () => {
    let requests = 0
    const server = await webServer((_, response) => {
      requests++
      response.writeHead(200, { 'Content-Length': 1880 }).write(packetsOf([1]), () => response.socket?.end())
    })
    await expect(readAll(`http://${server}/`)).rejects.toThrow(/closed the connection/)
    expect(requests).toBe(1)
  })
})

describe.runIf(process.platform === 'linux')('datagrams', () => {
  it.each(['udp', 'rtp'])('in RTP are put in order, and losses counted, at a %s address', async (scheme) => {
    const [port, sender] = [await freePort(), await boundTo('127.0.0.1')]
    const { tuner, bytes } = await open(`${scheme}://127.0.0.1:${port}`)
    for (const number of [1, 3, 2, 6]) sender.send(rtpPacket(number, packetsOf([number])), port, '127.0.0.1')
    await until(() => bytes().length === 4 * 188)
    expect([bytes(), tuner.signal()?.lostDatagrams]).toEqual([packetsOf([1, 2, 3, 6]), 2])
  })

  it('may be bare and cut anywhere, and come from the named sender only', async () => {
    const [port, sender, stranger] = [await freePort(), await boundTo('127.0.0.2'), await boundTo('127.0.0.1')]
    const { bytes } = await open(`udp://127.0.0.2@127.0.0.1:${port}`)
    await new Promise((sent) => stranger.send(packetsOf([9]), port, '127.0.0.1', sent))
    const packets = packetsOf([1, 2])
    for (const part of [packets.subarray(0, 200), packets.subarray(200)]) sender.send(part, port, '127.0.0.1')
    await until(() => bytes().length >= packets.length)
    expect(bytes()).toEqual(packets)
  })

  it('on a port that is taken say so', async () => {
    await expect(open(`udp://127.0.0.3:${await freePort()}`)).rejects.toThrow(/Another program is listening/)
  })
})

describe('a UDP address', () => {
  it.each([
    ['udp://@239.1.1.1:1234', { host: '239.1.1.1', port: 1234, isMulticast: true, sender: null }],
    ['RTP://10.0.0.1@232.1.1.1:5004/?localaddr=10.0.0.2', { sender: '10.0.0.1', networkInterface: '10.0.0.2' }],
    ['udp://@:1234', { host: '0.0.0.0', isMulticast: false }],
    ['udp://[FF15::1]:1234', { host: 'ff15::1', isMulticast: true }],
  ])('%s', (address, parts) => expect(parseUdpAddress(address)).toMatchObject(parts))

  it.each(['udp://239.1.1.1', 'udp://box:1234', 'udp://239.1.1.1:1234?localaddr=eth0'])('is not %s', (address) => {
    expect(() => sourceAt(address)).toThrow(/not a UDP address/)
  })
})

describe('Mirakurun', () => {
  async function mirakurun() {
    const requests: IncomingMessage[] = []
    const channels = [
      { type: 'GR', channel: '27' },
      { type: 'GR', channel: '27' },
      { type: 'BS', channel: 'BS15_0' },
    ]
    const documents: Record<string, unknown> = {
      '/tv/api/tuners': [{ isAvailable: true }, { isAvailable: false }, {}],
      '/tv/api/channels': [...channels, null, { type: '..', channel: '1' }, { type: 'CS', channel: 'a b?' }],
    }
    const server = await webServer((request, response) => {
      const { url = '' } = request
      requests.push(request)
      if (url in documents) response.end(JSON.stringify(documents[url]))
      else if (url === '/tv/api/channels/GR/27/stream?decode=0') response.write(packetsOf([27]))
      else response.writeHead(url.includes('BS15_0') ? 503 : 404).end()
    })
    const config = sourceConfigSchema.parse(await identifySource('mirakurun', `${server}/tv/`))
    return { config, requests, source: createSource(config) }
  }

  it('counts its tuners, lists each multiplex once, and streams it undecoded at the lowest priority', async () => {
    const { config, source, requests } = await mirakurun()
    expect(config).toMatchObject({ tunerCount: 2, systems: ['named'] })
    const tunings = await source.listMultiplexes!()
    expect(tunings.map(describeTuning)).toEqual(['GR/27', 'BS/BS15_0', 'CS/a b?'])
    const { has } = await tuneTo(source, tunings[0])
    await until(() => has(27))
    expect(requests.at(-1)?.headers['x-mirakurun-priority']).toBe('0')
  })

  it('tells a busy server from an unknown channel, and keeps a name inside its part of the path', async () => {
    const { source, requests } = await mirakurun()
    await expect(tuneTo(source, { system: 'named', name: 'BS/BS15_0' })).rejects.toThrow(/no free tuner/)
    for (const name of ['CS/a b?', '../config', 'GR/27/x']) {
      await expect(tuneTo(source, { system: 'named', name })).rejects.toThrow(/cannot receive/)
    }
    expect(requests.slice(2).map(({ url }) => url)).toEqual(['/tv/api/channels/CS/a%20b%3F/stream?decode=0'])
  })
})
