import { connect, createServer, type AddressInfo } from 'node:net'
import { once } from 'node:events'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import type { Quirk } from '@main/simulator/quirks'
import { sourceAt } from '@main/sources/address'
import { HdhomerunSource } from '@main/sources/hdhomerun/hdhomerun-source'
import type { ConfigOf } from '@shared/source'
import { at, decode, pidsIn, receive, simulatorWith, tuneTo, webServer } from './receiving'
import { until } from './rtp-packets'

const OTHER_CLIENT = { address: '127.0.0.9', lockKey: null }
const FREE = { lock: null, target: 'none', channel: 'none' }

async function setUp(quirks: Quirk[] = [], changes: Partial<ConfigOf<'hdhomerun'>> = {}) {
  const simulator = await simulatorWith(quirks)
  const { device, ...address } = simulator.hdhomerun
  const config: ConfigOf<'hdhomerun'> = {
    kind: 'hdhomerun',
    id: 'a',
    name: 'Box',
    tunerCount: 2,
    systems: [],
    ...address,
  }
  const source = new HdhomerunSource({ ...config, ...changes }, 40)
  return { simulator, device, config, source, sets: vi.spyOn(device, 'set') }
}

describe('an HDHomeRun over the control protocol', () => {
  it('is locked, tuned, filtered, kept alive and released', async () => {
    const { device, source, sets } = await setUp([], { transport: 'udp' })
    const keepAlive = vi.spyOn(device, 'keepAlive')
    const { tuner, bytes } = await tuneTo(source, at(554), [0, 17, 18, 601])
    await until(() => decode(bytes()).programs() && tuner.signal() && keepAlive.mock.calls.length >= 2)
    expect(decode(bytes()).transportStreamId()).toBe(2)
    expect(tuner.signal()).toEqual({ locked: true, strength: 0.83, quality: 0.9, lostDatagrams: 0 })
    expect([...pidsIn(bytes())].filter((pid) => ![0, 17, 18, 601].includes(pid))).toEqual([])
    tuner.setPids([0, 501])
    await until(() => pidsIn(bytes()).has(501))
    const { key } = device.tuners[0].lock!
    expect(keepAlive).toHaveBeenCalledWith(key)

    await tuner.close()
    expect(sets.mock.calls.map(([name, value]) => `${name} ${value.replace(/:\d{1,5}$/, '')}`)).toEqual([
      `/tuner0/lockkey ${key}`,
      '/tuner0/channel auto:554000000',
      '/tuner0/filter 0x0000 0x0011-0x0012 0x0259',
      '/tuner0/target rtp://127.0.0.1',
      '/tuner0/filter 0x0000 0x01f5',
      '/tuner0/target none',
      '/tuner0/channel none',
      '/tuner0/lockkey none',
    ])
  })

  it('leaves alone a tuner that another client has locked, or streams from without a lock', async () => {
    const { device, source } = await setUp()
    device.set('/tuner0/lockkey', '77', OTHER_CLIENT)
    const { tuner } = await tuneTo(source, at(506))
    expect(device.tuners.map(({ channel }) => channel)).toEqual(['none', 'auto:506000000'])
    await tuner.close()

    device.set('/tuner1/target', 'udp://127.0.0.9:9', OTHER_CLIENT)
    await expect(tuneTo(source, at(506))).rejects.toThrow(/has no free tuner/)
    expect([device.tuners[0].lock?.key, device.tuners[1].target]).toEqual([77, 'udp://127.0.0.9:9'])
  })

  it('gives two tunings at once a tuner each', async () => {
    const { source } = await setUp()
    const both = await Promise.all([tuneTo(source, at(506)), tuneTo(source, at(618))])
    await until(() => both.every(({ bytes }) => decode(bytes()).programs()))
    expect(both.map(({ bytes }) => decode(bytes()).transportStreamId())).toEqual([1, 3])
  })

  it('is released after a failed tune, and can be tuned again', async () => {
    const { device, source } = await setUp(['failed-tune'])
    await expect(tuneTo(source, at(506))).rejects.toThrow(/refused \/tuner0\/channel \(tune failed\)/)
    expect(device.tuners).toMatchObject([FREE, FREE])
    const { bytes } = await tuneTo(source, at(506))
    await until(() => decode(bytes()).programs())
    expect(device.tuners[1]).toMatchObject(FREE)
  })

  it.each(['lockkey', 'channel', 'filter', 'target'])('is released when abandoned during %s', async (variable) => {
    const { device, source, sets } = await setUp()
    const abort = new AbortController()
    sets.mockImplementation((...request) => {
      if (request[0].endsWith(variable)) abort.abort()
      return Object.getPrototypeOf(device).set.apply(device, request)
    })
    await expect(receive(source, [0], abort.signal, at(506))).rejects.toThrow(/aborted/)
    expect(device.tuners).toMatchObject([FREE, FREE])
  })

  it('is released when the answer to the lock is lost', async () => {
    const { device, config, sets } = await setUp()
    let hasCut = false
    const relay = createServer((client) => {
      const upstream = client.on('error', () => {}).pipe(connect(config.port, config.host).on('error', () => {}))
      upstream.on('data', (reply) => {
        if (hasCut || !reply.includes('lockkey')) return client.write(reply)
        hasCut = true
        client.write('garbage, and enough of it')
      })
    })
    await once(relay.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void relay.close())
    const source = new HdhomerunSource({ ...config, port: (relay.address() as AddressInfo).port, transport: 'udp' })
    await expect(tuneTo(source, at(506))).rejects.toThrow(/does not answer like an HDHomeRun/)
    expect([sets.mock.calls.length, device.tuners[0].lock]).toEqual([2, null])
  })

  it('is told the modulation where it cannot find it, and is told that first the next time', async () => {
    const { source, sets } = await setUp(['explicit-modulation'])
    const channels = () => sets.mock.calls.flatMap(([name, value]) => (name.endsWith('channel') ? value : []))
    const first = await tuneTo(source, at(506))
    await until(() => first.tuner.signal())
    expect(first.tuner.signal()?.locked).toBeNull()
    await until(() => first.chunks.length > 0 && first.tuner.signal()?.locked)
    await tuneTo(source, at(554))
    expect(channels()).toEqual(['auto:506000000', 'auto8t:506000000', 't8qam64:506000000', 't8qam64:554000000'])
  })

  it('reports no lock at the first status of an empty channel', async () => {
    const { source } = await setUp()
    const { tuner, chunks } = await tuneTo(source, at(858))
    await until(() => tuner.signal())
    expect([tuner.signal()?.locked, chunks]).toEqual([false, []])
  })

  it('takes bare UDP where RTP is refused', async () => {
    const { device, source } = await setUp(['no-rtp'])
    const { bytes } = await tuneTo(source, at(618))
    await until(() => decode(bytes()).programs())
    expect([decode(bytes()).transportStreamId(), device.tuners[0].target]).toEqual([3, expect.stringMatching(/^udp:/)])
  })

  it('says when another client has forced the lock, and does not disturb that client', async () => {
    const { device, source } = await setUp()
    const { tuner, losses } = await tuneTo(source, at(506))
    device.set('/tuner0/lockkey', 'force', OTHER_CLIENT)
    device.set('/tuner0/channel', 'auto:618000000', OTHER_CLIENT)
    await until(() => losses.length > 0)
    await tuner.close()
    expect([losses.map(({ detail }) => detail.key), device.tuners[0].channel]).toEqual([
      ['source.hdhomerunTaken'],
      'auto:618000000',
    ])
  })

  it('says when the device has gone', async () => {
    const { simulator, source } = await setUp()
    const { losses } = await tuneTo(source, at(506))
    await simulator.close()
    await until(() => losses.length > 0)
    expect(losses[0].message).toMatch(/refused the connection|closed the connection/)
  })

  it('goes over to HTTP when its datagrams do not arrive, and begins there the next time', async () => {
    const { device, source, sets } = await setUp(['no-udp'])
    const { tuner, bytes, losses } = await tuneTo(source, at(506))
    await until(() => decode(bytes()).programs())
    sets.mockClear()
    await tuneTo(source, at(554))
    const overHttp = { lock: null, target: expect.stringMatching(/^http:/) }
    expect([device.tuners, losses, sets.mock.calls]).toMatchObject([[overHttp, overHttp], [], []])
    await tuner.close()
    await until(() => device.tuners[0].target === 'none')
  })

  it('blames the firewall only while the device says that it is sending', async () => {
    const { device, source } = await setUp(['no-udp', 'slow-start'], { transport: 'udp' })
    const gets = vi.spyOn(device, 'get')
    const { losses } = await tuneTo(source, at(506))
    await until(() => gets.mock.calls.filter(([name]) => name.endsWith('status')).length > 15)
    expect(losses).toEqual([])
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 36_000, shouldAdvanceTime: true })
    onTestFinished(() => void vi.useRealTimers())
    await until(() => losses.length > 0)
    expect(losses[0].message).toMatch(/Allow NowNext in the firewall/)
  })

  it('is not asked for a satellite', async () => {
    const { source, sets } = await setUp()
    const tuning = { system: 'dvbs', frequency: 11e9, polarisation: 'h', symbolRate: 22e6, position: 1 } as const
    await expect(tuneTo(source, tuning)).rejects.toThrow('Box cannot receive 11000 H')
    expect(sets).not.toHaveBeenCalled()
  })
})

describe('an HDHomeRun over HTTP', () => {
  it('tells no signal from no free tuner, and frees a tuner by closing', async () => {
    const { device, source } = await setUp([], { transport: 'http' })
    await expect(tuneTo(source, at(858))).rejects.toThrow('Box finds no signal on 858 MHz')
    const [first] = [await tuneTo(source, at(506)), await tuneTo(source, at(554))]
    await expect(tuneTo(source, at(618))).rejects.toThrow(/no free tuner \(805\)/)
    await first.tuner.close()
    await until(() => device.tuners[0].target === 'none')
  })

  it.each([
    [503, '807', /no signal/],
    [503, '811 Content Protection Required', /refused the request \(811\)/],
    [404, '', /cannot receive/],
  ])('explains %i %j', async (status, error, cause) => {
    const server = await webServer((_, response) => response.writeHead(status, { 'X-HDHomeRun-Error': error }).end())
    const { source, tuning } = sourceAt(`hdhomerun://${server}/ch506000000#http`)
    await expect(tuneTo(source, tuning)).rejects.toThrow(cause)
  })
})

describe('an hdhomerun:// address', () => {
  it.each(['port', 'httpPort'] as const)('may have the device’s %s', async (port) => {
    const { hdhomerun } = await simulatorWith()
    const { source, tuning } = sourceAt(`HDHomeRun://127.0.0.1:${hdhomerun[port]}/CH554000000`)
    const { bytes } = await tuneTo(source, tuning)
    await until(() => decode(bytes()).programs())
    expect(decode(bytes()).transportStreamId()).toBe(2)
  })

  it.each([
    'hdhomerun://box/v5.1',
    'hdhomerun://box/ch506',
    'hdhomerun:///ch506000000',
    'hdhomerun://box/ch506000000#x',
  ])('is refused as %s', (address) => expect(() => sourceAt(address)).toThrow(/not an HDHomeRun address.*in Hz/))
})
