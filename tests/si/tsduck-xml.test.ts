import type { Table } from '@main/si/tables'
import { expect, test, type TestContext } from 'vitest'
import { needCapture } from '../support/needs'
import { compareWithTsduck, readCaptureTables } from '../support/tsduck'
import { DVB_DIALECT } from '../support/tsduck-dvb'

/** TSDuck guesses no character set, so our defaults for known networks are turned off. text.test.ts has them. */
const AS_LABELLED = { standard: 'dvb', textPolicy: () => ({}) } as const

async function compare(context: TestContext, name: string, alter = (tables: Table[]) => tables) {
  const tables = await readCaptureTables(needCapture(context, name), AS_LABELLED)
  return compareWithTsduck(alter(tables), needCapture(context, name.replace(/\.\w+$/, '.expected.xml')), DVB_DIALECT)
}

test.for([
  ['sections/astra.bin', 16_000],
  ['sections/descriptors-dvb.bin', 660],
  ['sections/descriptors-nordig.bin', 30],
  ['sections/descriptors-uk.bin', 40],
  ['sections/satellite-access-table.bin', 150],
  ['sections/hotbird-mpe-signalling.bin', 120],
  ['streams/czech-eit.ts', 18_000],
] as const)('%s agrees with TSDuck in every field', async ([name, atLeast], context) => {
  const { differences, values } = await compare(context, name)
  expect(differences).toEqual([])
  expect(values).toBeGreaterThanOrEqual(atLeast)
})

test('the comparison notices a wrong value, a lost entry and a lost table', async (context) => {
  const alter = (change: (channels: { number: number }[]) => void) => (tables: Table[]) => {
    const descriptors = tables.flatMap((table) => (table.kind === 'nit' ? table.descriptors : []))
    change(descriptors.flatMap((one) => (one.kind === 'logicalChannels' ? [one.channels] : [])).at(-1)!)
    return tables
  }
  const differences = async (change: (tables: Table[]) => Table[]) =>
    (await compare(context, 'sections/descriptors-uk.bin', change)).differences
  expect(await differences(alter((channels) => channels[1]!.number++))).toEqual([
    expect.stringContaining('"10", and we have 11'),
  ])
  expect(await differences(alter((channels) => channels.pop()))).toEqual([
    expect.stringContaining('has 3, and we have 2'),
  ])
  expect(await differences(() => [])).toEqual([expect.stringContaining('no table like NIT')])
})
