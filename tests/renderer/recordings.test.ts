import { expect, it } from 'vitest'
import { formatBytes } from '@renderer/i18n/numbers'
import { barParts } from '@renderer/recordings/bar-parts'
import { healthFaults } from '@renderer/recordings/health-text'

const clean = { packets: 1_000_000, lostPackets: 0, gaps: [], scrambledSeconds: 0 }
const span = (from: number, to: number) => ({ from, to })
const bar = (programme: object[], gaps: object[] = []) =>
  barParts({ duration: 100, programme, health: { ...clean, gaps } }).map(
    ({ kind, from, to }) => `${kind} ${from}-${to}`,
  )

it('draws margins, marks and breaks, with gaps on top', () => {
  expect(bar([span(10, 40), span(50, 90)], [span(20, 25)])).toEqual([
    'margin 0-10',
    'programme 10-40',
    'break 40-50',
    'programme 50-90',
    'margin 90-100',
    'gap 20-25',
  ])
})

it('draws no programme where none was marked, and nothing past the end of the file', () => {
  expect(bar([])).toEqual(['margin 0-100'])
  expect(bar([span(0, 130)])).toEqual(['programme 0-100'])
})

it('names every fault of reception, however small', () => {
  expect(healthFaults(clean)).toEqual([])
  expect(healthFaults({ ...clean, packets: 0 })).toEqual(['Nothing was received'])
  expect(healthFaults({ ...clean, lostPackets: 1, gaps: [span(5, 10), span(20, 90)], scrambledSeconds: 12 })).toEqual([
    'One packet lost or damaged (0.0001%)',
    '2 gaps, 1 min 15 s in all',
    'Scrambled for 12 s',
  ])
})

it('words sizes', () => {
  expect([0, 1500, 234_500_000, 2.34e9, 5e15].map(formatBytes)).toEqual([
    '0 kB',
    '1.5 kB',
    '235 MB',
    '2.3 GB',
    '5,000 TB',
  ])
})
