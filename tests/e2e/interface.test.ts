import { expect, test } from 'vitest'
import { ask, collectErrors, eventually, guideShown, topicsOf } from '../support/app'
import { launchInBrowser } from '../support/app-browser'
import { connectTo } from '../support/app-socket'
import { launchDesktop, type DesktopApp } from '../support/app-electron'
import { needCapture } from '../support/needs'

function chooseInMenu({ inMain }: DesktopApp, accelerator: string) {
  return inMain(({ Menu }, wanted) => {
    const items = Menu.getApplicationMenu().items.flatMap(({ submenu }) => submenu.items)
    items.find((item) => item.accelerator === wanted).click()
  }, accelerator)
}

test('a search becomes a rule, a reminder outlasts the window, and the window keeps its place', async (context) => {
  const desktop = await launchDesktop(context)
  const { app, page, inMain } = desktop
  const errors = collectErrors(page)
  await guideShown(page)

  await chooseInMenu(desktop, 'CmdOrCtrl+2')
  await page.getByRole('radio', { name: 'Tonight' }).press('Space')
  await page.getByRole('radio', { name: 'On now' }).press('Space')
  const rows = page.getByRole('list', { name: 'Programmes found' }).getByRole('listitem')
  await rows.filter({ hasText: 'Harbourlight One' }).getByRole('button', { name: 'Watch' }).waitFor()

  const title = 'The Long Sofa'
  await chooseInMenu(desktop, 'CmdOrCtrl+F')
  await page.getByRole('searchbox').fill(`"${title.toUpperCase()}"`)
  await rows.getByRole('button', { name: title, exact: true }).first().waitFor()
  await page.getByRole('button', { name: 'Record all matches' }).click()
  const confirm = page.getByRole('dialog').getByRole('button', { name: 'Record all matches' })
  const rule = await eventually(async () => {
    if (await confirm.isVisible()) await confirm.click()
    const { rules, bookings } = await topicsOf(page)
    expect(bookings).toContainEqual(expect.objectContaining({ title, ruleId: rules[0]?.id }))
    return rules[0]!
  })
  await ask(page, 'rules.remove', { id: rule.id })

  await chooseInMenu(desktop, 'CmdOrCtrl+,')
  await page.getByRole('radio', { name: '24-hour' }).press('Space')
  await chooseInMenu(desktop, 'CmdOrCtrl+1')
  await page
    .getByRole('gridcell', { name: /, \d\d:\d\d–\d\d:\d\d/ })
    .first()
    .waitFor()

  const bounds = { x: 40, y: 60, width: 1000, height: 700 }
  await inMain(({ BrowserWindow, Notification }, bounds) => {
    globalThis.notified = []
    Notification.isSupported = () => true
    Notification.prototype.show = function () {
      notified.push(this.body)
    }
    const [window] = BrowserWindow.getAllWindows()
    window.isFocused = () => false
    window.setBounds(bounds)
  }, bounds)

  // Channel 1's programmes last two minutes, so the next is due at once.
  const { channels, workspace } = await topicsOf(page)
  const channel = channels.find(({ number }) => number === 1)!
  const service = Object.values(channel.service).join('.')
  const keys = (await ask(page, 'guide.changes', { since: null })).days.map(([key]) => key)
  const days = await ask(page, 'guide.days', {
    workspaceId: workspace.id,
    keys: keys.filter((key) => key.startsWith(`${service}/`)),
  })
  const [next] = days
    .flatMap(({ events }) => events)
    .filter(({ start }) => start > Date.now() + 10_000)
    .sort((a, b) => a.start - b.start)
  await ask(page, 'reminders.add', { channelId: channel.id, eventId: next.eventId, start: next.start })
  expect(errors).toEqual([])
  await inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close())
  await eventually(async () =>
    expect(await inMain(() => notified)).toContainEqual(expect.stringContaining(`“${next.title}” starts at`)),
  )

  const reopened = app.waitForEvent('window')
  await chooseInMenu(desktop, 'CmdOrCtrl+F')
  await (await reopened).getByRole('searchbox').waitFor()
  await (
    await reopened
  )
    .getByRole('status')
    .filter({ hasText: `Reminder “${next.title}”` })
    .waitFor()
  expect(await inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds())).toEqual(bounds)
})

test('real guides are searched blind to accents, width and kana', async (context) => {
  const german = needCapture(context, 'streams/germany-t2.ts')
  const japanese = needCapture(context, 'sections/japan-isdb-t.bin')
  const { page, errors, server } = await launchInBrowser(context)
  const { ask } = await connectTo(server.address)
  const titles = page.getByRole('list', { name: 'Programmes found' }).locator('.title')

  await ask('capture.open', { path: german })
  await page.getByRole('gridcell', { name: /^Zwei rechnen ab/ }).waitFor()
  await page.keyboard.press('Control+k')
  await page.getByRole('searchbox').fill('LANDER abenteuer')
  await titles.filter({ hasText: 'Länder - Menschen - Abenteuer' }).first().waitFor()
  await page.getByRole('searchbox').fill('"green garage"')
  await titles.filter({ hasText: 'The Green Garage (1)' }).first().click()
  await page.getByRole('list', { name: 'Other airings' }).getByText('ARD alpha HD').first().waitFor()

  await ask('capture.open', { path: japanese })
  await page.getByRole('searchbox').fill('らいおん ｍｉｓｉａ ﾀﾞｰｳｨﾝ')
  await eventually(async () =>
    expect(await titles.allInnerTexts()).toEqual([expect.stringMatching(/^ダーウィンが来た/)]),
  )
  await page.getByRole('combobox', { name: 'Genre' }).selectOption('News')
  await page.getByText('A filter is hiding some channels or genres.').waitFor()
  await page.getByRole('searchbox').fill('')
  await eventually(async () => expect(await titles.allInnerTexts()).toEqual([expect.stringMatching(/^NHKニュース7/)]))
  expect(errors).toEqual([])
})
