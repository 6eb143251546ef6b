import { statSync } from 'node:fs'
import type { Page } from 'playwright-core'
import { expect, it } from 'vitest'
import { timerRule } from '../schedule/fixtures'
import { ask, collectErrors, eventually, guideShown, topicsOf } from '../support/app'
import { launchDesktop } from '../support/app-electron'
import { needCapture, needTool } from '../support/needs'
import { converters, seesFramesAdvance, videoOf } from './player-helpers'

const subtitlePixels = (page: Page) =>
  page.locator('canvas.subtitles').evaluate((canvas: HTMLCanvasElement) => {
    const { data } = canvas.getContext('2d')!.getImageData(0, 0, canvas.width || 1, canvas.height || 1)
    return data.filter((value, index) => index % 4 === 3 && value > 0).length
  })

it('plays MPEG-2, H.264 and HEVC broadcasts in Electron, with subtitles and teletext', async (context) => {
  needTool(context, 'ffmpeg')
  const { page, app } = await launchDesktop(context)
  const errors = collectErrors(page)
  const player = page.getByRole('dialog', { name: 'Player' })

  async function watch(capture: string, serviceId: number) {
    await ask(page, 'capture.open', { path: needCapture(context, `streams/${capture}.ts`) })
    const { name } = (await topicsOf(page)).channels.find(({ service }) => service.serviceId === serviceId)!
    await page.getByRole('link', { name: 'Channels' }).click()
    await page.getByRole('searchbox').fill(name)
    await page.getByRole('listitem', { name, exact: true }).first().getByRole('button', { name: 'Watch' }).click()
  }

  await watch('uk-news-mpeg2', 4352)
  await seesFramesAdvance(page)
  await page.keyboard.press('s')
  await player.getByText('That is the end.').waitFor()
  await player.getByRole('slider', { name: 'Position' }).fill('4.5')
  await eventually(async () => expect(await subtitlePixels(page)).toBeGreaterThan(5000))
  const { width, height } = await videoOf(page)
  expect(width / height).toBeCloseTo(16 / 9, 1)
  await page.keyboard.press('f')
  await page.waitForFunction(() => document.fullscreenElement !== null)
  await player.getByRole('button', { name: 'Close the player' }).click()
  await page.waitForFunction(() => document.fullscreenElement === null)

  await watch('france-arte-h264', 1031)
  await seesFramesAdvance(page)

  await watch('france-teletext', 4006)
  await player.getByText('There is no picture or sound here').waitFor()
  await page.keyboard.type('t401')
  await eventually(async () => expect(await player.locator('.teletext canvas').textContent()).toContain('TÉLÉCHAT'))

  await watch('germany-t2', 1572)
  await seesFramesAdvance(page)
  if (process.platform !== 'linux') return
  expect(converters(app.process().pid!)).toHaveLength(1)
  expect(errors).toEqual([])
  await page.close()
  await eventually(() => expect(converters(app.process().pid!)).toEqual([]))
})

it('plays a recording as it grows, and its rule exports it when it ends', async (context) => {
  needTool(context, 'ffmpeg')
  const { page } = await launchDesktop(context)
  await guideShown(page)
  const rule = timerRule({
    channelId: (await topicsOf(page)).channels[0]!.id,
    weekdays: [1, 2, 3, 4, 5, 6, 7],
    timeZone: 'UTC',
    time: Math.floor(Date.now() / 60_000) % 1440,
    duration: 3600,
    autoExport: { preset: 'audio', nfo: false },
  })
  await ask(page, 'rules.save', { id: null, rule })
  await page.getByRole('link', { name: /^Recordings/ }).click()
  await page.getByRole('button', { name: 'Play', exact: true }).click()
  await seesFramesAdvance(page)
  const [{ duration, bookingId }] = (await topicsOf(page)).recordings
  await eventually(async () => expect((await videoOf(page)).position).toBeGreaterThan(duration + 3))

  await ask(page, 'bookings.cancel', { id: bookingId })
  await eventually(async () => expect((await topicsOf(page)).exports).toMatchObject([{ state: 'done' }]), 150_000)
  expect(statSync((await topicsOf(page)).exports[0]!.path).size).toBeGreaterThan(10_000)
})
