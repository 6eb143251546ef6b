import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { SectionPacketiser } from '@main/mpeg/section-writer'
import { bigGuide, serviceTables } from './big-guide'
import { addStreams, until } from './engine-client'
import { median, report } from './measure'
import { measureScrolling } from './scrolling'
import { measureSearch } from './searching'
import { launch, timeLaunch, type Launched } from './window-driver'

/** Far more than a real multiplex gives to its guide. */
const GUIDE_BYTES_PER_SECOND = 5e6
const STEP = 50
const RESTARTS = 5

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
    const restarts: number[] = []
    while (restarts.length < RESTARTS) restarts.push(await timeLaunch(home))
    report(`restart: from launch to programmes in the grid, median of ${RESTARTS}`, median(restarts), 's', {
      atMost: 2,
    })
    app = await launch(home)
    await sleep(broadcast.cycleSeconds * 1000 + 5000)
    report('an unchanged cycle after the restart: writes to IndexedDB', (await app.counts()).writes, '', { atMost: 0 })
    await measureSearch(app)
    await reportMemory(app, 'after the restart')
    // Last, as the trace is held in the window's memory.
    await app.page.getByRole('link', { name: 'Guide' }).click()
    await app.gridShown()
    await measureScrolling(app)
  } finally {
    await app.stop()
    broadcast.close()
  }
}

export async function benchWindow(folder: string): Promise<void> {
  for (const channels of [100, 1000]) await measureSize(join(folder, `${channels}`), channels)
}
