import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeSidecar } from '@main/recording/sidecar'
import { expect, it } from 'vitest'
import { details, tellingTime } from '../media/export-helpers'
import { eventually, scratchHome } from '../support/app'
import { launchInBrowser } from '../support/app-browser'
import { needTool } from '../support/needs'
import { guideEvent } from '../support/scripted'
import { converters, isConverter, seesFramesAdvance, videoOf } from './player-helpers'

/** Rated 16, with a break from 12 s to 30 s, and a stretch with no picture after the programme. */
async function storeFilm(folder: string) {
  const path = join(folder, 'Film.ts')
  mkdirSync(folder, { recursive: true })
  writeFileSync(
    path,
    Buffer.concat([
      tellingTime({ length: 34 }),
      tellingTime({ length: 6, clock: 34, more: ['-mpegts_start_pid', '257', '-vn'] }),
    ]),
  )
  const programme = [
    { from: 10, to: 12 },
    { from: 30, to: 32 },
  ]
  await writeSidecar(path, {
    ...details(programme, [], 'Film'),
    ...{ id: 'film', bookingId: null, ruleId: null, startedAt: 0, duration: 40, status: 'complete', timeline: [] },
    channel: { id: '', name: 'One', number: 1 },
    service: { originalNetworkId: 1, transportStreamId: 1, serviceId: 1 },
    event: guideEvent({ minimumAge: 16 }),
  })
  return () => JSON.parse(readFileSync(`${path}.json`, 'utf8')).viewing
}

it('plays a locked recording by its marks, and live TV and radio, in a browser', async (context) => {
  needTool(context, 'ffmpeg')
  const home = scratchHome()
  const viewing = await storeFilm(home.recordings)
  const { page, errors, server } = await launchInBrowser(context, home)
  const player = page.getByRole('dialog', { name: 'Player' })
  const played = () =>
    page
      .locator('video')
      .evaluate(({ played }: HTMLVideoElement) =>
        Array.from({ length: played.length }, (_, index) => [played.start(index), played.end(index)]),
      )

  await page.getByRole('link', { name: 'Settings' }).click()
  await page.getByRole('button', { name: 'Set up the lock' }).click()
  for (const label of ['New PIN', 'New PIN again']) await page.getByLabel(label, { exact: true }).fill('2468')
  await page.keyboard.press('Enter')
  await page.getByText('rated 16 or over play only').waitFor()

  await page.getByRole('link', { name: 'Recordings' }).click()
  await page.getByRole('button', { name: 'Play', exact: true }).click()
  await player.getByLabel('PIN').fill('1111')
  await page.keyboard.press('Enter')
  await player.getByText('That is not the PIN.').waitFor()
  expect((await videoOf(page)).frames).toBe(0)
  await player.getByLabel('PIN').fill('2468')
  await page.keyboard.press('Enter')
  await player.getByText('The programme has ended.').waitFor()
  expect((await played()).map(([from]) => Math.round(from!))).toEqual([10, 30])
  await eventually(() => expect(viewing()).toEqual({ position: 0, watched: true }))
  await player.getByRole('button', { name: 'Keep playing' }).click()
  await eventually(async () =>
    expect(await videoOf(page)).toMatchObject({ width: 0, position: expect.toSatisfy((at) => at > 34) }),
  )

  await page.keyboard.press('Home')
  await page.keyboard.press('k')
  await player.getByRole('slider', { name: 'Position' }).fill('20')
  await player.getByText('0:20 · Break').waitFor()
  await page.keyboard.press('Escape')
  await page.getByRole('button', { name: 'Resume' }).waitFor()
  await eventually(() => expect(viewing()).toEqual({ position: expect.closeTo(20, 0), watched: true }))

  await page.getByRole('link', { name: 'Channels' }).click()
  await page.getByRole('listitem', { name: 'Harbourlight Two' }).getByRole('button', { name: 'Watch' }).click()
  await page.keyboard.press('PageUp')
  await player.getByText('Meridiem News').waitFor()
  await player.getByText('Next at').waitFor()
  await seesFramesAdvance(page)
  await page.keyboard.press('k')
  await player.getByRole('button', { name: 'Go live' }).waitFor()
  await player.getByRole('button', { name: 'Record' }).click()
  await player.getByRole('button', { name: 'Stop' }).waitFor()

  await page.keyboard.type('70')
  await player.locator('.radio').getByText('Radio Larkfield').waitFor()
  await eventually(async () => expect((await videoOf(page)).position).toBeGreaterThan(1))
  expect(errors).toEqual([])

  if (process.platform !== 'linux') return
  const running = converters(server.child.pid!)
  expect(running).toHaveLength(1)
  server.child.kill('SIGKILL')
  await player.getByRole('button', { name: 'Try again' }).waitFor()
  await eventually(() => expect(running.filter(isConverter)).toEqual([]))
})
