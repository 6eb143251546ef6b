import { describe, expect, it, onTestFinished } from 'vitest'
import { Multiplex } from '@main/si/multiplex'
import { startDemo } from '@main/simulator/demo'
import { scratchFolder } from '../support/scratch'
import { until } from './rtp-packets'
import { clientOf, receive, WATCHFUL } from './satip-mock'

async function demoOn(port = 0) {
  const demo = await startDemo({ folder: scratchFolder(), ffmpeg: null, port, onFailure: () => undefined })
  onTestFinished(() => demo.close())
  return demo
}

function decode(bytes: Uint8Array) {
  const multiplex = new Multiplex()
  multiplex.framer.push(bytes)
  multiplex.framer.end()
  return multiplex
}

function pidsIn(bytes: Buffer) {
  return new Set(Array.from({ length: bytes.length / 188 }, (_, index) => bytes.readUInt16BE(index * 188 + 1) & 0x1fff))
}

describe('the client with the simulator', () => {
  it('gets the PIDs that it asks for, and a change costs no packet', async () => {
    const demo = await demoOn()
    const { tuner, bytes } = await receive(clientOf(demo), [0, 18], undefined, demo.multiplexes[1])
    await until(() => decode(bytes()).programs() && tuner.signal()?.strength)
    const { pmtPid } = decode(bytes()).programs()![0]
    tuner.setPids([0, 18, pmtPid])
    await until(() => pidsIn(bytes()).has(pmtPid) && pidsIn(bytes()).has(18))

    expect(pidsIn(bytes())).toEqual(new Set([0, 18, pmtPid]))
    expect(decode(bytes()).transportStreamId()).toBe(2)
    expect(decode(bytes()).demultiplexer.counts.continuityErrors).toBe(0)
    expect(tuner.signal()).toMatchObject({ locked: true, lostDatagrams: 0 })
  })

  it('is told when both tuners are busy, and frees one by closing', async () => {
    const demo = await demoOn()
    const source = clientOf(demo)
    const tune = (index: number) => receive(source, [0], undefined, demo.multiplexes[index])
    const [first] = await Promise.all([tune(0), tune(1)])
    await expect(tune(2)).rejects.toThrow(/no free tuner/)
    await first.tuner.close()
    const { bytes } = await tune(2)
    await until(() => decode(bytes()).programs())
    expect(decode(bytes()).transportStreamId()).toBe(3)
  })

  it('reports no lock on an empty channel', async () => {
    const demo = await demoOn()
    const { tuner, chunks } = await receive(clientOf(demo), [0], undefined, {
      system: 'dvbt',
      frequency: 858e6,
      bandwidth: 8e6,
    })
    await until(() => tuner.signal())
    expect([tuner.signal()?.locked, chunks]).toEqual([false, []])
  })

  it('carries on after a restart', async () => {
    const demo = await demoOn()
    const source = clientOf(demo, { transport: 'udp', timing: { ...WATCHFUL, retries: Array(2000).fill(10) } })
    const { tuner, chunks, bytes, losses } = await receive(source, [0, 18], undefined, demo.multiplexes[0])
    await until(() => chunks.length > 0)
    await demo.close()
    await until(() => tuner.signal() === null)
    chunks.length = 0
    await demoOn(demo.port)
    await until(() => decode(bytes()).programs())
    expect([decode(bytes()).transportStreamId(), losses]).toEqual([1, []])
  })
})
