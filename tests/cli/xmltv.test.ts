import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test, type TestContext } from 'vitest'
import { runCli } from '../support/cli'
import { needCapture, needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'
import { at, running, ScriptedMultiplex } from '../support/scripted'

async function exportValidated(context: TestContext, capture: string) {
  const validator = needTool(context, 'tv_validate_file', 'xmltv-util')
  const path = join(scratchFolder(), 'guide.xml')
  writeFileSync(path, (await runCli(['guide', capture, '--format', 'xmltv'])).stdout)
  // Without --dtd-file it would fetch the DTD.
  const { status, stdout } = spawnSync(validator, ['--dtd-file', '/usr/share/xmltv/xmltv.dtd', path], {
    encoding: 'utf8',
  })
  expect([status, stdout]).toEqual([0, 'Validated ok.\n'])
  const lines = (await runCli(['xmltv', path])).stdout.trim().split('\n')
  return lines.map((line) => JSON.parse(line)).filter((line) => 'title' in line)
}

test.for(['streams/france-t-guide.ts', 'streams/greece-t.ts', 'sections/japan-isdb-t.bin'])(
  '%s exports as valid XMLTV that reads back',
  async (name, context) => {
    const capture = needCapture(context, name)
    const facts = ({ start, duration, title }: Record<string, string>) => [start, duration, title!.replace(/\s+/g, ' ')]
    const { events } = JSON.parse((await runCli(['guide', capture])).stdout)
    const titled = events.filter(({ title, start, duration }: Record<string, unknown>) => title && start && duration)
    expect(titled.length).toBeGreaterThan(0)
    expect((await exportValidated(context, capture)).map(facts)).toEqual(titled.map(facts))
  },
)

test('broadcast text stays text', async (context) => {
  const title = `</title><x a="1">&amp; ]]> <!-- '`
  const presentFollowing = running([
    [0, { eventId: 1, title, summary: 'Bell\u0007 \uffff&', start: at('20:00'), duration: 60 }],
  ])
  const capture = join(scratchFolder(), 'capture.ts')
  writeFileSync(
    capture,
    new ScriptedMultiplex(1, [{ serviceId: 1, presentFollowing }]).between(at('20:00'), at('20:00:05')),
  )
  expect(await exportValidated(context, capture)).toMatchObject([{ title, description: 'Bell &' }])
})
