import { spawn } from 'node:child_process'
import { once } from 'node:events'
import type { Readable } from 'node:stream'
import { _electron, type ElectronApplication, type Page } from 'playwright-core'
import { onTestFinished, type TestContext } from 'vitest'
import { root } from '../../scripts/build.mjs'
import { findElectron, hasDisplay, rootSwitches } from '../../scripts/electron.mjs'
import { PAGE_TIMEOUT, scratchHome, type Home } from './app'
import { startProgram, type Running } from './cli'
import { needTool } from './needs'

type Context = Pick<TestContext, 'skip'>

export interface DesktopApp {
  app: ElectronApplication
  /** The first window. */
  page: Page
  home: Home
  /** Runs a function in the main process. It is sent as text, so it can use only its arguments. */
  inMain<Result, Argument>(
    run: (electron: typeof import('electron'), argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Awaited<Result>>
  /** The next file dialog answers with this path. */
  chooseInDialog(path: string): Promise<void>
  /** Starts the app a second time, as its user would to get the window back. */
  startAgain(...more: string[]): Running
  /** Closes the engine and ends the process, with no question asked. */
  stop(): Promise<void>
}

export function needElectron({ skip }: Context): string {
  const electron = findElectron()
  skip(!electron, "needs Electron's binary: run `npx install-electron`, or set ELECTRON_OVERRIDE_DIST_PATH")
  return electron!
}

/** The variables that lead to a display: this session's own, or an Xvfb that lasts as long as the test. */
export async function needDisplay(context: Context): Promise<NodeJS.ProcessEnv> {
  if (hasDisplay()) return {}
  const args = ['-displayfd', '3', '-screen', '0', '1440x900x24', '-nolisten', 'tcp', '-noreset']
  const xvfb = spawn(needTool(context, 'Xvfb', 'xvfb'), args, { stdio: ['ignore', 'ignore', 'ignore', 'pipe'] })
  onTestFinished(() => void xvfb.kill())
  const [number] = await once(xvfb.stdio[3] as Readable, 'data')
  return { DISPLAY: `:${String(number).trim()}` }
}

/** Starts the built app in real Electron. It is stopped when the running test ends. */
export async function launchDesktop(
  context: Context,
  { home = scratchHome(), env: extra, packaged }: { packaged?: string; home?: Home; env?: NodeJS.ProcessEnv } = {},
): Promise<DesktopApp> {
  const executablePath = packaged ?? needElectron(context)
  const env = { ...process.env, ...home.env, ...(await needDisplay(context)), ...extra } as Record<string, string>
  const args = [...rootSwitches, ...(packaged ? [] : [root])]
  const app = await _electron.launch({ executablePath, args, env, timeout: PAGE_TIMEOUT })
  const child = app.process()
  const exited = once(child, 'exit')
  app.context().setDefaultTimeout(PAGE_TIMEOUT)

  // Playwright's own first argument is empty on some runtimes.
  const inMain: DesktopApp['inMain'] = (run, argument) =>
    app.evaluate(`(${run})(process.mainModule.require('electron'), ${JSON.stringify(argument)})`)
  const stop = async () => {
    child.kill()
    const lastResort = setTimeout(() => child.kill('SIGKILL'), 20_000)
    await exited.finally(() => clearTimeout(lastResort))
  }
  onTestFinished(stop, 30_000)

  const page = await app.firstWindow({ timeout: PAGE_TIMEOUT })
  await page.waitForURL('app://nownext/**')
  return {
    app,
    page,
    home,
    inMain,
    stop,
    startAgain: (...more) => startProgram(executablePath, [...args, ...more], { env }),
    chooseInDialog: (path) =>
      inMain(({ dialog }, chosen) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [chosen] })
      }, path),
  }
}
