import axe from 'axe-core'
import type { Page } from 'playwright-core'

/** Axe's serious and critical findings. It is evaluated, since the page's policy allows no added script. */
export async function seriousViolations(page: Page): Promise<string[]> {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source)
  return page.evaluate(async () => {
    const { violations } = await window.axe.run({ resultTypes: ['violations'] })
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
      )
  })
}

/** Controls that stick out of the window sideways, where no scrolling can reach them. */
export function cutOffControls(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const scrollsSideways = (element) =>
      element && (getComputedStyle(element).overflowX === 'scroll' || scrollsSideways(element.parentElement))
    return [...document.querySelectorAll('a, button, input, select, h1')]
      .filter((element) => {
        const { left, right, width } = element.getBoundingClientRect()
        return width > 1 && (left < -1 || right > innerWidth + 1) && !scrollsSideways(element)
      })
      .map((element) => element.outerHTML.slice(0, 200))
  })
}

/** Goes to each view that the sidebar has, by keyboard. */
export async function* everyView(page: Page): AsyncGenerator<string> {
  const links = page.getByRole('navigation', { name: 'Main' }).getByRole('link')
  for (const link of await links.all()) {
    const name = await link.locator('.words').innerText()
    await link.press('Enter')
    await page.getByRole('heading', { level: 1, name, exact: true }).waitFor()
    yield name
  }
}
