import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { GuideDay } from '@shared/event'
import type { Page } from 'playwright-core'
import { expect, test } from 'vitest'
import { collectErrors, eventually, topicsOf } from '../support/app'
import { launchDesktop } from '../support/app-electron'
import { needCapture, needTool } from '../support/needs'

/** Reads the rows with the browser's own API, and not through the app. */
function storedDays(page: Page, kind: string): Promise<GuideDay[]> {
  return page.evaluate(async (prefix) => {
    const result = <Value>(request: IDBRequest<Value>) =>
      new Promise<Value>((resolve) => (request.onsuccess = () => resolve(request.result)))
    const name = (await indexedDB.databases()).find((database) => database.name?.startsWith(prefix))?.name
    if (!name) return []
    const database = await result(indexedDB.open(name))
    return result(database.transaction('days').objectStore('days').getAll()).finally(() => database.close())
  }, `nownext-guide/${kind}/`)
}

test('a German capture is opened, shown, stored, recorded from and exported', { timeout: 600_000 }, async (context) => {
  const capture = needCapture(context, 'streams/germany-t2.ts')
  const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
  const { page, home, chooseInDialog } = await launchDesktop(context)
  const errors = collectErrors(page)
  const open = async (path: string) => {
    await chooseInDialog(path)
    await page.getByRole('button', { name: 'Open a capture…' }).click()
  }

  writeFileSync(join(home.folder, 'letter.ts'), 'Dear broadcaster,\n'.repeat(500))
  await open(join(home.folder, 'letter.ts'))
  await page.getByText(/letter\.ts is not a transport stream/).waitFor()

  await open(capture)
  await page.getByRole('gridcell', { name: /^Zwei rechnen ab/ }).waitFor()
  await eventually(async () => {
    const events = (await storedDays(page, 'capture')).flatMap((day) => day.events)
    expect(events.length).toBeGreaterThan(5200)
    expect(events).toContainEqual(
      expect.objectContaining({ title: 'Zwei rechnen ab', start: Date.parse('2024-03-11T19:15Z') }),
    )
  })

  await page.getByRole('link', { name: 'Channels' }).click()
  await page
    .getByRole('listitem', { name: /BR in ARD Mediathek/ })
    .getByRole('button', { name: /^Record/ })
    .click()
  const recording = await eventually(async () => {
    const { recordings } = await topicsOf(page)
    expect(recordings).toMatchObject([{ status: 'complete', service: { serviceId: 1572 } }])
    return recordings[0]!
  })
  expect(recording.path.startsWith(home.recordings)).toBe(true)

  await page.getByRole('link', { name: /^Recordings/ }).click()
  await page.getByRole('button', { name: 'Export…' }).click()
  await page.getByRole('button', { name: 'Export', exact: true }).click()
  // An export runs at the lowest priority, so beside other tests it may wait long for the processor.
  const { path } = await eventually(async () => {
    const { exports } = await topicsOf(page)
    expect(exports).toMatchObject([{ state: 'done' }])
    return exports[0]!
  }, 480_000)
  const probed = JSON.parse(
    execFileSync(ffprobe, ['-v', 'error', '-of', 'json', '-show_streams', '-show_format', path], { encoding: 'utf8' }),
  )
  expect(probed.streams.slice(0, 2)).toMatchObject([{ codec_name: 'h264' }, { codec_name: 'aac' }])
  expect(Math.abs(probed.format.duration - 22.7)).toBeLessThan(1)
  expect(errors).toEqual([])
})
