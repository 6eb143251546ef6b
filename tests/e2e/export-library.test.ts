import { copyFileSync, linkSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { RecordingDetails } from '@shared/recording'
import { expect, test } from 'vitest'
import { inspect, sidecar } from '../media/export-helpers'
import { eventually, scratchHome } from '../support/app'
import { launchInBrowser } from '../support/app-browser'
import { needCapture, needTool } from '../support/needs'

const FILM = 'Café "Noir" 100%'

test('in a large library a recording is found, trimmed, exported and downloaded, and many are deleted', async (context) => {
  const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
  const home = scratchHome()
  const film = join(home.recordings, `${FILM}.ts`)
  mkdirSync(home.recordings)
  copyFileSync(needCapture(context, 'streams/uk-news-mpeg2.ts'), film)
  const describe = (path: string, title: string, changes: Partial<RecordingDetails>) => {
    const marks = { duration: 5.7, programme: [{ from: 1, to: 5 }] }
    writeFileSync(`${path}.json`, JSON.stringify({ version: 1, ...sidecar(title, { ...marks, ...changes }) }))
  }
  describe(film, FILM, { startedAt: 1.7e12 })
  for (let number = 1; number < 1000; number++) {
    const path = join(home.recordings, `${number}.ts`)
    linkSync(film, path)
    describe(path, number <= 3 ? 'Saga' : `Film ${number}`, { id: `${number}`, startedAt: 1.7e12 - number * 8.64e7 })
  }
  const { page, errors } = await launchInBrowser(context, home)
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true })

  await page.getByRole('link', { name: /^Recordings/ }).click()
  await page.getByText(/^1,000 recordings/).waitFor()
  const card = page.getByRole('article', { name: FILM })
  await card.locator('.shown canvas').waitFor()
  expect(await page.getByRole('article').count()).toBeLessThan(20)
  await eventually(async () => {
    await page.locator('.page').evaluate((scroller) => scroller.scrollTo(0, scroller.scrollHeight))
    expect(await page.getByRole('article', { name: 'Film 999' }).isVisible()).toBe(true)
  })
  await page.getByRole('searchbox', { name: 'Search recordings' }).fill('ＣＡＦＥ')
  await page.getByText(/^One recording/).waitFor()

  await card.getByRole('button', { name: 'Trim…' }).click()
  const slider = (name: string) => page.getByRole('slider', { name, exact: true })
  await page.locator('.preview.shown').waitFor()
  await slider('Position').focus()
  for (const key of ['ArrowRight', 'x', 'ArrowRight', 'x', 'i', 'Control+z']) await page.keyboard.press(key)
  const [track, end] = [(await page.locator('.timeline .track').boundingBox())!, (await slider('End').boundingBox())!]
  await page.mouse.move(end.x + 5, end.y + 20)
  await page.mouse.down()
  await page.mouse.move(end.x + 5 - track.width / 5.7, end.y + 20, { steps: 3 })
  await page.mouse.up()
  await button('Save marks').click()
  await card.getByText('Trimmed').waitFor()
  expect(JSON.parse(readFileSync(`${film}.json`, 'utf8'))).toMatchObject({
    programme: [
      { from: 1, to: 2 },
      { from: 3, to: expect.closeTo(4, 1) },
    ],
    recordedProgramme: [{ from: 1, to: 5 }],
  })

  await card.getByRole('button', { name: 'Export…' }).click()
  await page.getByRole('radio', { name: /^Audio only/ }).check()
  await button('Export').click()
  await button('Download').waitFor()
  const [download] = await Promise.all([page.waitForEvent('download'), button('Download').click()])
  expect(download.suggestedFilename()).toMatch(/^Café .Noir. 100%\.m4a$/)
  const { codecs, duration } = inspect(ffprobe, await download.path())
  expect([codecs, duration]).toEqual([['aac'], expect.closeTo(2, 0.5)])

  await page.getByRole('searchbox', { name: 'Search recordings' }).fill('saga')
  await page.getByRole('checkbox', { name: 'Select “Saga”' }).click()
  const selection = page.getByRole('group', { name: 'Selection' })
  await selection.getByRole('button', { name: 'Mark watched' }).click()
  await selection.getByRole('button', { name: 'Mark unwatched' }).waitFor()
  await selection.getByRole('button', { name: 'Delete' }).click()
  await page.getByText('No recording matches').waitFor()
  await button('Undo').click()
  await button(/^Saga/).click()
  await eventually(async () => expect(await page.getByRole('article').getByText('Watched').count()).toBe(3))
  expect(errors).toEqual([])
})
