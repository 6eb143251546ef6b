import { readDescriptors } from '@main/si/descriptors'
import { createContext } from '@main/si/standards'
import type { Table } from '@main/si/tables'
import type { Standard } from '@shared/standard'
import { expect, test, type TestContext } from 'vitest'
import { needCapture } from '../support/needs'
import { compareWithTsduck, readCaptureTables } from '../support/tsduck'
import { isdbDialect } from './dialect'

/** The standard is not given, so each of these also shows that it is told from the stream. */
const read = (context: TestContext, name: string) => readCaptureTables(needCapture(context, name))

function compare(context: TestContext, name: string, standard: Standard, tables: Table[]) {
  const expected = needCapture(context, name.replace(/\.\w+$/, '.expected.xml'))
  const { differences, values } = compareWithTsduck(tables, expected, isdbDialect(standard))
  const distinct = new Set(differences.map((difference) => difference.replace(/^.*?: /, '').normalize()))
  return { differences: [...distinct], paths: differences, values }
}

test('a Japanese multiplex agrees with TSDuck', async (context) => {
  const name = 'sections/japan-isdb-t.bin'
  const { differences, values } = compare(context, name, 'isdb', await read(context, name))
  // The names of two languages are sent with a line break between them, which TSDuck drops.
  expect(differences).toEqual(['TSDuck has "日本語英語", and we have "日本語\\n英語"'])
  expect(values).toBeGreaterThan(500)
})

test("a partial stream's SITs agree with TSDuck", async (context) => {
  const name = 'streams/japan-sit.ts'
  const { differences, values } = compare(context, name, 'isdb', await read(context, name))
  expect(differences).toEqual([])
  expect(values).toBeGreaterThan(3000)
})

test('a Brazilian multiplex agrees with TSDuck, but for its accents', async (context) => {
  const name = 'sections/brazil-isdb-tb.bin'
  const { differences, values } = compare(context, name, 'isdb-tb', await read(context, name))
  // TSDuck read this as DVB's ISO 6937, and Brazil uses ISO 8859-15. Only ours is Portuguese.
  const news = (ending: string) => `Os destaques do dia no Brasil e no mundo, com ${ending} Tralli.`
  expect(differences).toEqual(
    [
      ...['', ' HD', ' 1-SEG'].map((suffix) => [`TV INTEGRÂȮ${suffix}`, `TV INTEGRAÇÃO${suffix}`]),
      [news('apresentaĿªo de CØsar'), news('apresentação de César')],
    ].map(([theirs, ours]) => `TSDuck has "${theirs}", and we have "${ours}"`),
  )
  expect(values).toBeGreaterThan(180)
})

/**
 * TSDuck writes most hyperlinks without the selector_length of STD-B10 table 6-49, and with 16 bits for the 32 of a
 * content_id. We follow the standard, so its samples are put into the standard's form before they are compared.
 */
function mendHyperlinks(table: Table): Table {
  if (table.kind !== 'cat') return table
  const descriptors = table.descriptors.map((descriptor) => {
    if (descriptor.kind !== 'unknown' || descriptor.tag !== 0xc5) return descriptor
    const [linkageType, destinationType, ...rest] = descriptor.bytes
    // It cannot read its own link to a content, and shows that one as bytes.
    if (destinationType === 4) return { kind: 'unknown', tag: 0xc5, bytes: descriptor.bytes } as const
    if (destinationType === 5) rest.splice(6, 0, 0, 0)
    const payload = [linkageType!, destinationType!, destinationType! <= 6 ? rest.length : 0, ...rest]
    return readDescriptors(Uint8Array.of(0xc5, payload.length, ...payload), createContext('isdb'))[0]!
  })
  return { ...table, descriptors }
}

test("TSDuck's samples of ARIB's tables and descriptors agree", async (context) => {
  const name = 'sections/descriptors-arib.bin'
  const tables = await read(context, name)
  const { paths, values } = compare(context, name, 'isdb', tables.map(mendHyperlinks))
  expect(values).toBeGreaterThan(700)

  // The PCAT has an attribute and elements that are both named "version", so its entries are checked here instead.
  expect(paths.filter((path) => !/^PCAT\[\d+\](\/version:|: TSDuck has no versions)/.test(path))).toEqual([])
  const period = (start: string, duration: number) => ({ start: Date.parse(`${start}+09:00`), duration })
  const components = (...ids: number[]) => ids.map((dataComponentId) => ({ dataComponentId }))
  expect(tables.findLast((table) => table.kind === 'pcat')!.versions).toMatchObject([
    { contentVersion: 0x4321, contentMinorVersion: 0x8765, versionIndicator: 1, schedule: [], descriptors: [] },
    {
      contentVersion: 0x7654,
      contentMinorVersion: 0x6789,
      versionIndicator: 2,
      schedule: [
        period('2020-05-08T12:34:56', 5025),
        period('2020-06-12T23:45:09', 82335),
        period('2020-07-16T01:12:47', 2754),
      ],
      descriptors: components(0xef12, 0x3456, 0x789a),
    },
    {
      contentVersion: 0x89ab,
      contentMinorVersion: 0xcdef,
      versionIndicator: 3,
      schedule: [],
      descriptors: components(0x2345),
    },
  ])
})

test("the MPEG descriptors that only ARIB uses agree with TSDuck's samples", async (context) => {
  const name = 'sections/descriptors-dvb.bin'
  const tables = await readCaptureTables(needCapture(context, name), { standard: 'isdb' })
  const kinds = tables.flatMap((table) => ('descriptors' in table ? table.descriptors.map(({ kind }) => kind) : []))
  expect(kinds).toEqual(expect.arrayContaining(['hierarchy', 'copyright', 'mpeg4Audio', 'avcTimingAndHrd']))
  // The rest of this file is DVB, and reads wrongly as ISDB.
  const { paths } = compare(context, name, 'isdb', tables)
  expect(paths.filter((path) => /hierarchy_|copyright_|MPEG4_audio_|AVC_timing/.test(path))).toEqual([])
})
