import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from 'playwright-core'
import { expect, test, type TestContext } from 'vitest'
import { commandLine } from '../../scripts/build.mjs'
import { collectErrors, eventually, guideShown, topicsOf } from '../support/app'
import { launchInBrowser } from '../support/app-browser'
import { launchDesktop } from '../support/app-electron'
import { startCli } from '../support/cli'
import { needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'

const button = (within: Pick<Page, 'getByRole'>, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true })
const goTo = (page: Page, name: string) => page.getByRole('navigation').getByRole('link', { name }).click()

async function startTuners() {
  const [line] = await startCli(['simulate', '--json', '--no-ffmpeg']).printed(/^\{.*\n/)
  return JSON.parse(line) as { discoveryTargets: string; satip: { host: string; port: number } }
}

async function scanTheBand(page: Page) {
  const wizard = page.getByRole('dialog')
  await wizard.getByLabel('Where to look').selectOption('dvbt-europe')
  await button(wizard, 'Scan').click()
  await wizard.getByText('14 channels').waitFor()
  await button(wizard, 'Show the guide').click()
  await goTo(page, 'Tuners')
  // The quickest tuner may have covered the rest of the band by now.
  await button(page, 'Stop the scan').or(page.getByText('The scan is complete.')).click()
  await button(page, 'Scan…').waitFor()
  await goTo(page, 'Guide')
  await guideShown(page)
}

async function recordAMoment(context: TestContext, page: Page) {
  await goTo(page, 'Channels')
  const row = page.getByRole('listitem', { name: 'Velvet Reel' })
  await row.getByRole('button', { name: /^Now: / }).waitFor()
  await button(row, 'Record now').click()
  await eventually(async () => expect((await topicsOf(page)).recordings[0]?.size).toBeGreaterThan(10_000))
  await button(row, 'Stop').click()
  await button(page.getByRole('dialog'), /^Stop/).click()
  const { path } = await eventually(async () => {
    const { recordings, bookings } = await topicsOf(page)
    expect([recordings.length, bookings]).toEqual([1, []])
    return recordings[0]!
  })
  const asked = ['-v', 'quiet', '-show_entries', 'program=program_id:stream=codec_type', '-of', 'json', path]
  const probed = JSON.parse(execFileSync(needTool(context, 'ffprobe', 'ffmpeg'), asked, { encoding: 'utf8' }))
  expect(probed.programs).toMatchObject([{ program_id: 105 }])
  expect(probed.streams).toContainEqual(expect.objectContaining({ codec_type: 'video' }))
}

test.for(['satip', 'hdhomerun', 'command'])(
  'from “Add my tuner” to a guide and a recording: %s',
  async (kind, context) => {
    const env = kind === 'command' ? {} : { NOWNEXT_DISCOVERY_TARGETS: (await startTuners()).discoveryTargets }
    const { page } = await launchDesktop(context, { env })
    const errors = collectErrors(page)
    await button(page, 'Add my tuner').click()
    const wizard = page.getByRole('dialog')
    if (kind === 'command') {
      const command = `"${process.execPath}" "${commandLine}" simulate --no-ffmpeg --data "${scratchFolder()}" --stdout {frequency}`
      await wizard.getByLabel('Kind').selectOption('command')
      await wizard.getByRole('textbox', { name: 'Command' }).fill(command)
      await button(wizard, 'Next').click()
      await wizard.getByLabel('Number of tuners').fill('2')
    } else {
      await button(wizard, 'Search for tuners').click()
      const hasText = kind === 'satip' ? 'SAT>IP server ·' : 'HDHomeRun ·'
      await button(wizard.getByRole('listitem').filter({ hasText }), /^Use /).click()
    }
    await scanTheBand(page)
    const { workspace, sources, channels } = await topicsOf(page)
    expect([workspace.kind, sources.map((source) => source.kind)]).toEqual(['tuners', [kind]])
    expect(channels.map(({ number }) => number)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 70])
    await recordAMoment(context, page)
    expect(errors).toEqual([])
  },
)

test('in a browser: a list is imported, and the channels are arranged, filtered and exported', async (context) => {
  const { satip } = await startTuners()
  const { page, errors } = await launchInBrowser(context)
  const wizard = page.getByRole('dialog')
  await button(page, 'Add my tuner').click()
  await wizard.getByLabel('Address').fill(`${satip.host}:${satip.port}`)
  await button(wizard, 'Next').click()
  await wizard.getByLabel('Where to look').selectOption('list')
  const list = '\ufeffÉtincelle:618000:B8:T:0:0:0:0:0:112:0:0:0\r\nnonsense\r\n'
  const buffer = Buffer.from(list, 'utf16le')
  await wizard.getByLabel('File').setInputFiles({ name: 'channels.conf', mimeType: 'text/plain', buffer })
  await wizard.getByText('Line 2: “nonsense”').waitFor()
  await button(wizard, 'Scan').click()
  await wizard.getByText('The scan is complete.').waitFor()
  await button(wizard, 'Show the guide').click()

  await goTo(page, 'Channels')
  await button(page, 'Edit list').click()
  const row = (name: string) => page.getByRole('listitem', { name })
  const reaches = (name: string, place: number) =>
    row(name)
      .and(page.locator(`[aria-posinset="${place}"]`))
      .waitFor()
  await button(row('Meridiem News'), 'Favourite').click()
  // The list changes while a number is being typed.
  const number = row('Harbourlight One').getByLabel('Number')
  const hide = button(row('Harbourlight Two'), 'Hide from the guide')
  await number.fill('21')
  await hide.dispatchEvent('click')
  await hide.and(page.locator('[aria-pressed=true]')).waitFor()
  expect(await number.inputValue()).toBe('21')
  await page.keyboard.press('Enter')
  await reaches('Meridiem News', 3)
  await button(row('Meridiem News'), 'Move up').focus()
  for (const place of [2, 1]) {
    await page.keyboard.press('Enter')
    await reaches('Meridiem News', place)
  }
  await row('Velvet Reel').getByText('Velvet Reel').dragTo(row('Meridiem News'))
  await reaches('Velvet Reel', 1)

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export M3U').click()])
  const exported = join(scratchFolder(), download.suggestedFilename())
  await download.saveAs(exported)
  const named = [...readFileSync(exported, 'utf8').matchAll(/tvg-chno="(\d+)".*,(.*)/g)].map((match) =>
    match.slice(1).join(' '),
  )
  expect(named.slice(0, 4)).toEqual(['5 Velvet Reel', '4 Meridiem News', '1 Canal Étincelle', '6 Floodlit Sport'])
  expect(named).toContain('21 Harbourlight One')
  expect(named).toHaveLength(13)

  await goTo(page, 'Guide')
  for (const [group, name] of [
    ['favourites', 'Meridiem News'],
    ['radio', 'Radio Larkfield'],
  ]) {
    await page.getByLabel('Channels to show').selectOption(group!)
    await eventually(async () =>
      expect(await page.getByRole('rowheader').allInnerTexts()).toEqual([expect.stringContaining(name!)]),
    )
  }
  expect(errors).toEqual([])
})
