import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as si from '@main/simulator/tables'
import { HOUR } from '@shared/time'
import { expect, test } from 'vitest'
import { bat, bytes, compressed, descriptor, IDS, TOY_TABLE } from '../si/support'
import { eventually, guideShown } from '../support/app'
import { launchInBrowser } from '../support/app-browser'

const NOON = Date.UTC(2030, 0, 1, 12)

/** One channel in unlabelled Cyrillic, and one in compressed text that is alone in a bouquet. */
function awkwardBroadcast() {
  const titles = [bytes('BD DE D2 D8 DD D8'), compressed('0 1 0 1 0')]
  const services = ['Sofia', 'London'].map((name, index) => ({
    serviceId: index + 1,
    descriptors: [si.serviceDescriptor({ serviceType: 1, provider: '', name })],
  }))
  const events = titles.map((title, index) => {
    const descriptors = [si.shortEventDescriptor('eng', title, 'The day so far. (S2 Ep5/8)')]
    const event = { eventId: 1, start: NOON - HOUR / 4, duration: 7200, descriptors }
    return si.writeEitSection({ ...IDS, serviceId: index + 1 }, { tableId: 0x4e }, [event])
  })
  const bouquet = bat(1, [descriptor("47 'Britain'")], [descriptor('41 0002 01')])
  return Buffer.concat([si.writeTdt(NOON), ...si.writeSdt({ ...IDS, services }), bouquet, ...events])
}

test('a user inspects a live multiplex, then mends a capture’s text and picks a bouquet', async (context) => {
  const { page, home, errors } = await launchInBrowser(context)
  const go = (name: string) => page.getByRole('navigation').getByRole('link', { name }).click()
  const press = (name: string | RegExp) => page.getByRole('button', { name }).first().click()
  await guideShown(page)
  await go('Inspector')
  await page
    .getByRole('row', { name: /Video PCR.*bit\/s/ })
    .first()
    .waitFor()
  await press(/^SDT.*0x42/)
  await press(/^services/)
  await press(/serviceId 0x65 \(101\)/)
  await press(/^0 service ·/)
  await page.getByText('serviceType').waitFor()

  const path = join(home.folder, 'awkward.bin')
  writeFileSync(path, awkwardBroadcast())
  await press('Open a capture…')
  await page.getByRole('dialog').getByRole('textbox').fill(path)
  await page.keyboard.press('Enter')
  const missing = page.getByText(/stays empty until you add table 1/)
  await missing.waitFor()
  await go('Inspector')
  await page.getByRole('button', { name: /^BAT/ }).waitFor()

  await go('Settings')
  const choose = async (name: string, text: string) => {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press('Choose freesat.t1…')])
    await chooser.setFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) })
  }
  await choose('notes.txt', 'Milk and eggs')
  await page.getByText(/notes.txt is not a table/).waitFor()
  await choose('freesat.t1', TOY_TABLE)
  await missing.waitFor({ state: 'detached' })

  await press('Mend garbled text…')
  const dialog = page.getByRole('dialog')
  await dialog.getByLabel('Character set', { exact: true }).selectOption({ label: 'Cyrillic (ISO 8859-5)' })
  await dialog.getByRole('cell', { name: 'Новини' }).waitFor()
  await press('Apply')
  await page.getByText('Cyrillic (ISO 8859-5), where the text names none').waitFor()

  await go('Guide')
  await page.getByRole('gridcell', { name: /^Новини/ }).click()
  await page.getByText('Season 2 · Episode 5 of 8').waitFor()
  await page.getByLabel('Channels to show').selectOption({ label: 'Britain' })
  await eventually(async () => expect(await page.getByRole('gridcell', { name: /^Новини/ }).count()).toBe(0))
  await page.getByRole('gridcell', { name: /^News/ }).waitFor()
  expect(errors).toEqual([])
})
