import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { SectionPacketiser } from '@main/mpeg/section-writer'
import { bigGuide, serviceTables } from './big-guide'
import { addStreams, until } from './engine-client'
import { median, percentile, report } from './measure'

import { launch, type Launched } from './window-driver'

/** Far more than a real multiplex gives to its guide. */
const GUIDE_BYTES_PER_SECOND = 5e6
const STEP = 50

/** A multiplex that holds nothing but its guide, over HTTP on loopback. */
async function serveGuide(
  channels: number,
): Promise<{ url: string; events: number; cycleSeconds: number; close(): void }> {
  const { sections, events } = bigGuide(channels, Date.now())
  const { pat, sdt } = serviceTables(
    1,
    Array.from({ length: channels }, (_, index) => index + 1),
  )
  const [pats, sdts, eits] = [0, 0x11, 0x12].map((pid) => new SectionPacketiser(pid))
  const cycle = Buffer.concat(sections.map((section) => eits!.packets(section)))
  const stride = Math.floor((GUIDE_BYTES_PER_SECOND * STEP) / 1000 / 188) * 188
  const server = createServer((_request, response) => {
    let at = 0
    const timer = setInterval(() => {
      if (response.writableNeedDrain) return
      response.write(
        Buffer.concat([
          pats!.packets(pat),
          ...sdt.map((section) => sdts!.packets(section)),
          cycle.subarray(at, at + stride),
        ]),
      )
      at = at + stride < cycle.length ? at + stride : 0
    }, STEP)
    response.on('close', () => clearInterval(timer))
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
  return {
    url,
    events,
    cycleSeconds: cycle.length / GUIDE_BYTES_PER_SECOND,
    close: () => server.close().closeAllConnections(),
  }
}

/**
 * While the grid moves down and along. Chromium's own count of script leaves out the microtasks in which Vue renders, so
 * all that the page's thread does is counted, but for style and layout.
 */
async function measureScrolling({ page }: Launched): Promise<void> {
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable')
  const scriptTime = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics')
    const spent = (kind: string): number => metrics.find(({ name }) => name === `${kind}Duration`)!.value * 1000
    return spent('Task') - spent('RecalcStyle') - spent('Layout')
  }
  const frames: number[] = []
  const elements: number[] = []
  for (let frame = 0; frame < 300; frame++) {
    const before = await scriptTime()
    const count = await page.getByRole('grid').evaluate(async (grid, down) => {
      grid.scrollBy(down ? 0 : 40, down ? 28 : 0)
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
      return document.getElementsByTagName('*').length
    }, frame < 150)
    frames.push((await scriptTime()) - before)
    elements.push(count)
  }
  report('scrolling: script and paint per frame, 95th percentile', percentile(frames, 0.95), 'ms', { atMost: 16 })
  report('scrolling: most elements in the page', Math.max(...elements), '')
}

/** From the input event until the count of results has changed. */
async function measureSearch({ page }: Launched): Promise<void> {
  await page.getByRole('link', { name: 'Search' }).click()
  const field = page.getByRole('searchbox').first()
  const status = page.locator('.found [role=status]')
  await field.fill('river')
  let last = ''
  await until('the search index', async () => {
    await sleep(2000)
    return last === (last = (await status.textContent()) ?? '')
  })
  const times: number[] = []
  for (const query of [
    'garden',
    'uber cafe',
    '"night house"',
    '77-3',
    'castle -forest',
    'e',
    'zebra',
    'winter secret island',
    'harb',
  ]) {
    times.push(
      await field.evaluate(async (input: HTMLInputElement, value) => {
        const shown = document.querySelector('.found [role=status]')!
        const answered = new Promise((resolve) =>
          new MutationObserver(resolve).observe(shown, { childList: true, characterData: true, subtree: true }),
        )
        const began = performance.now()
        input.value = value
        input.dispatchEvent(new Event('input'))
        await answered
        return performance.now() - began
      }, query),
    )
  }
  console.log(times.map(Math.round))
  report('search: median of 9 queries', median(times), 'ms', { atMost: 100 })
  report('search: slowest', Math.max(...times), 'ms', { atMost: 100 })
}

async function reportMemory(app: Launched, when: string): Promise<void> {
  const { engine, window } = await app.peakMegabytes()
  report(`engine’s peak memory, ${when}`, engine, 'MB', { atMost: 500 })
  report(`window’s peak memory, ${when}`, window, 'MB', { atMost: 500 })
}

async function measureSize(home: string, channels: number): Promise<void> {
  const broadcast = await serveGuide(channels)
  console.log(`\n${channels} channels, ${broadcast.events} events`)
  let app = await launch(home)
  try {
    const began = performance.now()
    await addStreams(app.ask, [broadcast.url])
    await app.page.getByRole('rowheader', { name: /Channel 1$/ }).waitFor()
    await until('the first guide', async () => (await app.storedDays()) >= channels * 8)
    report(
      `first guide: stored in all (sending takes ${Math.round(broadcast.cycleSeconds)} s)`,
      (performance.now() - began) / 1000,
      's',
    )
    report('first guide: longest task in the window', (await app.counts()).longestTask, 'ms')
    await reportMemory(app, 'first guide')
    await sleep(2000)
    await app.stop()

    app = await launch(home)
    report('restart: from launch to programmes in the grid', await app.gridShownAfter(), 's', { atMost: 2 })
    await sleep(broadcast.cycleSeconds * 1000 + 5000)
    report('an unchanged cycle after the restart: writes to IndexedDB', (await app.counts()).writes, '', { atMost: 0 })
    await measureScrolling(app)
    await measureSearch(app)
    await reportMemory(app, 'after the restart')
  } finally {
    await app.stop()
    broadcast.close()
  }
}

export async function benchWindow(folder: string): Promise<void> {
  for (const channels of [100, 1000]) await measureSize(join(folder, `${channels}`), channels)
}
