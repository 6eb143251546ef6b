import { join } from 'node:path'
import type { Page } from 'playwright-core'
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
