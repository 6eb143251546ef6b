import { existsSync, readdirSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { DAY, HOUR, MINUTE, SECOND } from '@shared/time'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { seriesRule } from '../schedule/fixtures'
import { at, running, ScriptedMultiplex, stretchesIn, type Listed } from '../support/scripted'
import { Bench, ScriptedSource, story } from './bench'

const LENGTH = 2 * MINUTE
const FAULTS = ['none', 'short loss', 'long loss', 'restart', 'switched off'] as const

async function held() {
  // The test runner has a short timer of its own, which could hide one of ours.
  await sleep(500)
  const others = process.getActiveResourcesInfo().filter((kind) => /Timeout|TCP|UDP|Process/.test(kind))
  return { files: existsSync('/proc/self/fd') ? readdirSync('/proc/self/fd').length : 0, others }
}

test(
  'in a week of late starts, lost tuners and restarts, every booking is recorded or explained, and nothing leaks',
  { timeout: 300_000 },
  async () => {
    // Two evenings a day. In each, three multiplexes start a booked programme within a minute, for two tuners.
    const luck = fc.record({
      fault: fc.constantFrom(...FAULTS),
      faultAfter: fc.integer({ min: 20, max: 100 }),
      late: fc.array(fc.integer({ min: -20, max: 90 }), { minLength: 3, maxLength: 3 }),
      clash: fc.boolean(),
    })
    const evenings = fc
      .sample(luck, { seed: 7, numRuns: 14 })
      .map((drawn, index) => ({ ...drawn, start: at('08:00') + index * 12 * HOUR }))
    expect(new Set(evenings.map(({ fault }) => fault)).size).toBe(FAULTS.length)

    const truth: { serviceId: number; eventId: number; from: number; undisturbed: boolean }[] = []
    const multiplexes = [1, 2, 3].map((serviceId) => {
      const order = evenings.flatMap(({ start: evening, late, clash, fault }, eventId): [number, Listed][] => {
        const start = evening + serviceId * 20 * SECOND
        const from = start + late[serviceId - 1]! * SECOND
        const title = serviceId < 3 || clash ? `Show ${serviceId}` : 'Unwanted'
        if (title !== 'Unwanted') truth.push({ serviceId, eventId, from, undisturbed: fault === 'none' && !clash })
        const filler = {
          eventId: 100 + eventId,
          title: 'Filler',
          start: start + LENGTH,
          duration: (12 * HOUR - LENGTH) / SECOND,
        }
        return [
          [from, { eventId, title, start, duration: LENGTH / SECOND }],
          [from + LENGTH, filler],
        ]
      })
      const events = order.map(([, event]) => event)
      const schedule = (time: number) =>
        events.filter(({ start }) => start! >= time - (time % DAY) && start! < time + DAY)
      return new ScriptedMultiplex(serviceId, [{ serviceId, schedule, presentFollowing: running(order) }])
    })

    const before = await held()
    const sources = [new ScriptedSource('first', 1), new ScriptedSource('second', 1)]
    const bench = await Bench.start(at('07:50'), multiplexes, sources)
    bench.idleStride = 30 * MINUTE
    for (const serviceId of [1, 2, 3])
      await bench.station.schedule.saveRule(null, seriesRule({ title: `Show ${serviceId}` }))
    for (const { start, fault, faultAfter } of evenings) {
      await bench.runTo(start - 3 * MINUTE)
      if (fault === 'switched off') {
        await bench.restartAt(start + 10 * MINUTE)
        continue
      }
      bench.idleStride = 5 * SECOND
      await bench.runTo(start + faultAfter * SECOND)
      if (fault === 'restart') await bench.restartAt(bench.now + 15 * SECOND)
      sources[0]!.broken = fault.endsWith('loss')
      await bench.runTo(bench.now + (fault === 'long loss' ? 200 : 10) * SECOND)
      sources[0]!.broken = false
      await bench.runTo(start + 7 * MINUTE)
      bench.idleStride = 4 * HOUR
    }
    await bench.runTo(bench.now + MINUTE)

    expect(bench.station.schedule.plan).toEqual([])
    expect(bench.recordings()).toHaveLength(truth.length)
    for (const { serviceId, eventId, from, undisturbed } of truth) {
      const recording = bench
        .recordings()
        .find(({ service, event }) => service.serviceId === serviceId && event!.eventId === eventId)!
      const told = `${serviceId}/${eventId}: ${story(recording)}`
      const stretches = recording.size > 0 ? stretchesIn(recording.path) : []
      const missing =
        LENGTH -
        stretches.reduce(
          (sum, part) => sum + Math.max(0, Math.min(part.to, from + LENGTH) - Math.max(part.from, from)),
          0,
        )
      if (undisturbed) expect([recording.status, missing], told).toEqual(['complete', 0])
      if (recording.status === 'complete') expect(missing, told).toBeLessThanOrEqual(2 * SECOND)
      else expect(told).toMatch(/missing|are needed for|not running|No picture|had not ended/)
    }
    expect(new Set(bench.recordings().map(({ status }) => status))).toEqual(new Set(['complete', 'partial', 'failed']))

    await bench.stop()
    expect(sources.map(({ tuned }) => tuned.size)).toEqual([0, 0])
    expect(readdirSync(bench.recordingsFolder).filter((name) => !/\.ts(\.json)?$/.test(name))).toEqual([])
    expect(await held()).toEqual(before)
  },
)
