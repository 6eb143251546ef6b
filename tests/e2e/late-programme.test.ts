import { mkdirSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, vi } from 'vitest'
import { setEpoch } from '../simulator/support/air'
import { stretchesInPicture } from '../simulator/support/picture'
import { ask, eventually, guideShown, scratchHome, topicsOf } from '../support/app'
import { launchDesktop } from '../support/app-electron'
import { needTool } from '../support/needs'

// The demo runs in real time, so this takes three minutes, nearly all of it idle.
test(
  'a demo programme that starts late is recorded whole with the window closed',
  { timeout: 480_000 },
  async (context) => {
    const ffmpeg = needTool(context, 'ffmpeg')
    // The demo's cycle begins a little later than by itself, so that a slow launch still catches its first programme.
    const home = scratchHome()
    const broadcast = join(home.data, 'demo', 'broadcast')
    mkdirSync(broadcast, { recursive: true })
    setEpoch(broadcast, Math.round(Date.now() / 1000) * 1000 + 25_000)
    const { app, page, startAgain } = await launchDesktop(context, { home })
    await guideShown(page)

    const { guide } = await topicsOf(page)
    const { channels } = await eventually(async () => {
      const topics = await topicsOf(page)
      expect(topics.channels[0]).toMatchObject({ number: 1 })
      return topics
    })
    const event = await eventually(async () => {
      const keys = (await ask(page, 'guide.changes', { since: null })).days
        .map(([key]) => key)
        .filter((key) => key.includes('.101/'))
      const events = (await ask(page, 'guide.days', { workspaceId: guide.workspaceId, keys })).flatMap(
        (day) => day.events,
      )
      // It comes on 20 s after its announced start.
      const next = events
        .sort((a, b) => a.start - b.start)
        .find(({ title, start }) => title === 'Fashionably Late' && start + 15_000 > Date.now())
      expect(next!.start).toBeLessThan(Date.now() + 60_000)
      return next!
    })
    await ask(page, 'bookings.addEvent', { channelId: channels[0]!.id, eventId: event.eventId, start: event.start })
    await page.close()
    expect(app.windows()).toEqual([])

    const folder = join(home.data, 'demo', 'recordings')
    const { path, sidecar } = await vi.waitFor(
      () => {
        const name = readdirSync(folder).find((one) => one.endsWith('.ts.json'))!
        const sidecar = JSON.parse(readFileSync(join(folder, name), 'utf8'))
        expect(sidecar.status).not.toBe('recording')
        return { path: join(folder, name.replace(/\.json$/, '')), sidecar }
      },
      { timeout: 300_000, interval: 1000 },
    )
    expect(sidecar, JSON.stringify(sidecar.timeline)).toMatchObject({ title: 'Fashionably Late', status: 'complete' })

    // ffmpeg tells from the pictures what is in the file, without our marks.
    const stretches = await stretchesInPicture(ffmpeg, path)
    expect(stretches.map(({ title }) => title === 'Fashionably Late')).toEqual([false, true, false])
    const shown = stretches[1]!
    expect(shown.to - shown.from).toBeCloseTo(120, 0)
    expect(sidecar.programme).toHaveLength(1)
    expect(Math.abs(sidecar.programme[0].from - shown.from)).toBeLessThan(2)
    expect(Math.abs(sidecar.programme[0].to - shown.to)).toBeLessThan(2)
    expect(sidecar.startedAt + sidecar.programme[0].from * 1000 - event.start).toBeGreaterThan(15_000)

    startAgain()
    const reopened = await app.waitForEvent('window')
    await reopened.getByRole('link', { name: /^Recordings/ }).click()
    await reopened.getByRole('article', { name: 'Fashionably Late' }).getByText('Complete').waitFor()
  },
)
