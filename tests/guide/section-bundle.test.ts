import { SectionBundle } from '@main/guide/section-bundle'
import fc from 'fast-check'
import { expect, test } from 'vitest'

test('sections stay whole while bundles fill in turn, and hand their buffers on', () => {
  const arrival = fc.record({ service: fc.nat(2), size: fc.integer({ min: 12, max: 4098 }) })
  const property = fc.property(fc.array(arrival, { minLength: 60, maxLength: 90 }), (arrivals) => {
    const received = new Uint8Array(4098)
    const open: SectionBundle[] = []
    const kept = arrivals.map(({ service, size }, number) => {
      const section = received.subarray(0, size).fill(number)
      const earlier = open[service]?.full === false ? open[service] : null
      const bundle = (open[service] = earlier ?? new SectionBundle(section))
      const index = earlier?.add(section) ?? 0
      return { bundle, index, readAtOnce: bundle.section(index), sent: Buffer.from(section) }
    })
    expect(kept.some(({ bundle }) => bundle.full)).toBe(true)
    for (const { bundle, index, readAtOnce, sent } of kept) {
      expect([sent.equals(readAtOnce), sent.equals(bundle.section(index))]).toEqual([true, true])
    }
  })
  fc.assert(property, { seed: 1, numRuns: 40 })
})
