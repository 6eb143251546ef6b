import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { root } from '../../scripts/build.mjs'
import { collectErrors, eventually, guideShown, topicsOf } from '../support/app'
import { launchDesktop } from '../support/app-electron'

/** Stands for any other site. */
async function otherSite() {
  const visits: string[] = []
  const server = createServer((request, response) => {
    visits.push(request.url!)
    response.setHeader('Content-Type', 'text/html').end('<title>Other</title>')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, visits }
}

test("the window shows the demo's guide, and its page has no way out", async (context) => {
  const { page, inMain } = await launchDesktop(context)
  const errors = collectErrors(page)
  await page.reload()
  await guideShown(page)
  expect(errors).toEqual([])
  expect(await topicsOf(page)).toMatchObject({ host: { desktop: true }, workspace: { kind: 'demo' } })

  const preferences = await inMain(({ webContents }) => webContents.getAllWebContents()[0].getLastWebPreferences())
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false })
  expect(await page.evaluate('[typeof require, typeof process, Object.keys(nownext)]')).toEqual([
    'undefined',
    'undefined',
    ['call', 'subscribe'],
  ])

  const site = await otherSite()
  await page.evaluate((url) => {
    const violated = (window.violated = new Set())
    document.addEventListener('securitypolicyviolation', (event) => violated.add(event.effectiveDirective))
    document.head.append(Object.assign(document.createElement('script'), { text: 'window.ran = true' }))
    document.head.append(Object.assign(document.createElement('style'), { textContent: 'p { color: red }' }))
    setTimeout('window.ran = true')
    new Image().src = url
    fetch(url).catch(() => {})
  }, site.url)
  await eventually(async () => {
    const violated = await page.evaluate('[...violated].sort()')
    expect(violated).toEqual(['connect-src', 'img-src', 'script-src', 'script-src-elem', 'style-src-elem'])
  })
  expect(await page.evaluate('window.ran')).toBeUndefined()
  expect(await page.evaluate(() => Notification.requestPermission())).toBe('denied')
  expect(await page.evaluate((url) => window.open(url), site.url)).toBeNull()
  const outside = await inMain(async ({ net }) => (await net.fetch('app://nownext/..%2fmain%2fdesktop.js')).status)
  expect(outside).toBe(403)

  await inMain(({ webContents }) => {
    webContents.getAllWebContents()[0].on('will-navigate', (event) => (globalThis.prevented = event.defaultPrevented))
  })
  await page.evaluate((url) => void (location.href = url), site.url)
  await eventually(async () => expect(await inMain(() => globalThis.prevented)).toBe(true))
  expect(site.visits).toEqual([])

  const fromOtherPage = await inMain(
    async ({ BrowserWindow }, { url, preload }) => {
      const window = new BrowserWindow({ show: false, webPreferences: { preload } })
      await window.loadURL(url)
      return window.webContents.executeJavaScript("nownext.call('capture.close', {}).catch(String)")
    },
    { url: site.url, preload: join(root, 'out/preload/index.js') },
  )
  expect(fromOtherPage).toContain("Only NowNext's own page")
})

test('closing the window leaves the app running, and a second start brings the window back', async (context) => {
  const { app, page, inMain, startAgain } = await launchDesktop(context)
  await topicsOf(page)
  await page.close()
  await eventually(async () =>
    expect(await inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows().length)).toBe(0),
  )

  const [reopened, second] = await Promise.all([app.waitForEvent('window'), startAgain().ended])
  expect(second.status).toBe(0)
  await guideShown(reopened)
  expect((await startAgain().ended).status).toBe(0)
  expect(await inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows().length)).toBe(1)
})
