import { chromium, type Page } from 'playwright-core'
import { onTestFinished, type TestContext } from 'vitest'
import { collectErrors, PAGE_TIMEOUT, scratchHome, type Home } from './app'
import { startCli, type Running } from './cli'
import { findOnPath, needTool } from './needs'

export const SERVE_ADDRESS = /^(http:\/\/\S+)\n/m

/** Starts the built `nownext serve` on a free port. The address holds the access token. */
export async function startServe(home = scratchHome()): Promise<Running & { address: string; home: Home }> {
  const running = startCli(['serve', '--port', '0'], { env: home.env })
  const [, address] = await running.printed(SERVE_ADDRESS)
  return { ...running, address: address!, home }
}

/** An empty tab of a headless Chromium that is closed when the running test ends. */
export async function openChromium(context: Pick<TestContext, 'skip'>): Promise<{ page: Page; errors: string[] }> {
  const executablePath = findOnPath('chromium-browser') ?? findOnPath('google-chrome') ?? needTool(context, 'chromium')
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
  onTestFinished(() => browser.close(), 60_000)
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } })
  page.setDefaultTimeout(PAGE_TIMEOUT)
  return { page, errors: collectErrors(page) }
}

/** The interface in Chromium, against a `nownext serve` of its own. */
export async function launchInBrowser(context: Pick<TestContext, 'skip'>, home = scratchHome()) {
  const tab = await openChromium(context)
  const server = await startServe(home)
  await tab.page.goto(server.address)
  return { ...tab, server, home }
}
