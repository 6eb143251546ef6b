import { readFileSync } from 'node:fs'
import { Survey } from '@main/engine/offline/survey'
import { splitSections } from '@main/mpeg/section'
import { withCrc } from '@main/mpeg/section-writer'
import { readDescriptors } from '@main/si/descriptors'
import { Multiplex } from '@main/si/multiplex'
import { createContext } from '@main/si/standards'
import { serviceKey } from '@shared/service'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { needCapture } from '../support/needs'
import { readCaptureTables } from '../support/tsduck'
import { logoPng } from './logo-png'
import { cdt, descriptor } from './signals'

/** Its length and checksum are mended, so that the damage reaches the decoders. */
function damage(section: Uint8Array, cut: number | null, changes: [at: number, value: number][]) {
  const bytes = Buffer.from(section.subarray(0, cut === null ? -4 : 8 + (cut % (section.length - 11))))
  for (const [at, value] of changes) bytes[3 + (at % (bytes.length - 3))] = value
  bytes.writeUInt16BE((bytes.readUInt16BE(1) & 0xf000) | (bytes.length + 1), 1)
  return withCrc(bytes)
}

const damages = fc.tuple(
  fc.nat(),
  fc.option(fc.nat(), { freq: 2 }),
  fc.array(fc.tuple(fc.nat(), fc.nat(255)), { maxLength: 6 }),
)

test.for([
  ['sections/japan-isdb-t.bin', 'isdb'],
  ['sections/descriptors-arib.bin', 'isdb'],
  ['streams/japan-sit.ts', 'isdb'],
  ['sections/brazil-isdb-tb.bin', 'isdb-tb'],
  ['sections/atsc-tables.bin', 'atsc'],
  ['streams/usa-atsc.ts', 'atsc'],
] as const)('no cut or altered section of %s throws, or spoils the next', async ([name, standard], context) => {
  const tables = (await readCaptureTables(needCapture(context, name))).filter(({ derived }) => !derived)
  const sections = tables.map(({ section }) => section.bytes)
  const channels = tables.flatMap((table) => (table.kind === 'vct' ? [table.section.bytes] : []))
  if (standard === 'isdb') sections.push(cdt(1, { png: logoPng([[1, 2]]) }))
  const neighbours: Uint8Array[] = []
  splitSections(readFileSync(needCapture(context, 'sections/atsc-tables.bin')), (section) => neighbours.push(section))
  const neighbour = neighbours.find((section) => section[0] === 0)!

  fc.assert(
    fc.property(damages, fc.boolean(), ([which, cut, changes], isKnown) => {
      const multiplex = new Multiplex(isKnown ? { standard } : {})
      const survey = new Survey(multiplex)
      for (const section of channels) multiplex.pushSection(section)
      multiplex.pushSection(damage(sections[which % sections.length]!, cut, changes))
      for (const { service } of survey.services()) survey.guide.events(serviceKey(service))
      survey.emergencies.list()
      multiplex.pushSection(neighbour)
      expect(multiplex.pmtPid(3)).toBe(0x30)
    }),
    { seed: 10, numRuns: 400 },
  )
})

test.for(['isdb', 'atsc'] as const)('in %s a descriptor of any tag and content costs only itself', (standard) => {
  const context = createContext(standard)
  const next = descriptor(0x52, Uint8Array.of(7))
  fc.assert(
    fc.property(fc.uint8Array({ maxLength: 40 }), (payload) => {
      for (let tag = 0; tag <= 0xff; tag++) {
        const [, second] = readDescriptors(Uint8Array.of(...descriptor(tag, payload), ...next), context)
        if (second?.kind !== 'streamIdentifier') throw new Error(`Tag ${tag} spoilt its neighbour`)
      }
    }),
    { seed: 11, numRuns: 150 },
  )
})
