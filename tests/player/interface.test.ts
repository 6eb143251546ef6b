import { beyondGap } from '@renderer/player/buffered'
import { afterPlaying, startPosition, viewingAt } from '@renderer/player/marks'
import { useZapping } from '@renderer/player/use-zapping'
import { expect, it } from 'vitest'

const programme = [
  { from: 120, to: 1000 },
  { from: 1300, to: 2120 },
]
const recording = { programme, status: 'complete', viewing: null } as const

it('starts at the mark or where it was left, skips breaks, and lets them be watched after a seek', () => {
  expect(
    [null, { position: 0, watched: true }, { position: 700, watched: false }].map((viewing) =>
      startPosition({ ...recording, viewing }),
    ),
  ).toEqual([120, 120, 700])
  expect(afterPlaying(recording, { from: 999.9, to: 1000.1 })).toEqual({ skipTo: 1300 })
  expect(afterPlaying(recording, { from: 1100, to: 1100.2 })).toBeNull()
  expect(afterPlaying(recording, { from: 2119.9, to: 2120.1 })).toBe('stop')
  expect(afterPlaying({ ...recording, status: 'recording' }, { from: 2119.9, to: 2120.1 })).toBeNull()
})

it('counts a programme as watched from its credits on', () => {
  expect([122, 2000, 2030].map((position) => viewingAt(recording, position, 2700))).toEqual([
    { position: 0, watched: false },
    { position: 2000, watched: false },
    { position: 0, watched: true },
  ])
  expect(viewingAt({ ...recording, status: 'recording' }, 2119, 2120)).toEqual({ position: 2119, watched: false })
})

it('steps over a gap only when it has stalled at one', () => {
  const ranges = [
    { from: 0, to: 10 },
    { from: 40, to: 50 },
  ]
  expect([5, 9.8, 20, 49.8].map((position) => beyondGap(ranges, position))).toEqual([null, 40, 40, null])
})

it('changes channel by step and by number, as soon as the number is unambiguous', () => {
  const channels = ['1', '7.1', '7.2', '12'].map((id) => {
    const [number, minorNumber = null] = id.split('.').map(Number)
    return { id, number, minorNumber }
  })
  const seen = ['1']
  const zapping = useZapping(
    () => channels as never,
    () => seen.at(-1)!,
    ({ id }) => seen.push(id),
    (number) => seen.push(`no ${number}`),
  )
  zapping.step(-1)
  zapping.step(1)
  for (const key of '7.2' + '12' + '9' + '7') zapping.type(key)
  expect([seen, zapping.entry.value]).toEqual([['1', '12', '1', '7.2', '12', 'no 9'], '7'])
  zapping.confirm()
  expect(seen.at(-1)).toBe('7.1')
})
