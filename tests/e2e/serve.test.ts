import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../../scripts/build.mjs'
import { eventually, guideShown, scratchHome } from '../support/app'
import { launchInBrowser, openChromium, SERVE_ADDRESS, startServe } from '../support/app-browser'
import { runCli, startProgram } from '../support/cli'

test("Chromium shows the demo's guide, with no error and no token left in the address", async (context) => {
  const { page, errors, server } = await launchInBrowser(context)
  await guideShown(page)
  const channelCount = async () => Number(await page.getByRole('grid').getAttribute('aria-rowcount'))
  await eventually(async () => expect(await channelCount()).toBeGreaterThanOrEqual(12))
  expect(page.url()).toBe(`${new URL(server.address).origin}/`)
  expect(await page.evaluate('document.cookie')).toBe('')
  expect(errors).toEqual([])

  server.child.kill('SIGINT')
  expect(await server.ended).toMatchObject({ status: 0, stdout: `${server.address}\n` })
})

test('a browser without the token is asked for it, and the one in the data folder lets it in', async (context) => {
  const { page } = await openChromium(context)
  const { address, home } = await startServe()
  expect((await page.goto(new URL(address).origin))!.status()).toBe(401)
  await page.getByLabel('Access token').fill(readFileSync(join(home.data, 'access-token'), 'utf8').trim())
  await page.getByRole('button').click()
  await page.getByRole('navigation').waitFor()
})

test('a second server on the same data folder or port fails with one line', async () => {
  const { address, home } = await startServe()
  const sameFolder = await runCli(['serve', '--port', '0', '--data', home.data], { env: scratchHome().env })
  expect(sameFolder).toMatchObject({ status: 1, stderr: expect.stringMatching(/^nownext: Another NowNext .*\n$/) })
  const samePort = await runCli(['serve', '--port', new URL(address).port], { env: scratchHome().env })
  expect(samePort).toMatchObject({ status: 1, stderr: expect.stringMatching(/^nownext: Port \d+ is in use.*\n$/) })
})

test.for([
  { lack: 'no display', env: { DISPLAY: '', WAYLAND_DISPLAY: '' }, says: 'There is no display' },
  { lack: 'no Electron', env: { DISPLAY: ':0', ELECTRON_OVERRIDE_DIST_PATH: root }, says: "Electron's binary" },
])('with $lack, npm start says so and serves instead', async ({ env, says }, context) => {
  context.skip(process.platform !== 'linux', 'needs Linux: other systems always have a display')
  const options = { env: { ...scratchHome().env, ...env } }
  const started = startProgram(process.execPath, [join(root, 'scripts/start.mjs'), '--port', '0'], options)
  const [, address] = await started.printed(SERVE_ADDRESS)
  expect((await fetch(address!, { redirect: 'manual' })).status).toBe(303)
  started.child.kill()
  const { status, stderr } = await started.ended
  expect(status).toBe(0)
  expect(stderr.split('\n')[0]).toMatch(new RegExp(`^${says}.*open the address below in a browser.$`))
})
