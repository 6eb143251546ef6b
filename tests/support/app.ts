import { join } from 'node:path'
import type { RequestInput, RequestName, RequestResult, Topics } from '@shared/contract'
import type { TopicTexts, WindowBridge } from '@shared/ipc'
import { formatMessage } from '@shared/messages'
import type { Page } from 'playwright-core'
import { vi } from 'vitest'
import { scratchFolder } from './scratch'

/** Scratch folders for one user of the app. Pass the same home again to restart as that user. */
export function scratchHome() {
  const folder = scratchFolder()
  const data = join(folder, 'data')
  const recordings = join(folder, 'recordings')
  const config = join(folder, 'config')
  return {
    folder,
    data,
    recordings,
    config,
    env: { NOWNEXT_DATA: data, NOWNEXT_RECORDINGS: recordings, XDG_CONFIG_HOME: config },
  }
}

export type Home = ReturnType<typeof scratchHome>

export const PAGE_TIMEOUT = 90_000

/** A list that fills with the page's uncaught exceptions and logged errors, policy violations included. */
export function collectErrors(page: Page): string[] {
  const errors: string[] = []
  page.on('pageerror', (error) => errors.push(error.message))
  page.on('console', (entry) => entry.type() === 'error' && errors.push(entry.text()))
  return errors
}

declare global {
  interface Window {
    nownext: WindowBridge
  }
}

/** A request through the preload script's bridge. It fails if the engine refuses. */
export async function ask<Name extends RequestName>(page: Page, name: Name, input: RequestInput<Name>) {
  const reply = await page.evaluate(([name, input]) => window.nownext.call(name, input), [name, input] as const)
  if (!reply.ok) throw new Error(formatMessage(reply.error))
  return reply.result as RequestResult<Name>
}

/** The topics as the preload script has them now. */
export function topicsOf(page: Page): Promise<Topics> {
  return page.evaluate(async () => {
    let unsubscribe = () => {}
    const texts = await new Promise<TopicTexts>((resolve) => (unsubscribe = window.nownext.subscribe(resolve)))
    unsubscribe()
    return Object.fromEntries(Object.entries(texts).map(([name, json]) => [name, JSON.parse(json)])) as Topics
  })
}

/** Waits until the check passes, for as long as a loaded machine may need. */
export function eventually<Result>(check: () => Result | Promise<Result>, timeout = PAGE_TIMEOUT): Promise<Result> {
  return vi.waitFor(check, { timeout, interval: 100 })
}

/** Waits until the grid shows programmes, which it reads from IndexedDB. */
export async function guideShown(page: Page): Promise<void> {
  await page.getByRole('gridcell').and(page.locator('.event')).first().waitFor()
}
