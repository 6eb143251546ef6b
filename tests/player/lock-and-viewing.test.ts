import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ParentalLock } from '@main/engine/player/parental-lock'
import { timerBooking } from '@main/schedule/stored'
import { Library } from '@main/recording/library'
import { expect, it } from 'vitest'
import { Bench } from '../engine/bench'
import { scratchFolder } from '../support/scratch'
import { at, ScriptedMultiplex } from '../support/scripted'

it('keeps the PIN hashed, needs it for every change, and pauses after five wrong ones', async () => {
  const folder = scratchFolder()
  let now = 0
  const open = () =>
    ParentalLock.open(
      folder,
      () => {},
      () => now,
    )
  await (await open()).set('739184620', 12)
  expect(readFileSync(join(folder, 'parental-lock.json'), 'utf8')).not.toContain('739184620')

  const lock = await open()
  expect([11, 12, 18, null].map((age) => lock.bars(age))).toEqual([false, true, true, false])
  const tries = await Promise.allSettled(Array.from({ length: 7 }, () => lock.set('0000', null)))
  expect(tries.map((result) => result.status === 'rejected' && result.reason.detail.key)).toEqual([
    ...Array(5).fill('player.wrongPin'),
    ...Array(2).fill('player.pinPause'),
  ])
  await expect(lock.check('739184620')).rejects.toThrow('Try again in 60 seconds')
  now += 60_000
  await lock.set('739184620', 16, '5555')
  await expect(lock.check('739184620')).rejects.toThrow('That is not the PIN')
  await lock.set('5555', null)
  expect(lock.bars(18)).toBe(false)
})

it('keeps where a recording was left in its sidecar, also when that was while it ran', async () => {
  const bench = await Bench.start(at('20:00'), [new ScriptedMultiplex(1, [{ serviceId: 1 }])])
  const afterRestart = async () => {
    const library = new Library(() => [bench.recordingsFolder])
    await library.scan()
    return library.list()[0]!.viewing
  }
  await bench.station.schedule.add(timerBooking(bench.channel(1), 'Timer', at('20:01'), 60))
  await bench.runTo(at('20:01:30'))
  const { id, path, status, viewing } = bench.recordings()[0]!
  expect([status, viewing]).toEqual(['recording', null])
  await bench.library.setViewing(id, { position: 42, watched: false })
  await bench.runTo(at('20:03:30'))
  expect(bench.recordings()).toMatchObject([{ status: 'complete', viewing: { position: 42 } }])
  expect(await afterRestart()).toEqual({ position: 42, watched: false })

  await bench.library.setViewing(id, { position: 0, watched: true })
  expect([bench.recordings()[0]!.viewing, await afterRestart()]).toEqual(Array(2).fill({ position: 0, watched: true }))

  writeFileSync(`${path}.json`, '{ damaged')
  await bench.library.scan()
  await bench.library.setViewing(path, { position: 7, watched: false })
  expect([bench.recordings()[0]!.viewing?.position, readFileSync(`${path}.json`, 'utf8')]).toEqual([7, '{ damaged'])
})
