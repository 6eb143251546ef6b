import { expect, test } from 'vitest'
import { guideShown } from '../support/app'
import { launchInBrowser } from '../support/app-browser'
import { cutOffControls, everyView, seriousViolations } from './interface-checks'

const SIZES = [
  { width: 375, height: 667 },
  { width: 3840, height: 2160 },
  { width: 900, height: 600 },
]

test('every view passes axe in light and dark, and fits from a phone to 4K', async (context) => {
  const { page, errors } = await launchInBrowser(context)
  const faults: string[] = []
  async function check(name: string) {
    for (const size of SIZES) {
      await page.setViewportSize(size)
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))))
      faults.push(...(await cutOffControls(page)).map((fault) => `${name} at ${size.width}: ${fault}`))
    }
    for (const colorScheme of ['dark', 'light'] as const) {
      // A colour that is still fading would be measured half way.
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' })
      await page.locator(`html[data-theme=${colorScheme}]`).waitFor()
      faults.push(...(await seriousViolations(page)).map((fault) => `${name}, ${colorScheme}: ${fault}`))
    }
  }

  await guideShown(page)
  const visited: string[] = []
  for await (const name of everyView(page)) {
    if (name === 'Search') {
      await page.keyboard.type('e')
      await page
        .getByRole('button', { name: /^Record “/ })
        .first()
        .waitFor()
    }
    await check(name)
    visited.push(name)
  }
  expect(visited).toEqual(expect.arrayContaining(['Guide', 'Search', 'Settings']))

  await page.keyboard.press('/')
  await page
    .getByRole('button', { name: /^Record “/ })
    .first()
    .waitFor()
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Enter')
  await page.getByRole('complementary', { name: 'Programme details' }).waitFor()
  await check('Details')
  expect(faults).toEqual([])
  expect(errors).toEqual([])

  // Both checks can fail.
  await page.evaluate(() => {
    const button = document.body.appendChild(document.createElement('button'))
    Object.assign(button.style, { position: 'fixed', top: 0, left: '99vw', width: '5rem', height: '2rem' })
  })
  expect(await seriousViolations(page)).toContainEqual(expect.stringMatching(/^button-name/))
  expect(await cutOffControls(page)).toHaveLength(1)
})
