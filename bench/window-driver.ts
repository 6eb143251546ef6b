import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { join, resolve } from 'node:path'
import { promisify } from 'node:util'
import type { WindowBridge } from '@shared/ipc'
import { _electron, type Page } from 'playwright-core'
import { findElectron, hasDisplay, rootSwitches } from '../scripts/electron.mjs'
import { asking, type Ask } from './engine-client'
import { MEGABYTE } from './measure'

interface Counts {
  writes: number
  longestTask: number
}

declare const window: Window & { nownext: WindowBridge; counts: Counts }

export interface Launched {
  page: Page
  ask: Ask
  gridShown(): Promise<void>
  storedDays(): Promise<number>
  counts(): Promise<Counts>
  peakMegabytes(): Promise<{ engine: number; window: number }>
  stop(): Promise<void>
}

function startCounting(): void {
  const counts = (window.counts = { writes: 0, longestTask: 0 })
  for (const name of ['put', 'add', 'delete', 'clear'] as const) {
    const original = IDBObjectStore.prototype[name] as (...args: unknown[]) => never
    IDBObjectStore.prototype[name] = function (this: IDBObjectStore, ...args: unknown[]) {
      counts.writes++
      return original.apply(this, args)
    }
  }
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) counts.longestTask = Math.max(counts.longestTask, duration)
  }).observe({ entryTypes: ['longtask'] })
}

function setUp(home: string): { executablePath: string; env: Record<string, string> } {
  const executablePath = findElectron()
  if (!executablePath || !hasDisplay()) throw new Error('This benchmark needs Electron and a display: try xvfb-run -a.')
  const folders = { NOWNEXT_DATA: join(home, 'data'), NOWNEXT_RECORDINGS: join(home, 'recordings') }
  return { executablePath, env: { ...process.env, ...folders, XDG_CONFIG_HOME: home } }
}

/** Seconds from starting the process until the grid has painted programmes. */
export async function timeLaunch(home: string): Promise<number> {
  const { executablePath, env } = setUp(home)
  const args = [...rootSwitches, resolve('bench/launch-probe')]
  const began = Date.now()
  const { stdout } = await promisify(execFile)(executablePath, args, { env, timeout: 120_000 })
  const painted = /painted (\d+)/.exec(stdout)?.[1]
  if (!painted) throw new Error('The grid showed no programmes.')
  return (Number(painted) - began) / 1000
}

export async function launch(home: string): Promise<Launched> {
  const app = await _electron.launch({ ...setUp(home), args: [...rootSwitches, process.cwd()] })
  const child = app.process()
  const exited = once(child, 'exit')
  const page = await app.firstWindow({ timeout: 120_000 })
  page.setDefaultTimeout(120_000)
  await page.waitForURL('app://nownext/**', { waitUntil: 'commit' })
  await page.evaluate(startCounting)

  return {
    page,
    ask: asking((name, input) =>
      page.evaluate(([name, input]) => window.nownext.call(name, input), [name, input] as const),
    ),
    gridShown: () => page.locator('[role=gridcell].event').first().waitFor({ state: 'attached' }),
    storedDays: () =>
      page.evaluate(async () => {
        const result = <Value>(request: IDBRequest<Value>): Promise<Value> =>
          new Promise((resolve) => (request.onsuccess = () => resolve(request.result)))
        const name = (await indexedDB.databases()).find((database) => database.name?.includes('/tuners/'))?.name
        const database = name ? await result(indexedDB.open(name)) : null
        return database
          ? result(database.transaction('days').objectStore('days').count()).finally(() => database.close())
          : 0
      }),
    counts: () => page.evaluate(() => window.counts),
    async peakMegabytes() {
      const metrics: Electron.ProcessMetric[] = await app.evaluate(
        `process.mainModule.require('electron').app.getAppMetrics()`,
      )
      const peak = (type: string): number =>
        (metrics.find((one) => one.type === type)!.memory.peakWorkingSetSize * 1024) / MEGABYTE
      return { engine: peak('Browser'), window: peak('Tab') }
    },
    async stop() {
      child.kill()
      await exited
    },
  }
}
