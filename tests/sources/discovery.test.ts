import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createSource } from '@main/sources/create-source'
import { discoverSources, identifySource } from '@main/sources/discovery'
import { formatMessage } from '@shared/messages'
import { sourceConfigSchema } from '@shared/source'
import { at, decode, simulatorWith, tuneTo, webServer } from './receiving'
import { until } from './rtp-packets'

function searchOnly(targets: string) {
  vi.stubEnv('NOWNEXT_DISCOVERY_TARGETS', targets)
  onTestFinished(() => void vi.unstubAllEnvs())
}

async function answeringWith(location: string) {
  const socket = createSocket('udp4')
  const reply = `HTTP/1.1 200 OK\r\nST: urn:ses-com:device:SatIPServer:1\r\nUSN: uuid:x\r\nLOCATION: ${location}\r\n\r\n`
  socket.on('message', (_, from) => socket.send(reply, from.port, from.address))
  await once(socket.bind(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void socket.close())
  return { host: '127.0.0.1', port: socket.address().port }
}

describe('discovery', () => {
  it('finds each device once, as a source that can be stored and tuned, and as typing its address does', async () => {
    const { satip, hdhomerun, discoveryTargets } = await simulatorWith()
    searchOnly(`${discoveryTargets} ${discoveryTargets}`)
    const found = (await discoverSources()).found.filter(({ kind }) => kind !== 'local')
    const common = { host: '127.0.0.1', tunerCount: 2, systems: ['dvbt'] }
    expect(found).toEqual([
      {
        ...common,
        kind: 'hdhomerun',
        id: 'hdhomerun:1200000D',
        name: 'HDHomeRun 1200000D',
        port: hdhomerun.port,
        httpPort: hdhomerun.httpPort,
      },
      {
        ...common,
        kind: 'satip',
        id: expect.stringMatching(/^satip:6e6f776e-/),
        name: 'Simulated SAT>IP server',
        port: satip.port,
        httpPort: satip.httpPort,
        playlistUrl: `http://127.0.0.1:${satip.httpPort}/channels.m3u`,
      },
    ])
    for (const config of found) {
      const { bytes } = await tuneTo(createSource(sourceConfigSchema.parse(config)), at(618))
      await until(() => decode(bytes()).transportStreamId() === 3)
    }

    searchOnly(`127.0.0.1:${satip.ssdpPort}`)
    expect(await identifySource('hdhomerun', ` 127.0.0.1:${hdhomerun.port} `)).toEqual(found[0])
    expect(await identifySource('satip', `127.0.0.1:${satip.port}`)).toEqual(found[1])
    expect(await identifySource('satip', `http://127.0.0.1:${satip.httpPort}/desc.xml`)).toEqual(found[1])
    expect(await identifySource('satip', `satip://127.0.0.1:${satip.port}/#tcp`)).toEqual({
      ...found[1],
      transport: 'tcp',
    })
  })

  it.each([
    ['is no description', 200, 'Hello', /does not describe itself/],
    ['is too large', 200, 'x'.repeat(2 ** 20 + 1), /more than 1 MiB/],
    ['leads elsewhere', 302, '', /refused the request \(302\)/],
  ])('lists a server whose description %s, with the problem', async (_, status, body, cause) => {
    const web = await webServer((_, response) => response.writeHead(status, { Location: '/other' }).end(body))
    const { found, problems } = await discoverSources({ targets: [await answeringWith(`http://${web}/desc.xml`)] })
    expect(found[0]).toMatchObject({ id: 'satip:x', host: '127.0.0.1', port: 554, tunerCount: 1, systems: [] })
    expect(formatMessage(problems[0])).toMatch(cause)
  })

  it('asks for the description at the address that answered', async () => {
    const web = await webServer((_, response) =>
      response.end('<root><device><modelName>Near</modelName></device></root>'),
    )
    const target = await answeringWith(`http://${web.replace('127.0.0.1', '127.0.0.2')}/desc.xml`)
    expect((await discoverSources({ targets: [target] })).found[0]).toMatchObject({ name: 'Near', host: '127.0.0.1' })
  })

  it('sends nothing once abandoned, and refuses targets that it cannot read', async () => {
    searchOnly((await simulatorWith()).discoveryTargets)
    const { found } = await discoverSources({ abort: AbortSignal.abort() })
    expect(found.filter(({ kind }) => kind !== 'local')).toEqual([])
    searchOnly('127.0.0.1')
    await expect(discoverSources()).rejects.toThrow('“127.0.0.1” is not an address to search')
  })
})

describe('a typed address', () => {
  it('of a SAT>IP server that does not describe itself gives one tuner of unknown systems', async () => {
    const { satip } = await simulatorWith()
    searchOnly('none')
    expect(await identifySource('satip', `127.0.0.1:${satip.port}`)).toMatchObject({
      id: `satip:127.0.0.1:${satip.port}`,
      tunerCount: 1,
      systems: [],
    })
  })

  it('of another kind of device says so', async () => {
    const { satip, hdhomerun } = await simulatorWith()
    await expect(identifySource('satip', `127.0.0.1:${satip.httpPort}`)).rejects.toThrow(/like a SAT>IP server/)
    await expect(identifySource('mirakurun', `127.0.0.1:${satip.httpPort}`)).rejects.toThrow(/like Mirakurun/)
    await expect(identifySource('hdhomerun', `127.0.0.1:${hdhomerun.httpPort}`)).rejects.toThrow(/like an HDHomeRun/)
  })

  it.each(['satip', 'hdhomerun', 'mirakurun', 'stream', 'local'] as const)(
    'that is none is refused for %s',
    async (kind) => {
      for (const typed of ['', 'my box', 'ftp://box', 'box:99999']) {
        await expect(identifySource(kind, typed)).rejects.toThrow(/” is not .*Write it like/)
      }
    },
  )
})
