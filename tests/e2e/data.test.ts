import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ask, collectErrors, eventually, topicsOf } from '../support/app'
import { launchDesktop } from '../support/app-electron'
import { needCapture } from '../support/needs'

test('the Data page previews and saves from captures, and holds a tuner only while it is shown', async (context) => {
  const capture = (name: string) => needCapture(context, name)
  const expectedSums = readFileSync(capture('streams/object-carousel.expected.sha256'), 'utf8')
  const { page, home, chooseInDialog } = await launchDesktop(context)
  const errors = collectErrors(page)
  const button = (name: string) => page.getByRole('button', { name, exact: true })
  const dialog = page.getByRole('dialog')
  const read = async (name: string) => {
    await chooseInDialog(capture(name))
    await button('Read a capture…').click()
  }
  const save = async (action: string, saved: string) => {
    await button(action).click()
    await dialog.getByLabel('Folder').fill(home.folder)
    await page.keyboard.press('Enter')
    await page.getByText(join(home.folder, saved)).first().waitFor()
    return join(home.folder, saved)
  }

  await page.getByRole('navigation').getByText('Data').click()
  await read('streams/object-carousel.ts')
  await page.getByText('files: 3 of 3').waitFor()
  const requested: string[] = []
  page.on(
    'request',
    (request) => !/^(data:|app:\/\/nownext\/assets\/)/.test(request.url()) && requested.push(request.url()),
  )
  await button('Preview index.html').click()
  expect(await dialog.locator('pre').textContent()).toContain('<html')
  await page.keyboard.press('Escape')
  await button('Preview rj45.gif').click()
  await eventually(async () => expect(await dialog.locator('img').evaluate((image) => image.naturalWidth)).toBe(130))
  await page.keyboard.press('Escape')
  expect(requested).toEqual([])
  const font = readFileSync(join(await save('Save all', 'carousel-076a-a'), 'deja.ttf'))
  expect(expectedSums).toContain(`${createHash('sha256').update(font).digest('hex')}  deja.ttf`)

  await read('streams/mpe.ts')
  await page.getByText('660 datagrams').waitFor()
  const payload = readFileSync(await save('Save UDP payload', 'ip-03e9-udp-127.0.0.1-4000.bin'))
  expect(payload.subarray(0, -940).equals(readFileSync(capture('streams/mpe.expected-payload.ts')))).toBe(true)

  await read('sections/int.bin')
  await page.getByLabel('Find the service that carries an address').fill('224.10.10.2')
  await page.keyboard.press('Enter')
  await page.getByRole('status').getByText('service 10, component 0x03').waitFor()

  const tunersOnData = async () => (await topicsOf(page)).tuners.filter(({ purposes }) => purposes.includes('data'))
  const [multiplex] = await ask(page, 'data.multiplexes', {})
  await page.getByLabel('Source of data').selectOption(JSON.stringify({ kind: 'live', multiplexId: multiplex!.id }))
  await page.getByText('Receiving', { exact: true }).waitFor()
  await eventually(async () => expect(await tunersOnData()).toHaveLength(1))
  await page.getByRole('navigation').getByText('Settings').click()
  await eventually(async () => expect(await tunersOnData()).toEqual([]))

  await page.getByRole('switch', { name: 'Keep data streams' }).click()
  await eventually(async () => expect((await topicsOf(page)).settings.keepData).toBe(true))
  expect(errors).toEqual([])
})
