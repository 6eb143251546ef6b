import { setTimeout as sleep } from 'node:timers/promises'
import { until } from './engine-client'
import { median, report } from './measure'
import type { Launched } from './window-driver'

/** The generated guide has 22 words, so each is in nine programmes of ten. */
const QUERIES = [
  'garden',
  'uber cafe',
  '"night house"',
  '77-3',
  'castle -forest',
  'e',
  'zebra',
  'winter secret island',
  'harb',
]

/** From the input event until the results are in the page. */
export async function measureSearch({ page }: Launched): Promise<void> {
  await page.getByRole('link', { name: 'Search' }).click()
  const field = page.getByRole('searchbox').first()
  const status = page.locator('.found [role=status]')
  await field.fill('river')
  let last = ''
  await until('the search index', async () => {
    await sleep(2000)
    return last === (last = (await status.textContent()) ?? '')
  })
  const timeOf = (query: string): Promise<number> =>
    field.evaluate(async (input: HTMLInputElement, value) => {
      const shown = document.querySelector('.found [role=status]')!
      const answered = new Promise((resolve) =>
        new MutationObserver(resolve).observe(shown, { childList: true, characterData: true, subtree: true }),
      )
      const began = performance.now()
      input.value = value
      input.dispatchEvent(new Event('input'))
      await answered
      return performance.now() - began
    }, query)
  const times: number[] = []
  for (const query of QUERIES) {
    // A search with another count comes between, as the change of count is what is waited for.
    await timeOf('77-33')
    await sleep(300)
    times.push(await timeOf(query))
  }
  report('search: median of 9 queries', median(times), 'ms', { atMost: 100 })
  report('search: slowest', Math.max(...times), 'ms', { atMost: 100 })
}
