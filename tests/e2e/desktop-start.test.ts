import { writeFileSync } from 'node:fs'
import { expect, test, type TestContext } from 'vitest'
import { root } from '../../scripts/build.mjs'
import { rootSwitches } from '../../scripts/electron.mjs'
import { scratchHome, type Home } from '../support/app'
import { startServe } from '../support/app-browser'
import { needDisplay, needElectron } from '../support/app-electron'
import { startProgram } from '../support/cli'

/** The words of the dialog, which are also printed. */
async function startFailure(context: TestContext, home: Home): Promise<string> {
  const electron = needElectron(context)
  const app = startProgram(electron, [...rootSwitches, root], { env: { ...home.env, ...(await needDisplay(context)) } })
  const [line] = await app.printed(/NowNext cannot start: .*\n/)
  // It would wait for the dialog to be closed.
  app.child.kill('SIGKILL')
  return line
}

test('the app says so when a server has its data folder', async (context) => {
  const { home } = await startServe()
  expect(await startFailure(context, home)).toContain(`Another NowNext is using the data folder ${home.data}`)
})

test('the app says so when its data folder cannot be written', async (context) => {
  const home = scratchHome()
  writeFileSync(home.data, 'a file')
  expect(await startFailure(context, home)).toContain(`Cannot write to ${home.data}: part of the path is a file`)
})
