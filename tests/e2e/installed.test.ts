import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../../scripts/build.mjs'
import { ask, eventually, guideShown, scratchHome, topicsOf } from '../support/app'
import { SERVE_ADDRESS } from '../support/app-browser'
import { launchDesktop, needElectron } from '../support/app-electron'
import { startProgram } from '../support/cli'
import { needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'
import { at, running, ScriptedMultiplex } from '../support/scripted'

function writeCapture(folder: string) {
  const presentFollowing = running([[0, { eventId: 1, title: 'Film', start: at('20:00'), duration: 60 }]])
  const path = join(folder, 'capture.ts')
  writeFileSync(
    path,
    new ScriptedMultiplex(1, [{ serviceId: 1, presentFollowing }]).between(at('20:00'), at('20:00:10')),
  )
  return path
}

test(
  'the packaged Linux app, outside the checkout, records and exports the demo, and opens a file it is given',
  { timeout: 300_000 },
  async (context) => {
    context.skip(process.platform !== 'linux', 'needs Linux: it checks the Linux package')
    const runtime = dirname(needElectron(context))
    const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
    const output = scratchFolder()
    const version = readFileSync(join(runtime, 'version'), 'utf8').trim().replace(/^v/, '')
    const settings = [`electronDist=${runtime}`, `electronVersion=${version}`, `directories.output=${output}`].map(
      (one) => `-c.${one}`,
    )
    const builder = join(root, 'node_modules/electron-builder/cli.js')
    const built = await startProgram(process.execPath, [builder, '--linux', 'dir', ...settings], {
      cwd: root,
      env: { NO_UPDATE_NOTIFIER: '1' },
    }).ended
    expect(built, built.stdout).toMatchObject({ status: 0 })
    const folder = join(output, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`)
    expect(readFileSync(join(folder, 'resources/licences/engine.md'), 'utf8')).toMatch(/## zod /)
    expect(readFileSync(join(folder, 'resources/licences/interface.md'), 'utf8')).toMatch(/## dexie /)

    const { page, home, inMain, startAgain } = await launchDesktop(context, {
      packaged: join(folder, 'nownext-desktop'),
    })
    expect(await inMain(({ app }) => app.getAppPath())).toBe(join(folder, 'resources/app.asar'))
    await guideShown(page)
    await ask(page, 'bookings.recordNow', { channelId: (await topicsOf(page)).channels[0]!.id, duration: 6 })
    await eventually(async () =>
      expect((await topicsOf(page)).recordings).toMatchObject([{ status: expect.stringMatching(/complete|partial/) }]),
    )
    await page.getByRole('link', { name: /^Recordings/ }).click()
    await page.getByRole('button', { name: 'Export…' }).click()
    await page.getByRole('button', { name: 'Export', exact: true }).click()
    const { path } = await eventually(async () => {
      const { exports } = await topicsOf(page)
      expect(exports).toMatchObject([{ state: 'done' }])
      return exports[0]!
    })
    const codecs = execFileSync(
      ffprobe,
      ['-v', 'error', '-show_entries', 'stream=codec_name', '-of', 'csv=p=0', path],
      { encoding: 'utf8' },
    )
    expect(codecs).toMatch(/^h264\s+aac/)

    const secret = 'http://kim:hunter2@127.0.0.1:1/guide.xml?key=hunter2'
    await expect(ask(page, 'xmltv.import', { location: secret })).rejects.toThrow()
    await page.getByRole('link', { name: 'Settings' }).click()
    await page.getByRole('button', { name: 'Copy diagnostics' }).click()
    await page.getByText('The diagnostics are copied.').waitFor()
    for (const text of [
      await inMain(({ clipboard }) => clipboard.readText()),
      readFileSync(join(home.data, 'logs/nownext.log'), 'utf8'),
    ]) {
      expect(text).toMatch(/event Recording “[^]*error xmltv\.import: http:\/\/127\.0\.0\.1:1\//)
      expect(text).not.toMatch(/hunter2/)
    }

    startAgain(writeCapture(home.folder))
    await page
      .getByRole('region', { name: 'Capture' })
      .getByText(/capture\.ts/)
      .waitFor()
  },
)

test('what npm pack makes installs with no network, and runs outside the checkout', async (context) => {
  context.skip(process.platform === 'win32', 'needs Linux or macOS: it runs the link that npm makes there')
  const { folder, env } = scratchHome()
  const packed = execFileSync(
    needTool(context, 'npm'),
    ['pack', '--ignore-scripts', '--json', '--pack-destination', folder],
    { cwd: root, encoding: 'utf8' },
  )
  const install = ['install', '--global', '--prefix', 'prefix', '--omit', 'optional', '--offline', '--cache', 'cache']
  execFileSync('npm', [...install, `./${JSON.parse(packed)[0].filename}`], { cwd: folder })
  const nownext = (...args: string[]) => startProgram(join(folder, 'prefix/bin/nownext'), args, { cwd: folder, env })

  const capture = writeCapture(folder)
  expect(JSON.parse((await nownext('guide', capture).ended).stdout).events).toMatchObject([{ title: 'Film' }])
  expect(await nownext('record', capture, '--service', '1', '--out', 'out.ts').ended).toMatchObject({ status: 0 })
  expect(existsSync(join(folder, 'out.ts.json'))).toBe(true)

  const [, address] = await nownext('serve', '--port', '0').printed(SERVE_ADDRESS)
  const cookie = (await fetch(address!, { redirect: 'manual' })).headers.get('set-cookie')!.split(';')[0]!
  expect(await (await fetch(new URL('/', address), { headers: { cookie } })).text()).toMatch(/<script type="module"/)
})
