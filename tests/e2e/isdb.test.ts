import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { logoPng } from '../arib/logo-png'
import { cdt, emergency, pmt } from '../arib/signals'
import { eventually } from '../support/app'
import { launchInBrowser } from '../support/app-browser'
import { needCapture } from '../support/needs'

test('a Japanese capture shows its logos, its warning, its shared programmes and its copy flags', async (context) => {
  const broadcast = readFileSync(needCapture(context, 'sections/japan-isdb-t.bin'))
  const { page, home, errors } = await launchInBrowser(context)
  const stripes = Array.from({ length: 36 }, (_, row) => Array<number>(64).fill(1 + Math.floor(row / 12)))
  const warning = pmt(0x4801, 0, [emergency(0x4800, true, 1, [0xac6])])
  const path = join(home.folder, 'akita.bin')
  writeFileSync(path, Buffer.concat([broadcast, cdt(0x7ed0, { png: logoPng(stripes) }), warning]))
  await page.getByRole('button', { name: 'Open a capture…' }).click()
  await page.getByRole('dialog').getByRole('textbox').fill(path)
  await page.keyboard.press('Enter')

  await page
    .getByRole('alert')
    .getByText(/not now: Tsunami warning for Akita/)
    .waitFor()
  const logoWidths = () =>
    page.locator('.channel img').evaluateAll((logos) => logos.map((logo) => (logo as HTMLImageElement).naturalWidth))
  await eventually(async () => expect(await logoWidths()).toEqual([64, 64]))
  await page
    .getByRole('gridcell', { name: /^Same as NHK総合1/ })
    .last()
    .click()
  expect(await page.getByRole('gridcell', { name: /^ダーウィン/ }).count()).toBe(1)
  await page.getByRole('button', { name: /^Show it on/ }).click()
  const details = page.getByRole('complementary').filter({ has: page.getByRole('heading', { name: /^ダーウィン/ }) })
  await details.getByText('One generation').waitFor()
  expect(errors).toEqual([])
})
