import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { HOUR, MINUTE } from '@shared/time'
import { expect, test } from 'vitest'
import { ask, eventually, topicsOf } from '../support/app'
import { launchDesktop, type DesktopApp } from '../support/app-electron'
import { wakeStandIns } from '../support/app-stand-ins'

function firstChannel({ page }: DesktopApp) {
  return eventually(async () => (await topicsOf(page)).channels[0]!.id)
}

/** Xvfb has no tray, notification server or power manager, so this notes what Electron is asked for. */
async function watchDesktop({ inMain }: DesktopApp) {
  await inMain(({ BrowserWindow, dialog, Notification, powerSaveBlocker, Tray }) => {
    const seen = (globalThis.seen = { icon: '', menu: [], awake: false, notified: [], asked: [], answer: 0 })
    Tray.prototype.setImage = (path) => (seen.icon = path)
    Tray.prototype.setContextMenu = (menu) => (seen.menu = menu.items.map(({ label }) => label))
    powerSaveBlocker.start = () => Number((seen.awake = true))
    powerSaveBlocker.stop = () => (seen.awake = false)
    BrowserWindow.getAllWindows()[0].isFocused = () => false
    Notification.isSupported = () => true
    Notification.prototype.show = function () {
      seen.notified.push(this.body)
    }
    dialog.showMessageBox = async (_window, { message }) => (seen.asked.push(message), { response: seen.answer })
  })
  return (expected: object) => eventually(async () => expect(await inMain(() => seen)).toMatchObject(expected))
}

test('a recording shows in the tray, holds off sleep, is announced, and makes quitting ask', async (context) => {
  const desktop = await launchDesktop(context)
  const { app, page, inMain } = desktop
  const sees = await watchDesktop(desktop)
  const timer = { channelId: await firstChannel(desktop), title: 'Tom & <Jo>', start: Date.now(), duration: 600 }
  const { booking } = await ask(page, 'bookings.addTimer', timer)
  await sees({
    awake: true,
    icon: expect.stringMatching(/recording\.png$/),
    menu: [expect.stringContaining('Recording “Tom && <Jo>”'), '', 'Open NowNext', 'Quit NowNext'],
  })

  await inMain(({ app }) => app.quit())
  await sees({ asked: ['“Tom & <Jo>” is being recorded.'], awake: true })

  await ask(page, 'bookings.cancel', { id: booking.id })
  await sees({ awake: false, menu: expect.arrayContaining(['Nothing is booked']) })

  const { channelId } = timer
  await ask(page, 'bookings.addTimer', { ...timer, start: Date.now(), duration: 2 })
  await sees({ notified: expect.arrayContaining([expect.stringContaining('Tom &amp; &lt;Jo>')]) })

  await ask(page, 'bookings.addTimer', { channelId, title: 'Soon', start: Date.now() + 30 * MINUTE, duration: 60 })
  const exited = once(app.process(), 'exit')
  await inMain(({ app }) => {
    seen.answer = 1
    setTimeout(() => app.quit())
  })
  expect(await exited).toEqual([0, null])
})

test('start at login and waking follow the settings, and a failure to wake is a notice', async (context) => {
  context.skip(process.platform !== 'linux', "needs Linux: elsewhere it would change this user's login items")
  const { folder, calls, failWith } = wakeStandIns()
  const desktop = await launchDesktop(context, { env: { PATH: folder + delimiter + process.env.PATH } })
  const { page, home } = desktop
  const entry = join(home.config, 'autostart', 'nownext.desktop')
  const timer = { channelId: await firstChannel(desktop), title: 'Late film', duration: 600 }
  const { booking } = await ask(page, 'bookings.addTimer', { ...timer, start: Date.now() + 5 * HOUR })
  expect([existsSync(entry), calls()]).toEqual([false, []])

  await ask(page, 'settings.update', { startAtLogin: true, wakeFromSleep: true })
  const alarm = Math.floor((booking.placement.window.from - 12 * MINUTE) / 1000)
  await eventually(() => expect(calls()).toEqual([expect.stringContaining(`rtcwake -m no -t ${alarm}`)]))
  await eventually(() => expect(readFileSync(entry, 'utf8')).toContain(`"--background" "--data=${home.data}"`))

  failWith('rtcwake: /dev/rtc0: Permission denied')
  await ask(page, 'bookings.addTimer', { ...timer, start: Date.now() + 2 * HOUR })
  await page.getByText('/dev/rtc0: Permission denied').first().waitFor()

  await ask(page, 'settings.update', { startAtLogin: false })
  const child = desktop.app.process()
  await desktop.stop()
  expect(child.exitCode).toBe(0)
  expect(existsSync(entry)).toBe(false)
  expect(calls().at(-1)).toContain('rtcwake -m disable')
})
