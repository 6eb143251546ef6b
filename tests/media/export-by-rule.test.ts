import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { App } from '@main/engine/app'
import { fileRecording } from '@main/engine/filing'
import { Notices } from '@main/engine/notices'
import { exportFeature } from '@main/engine/requests/exports'
import { Library } from '@main/recording/library'
import { writeSidecar } from '@main/recording/sidecar'
import { formatMessage } from '@shared/messages'
import { expect, onTestFinished, test, vi } from 'vitest'
import { scratchFolder } from '../support/scratch'
import { oldFfmpeg, sidecar, tellingTime } from './export-helpers'

test("a rule's recordings are exported when they end, and a failure is told", async () => {
  const folder = scratchFolder()
  const [library, notices] = [new Library(() => [folder]), new Notices()]
  const rules = [{ id: 'exporting', autoExport: { preset: 'audio', nfo: true } }, { id: 'plain' }]
  const feature = exportFeature({
    library,
    notices,
    options: { dataFolder: scratchFolder() },
    settings: { value: { ffmpegPath: oldFfmpeg } },
    text: { value: { languages: [] } },
    station: { schedule: { rules }, space: { neededSoon: 0 } },
  } as unknown as App)
  onTestFinished(() => feature.close!())

  const stream = tellingTime({ length: 2 })
  for (const [id, ruleId, bytes] of [
    ['a', 'plain', stream],
    ['b', 'exporting', stream.subarray(0, 3 * 188)],
    ['c', 'exporting', stream],
  ] as const) {
    const [path, details] = [join(folder, `${id}.ts`), sidecar(id, { ruleId })]
    writeFileSync(path, bytes)
    await writeSidecar(path, details)
    await fileRecording({ details, path, size: bytes.length, fault: null, unsaved: null }, library, notices)
  }
  await vi.waitFor(() => {
    const states = Object.fromEntries(feature.topics.exports().map(({ title, state }) => [title, state]))
    expect(states).toEqual({ b: 'failed', c: 'done' })
  }, 50_000)
  expect(readdirSync(folder).filter((name) => !name.includes('.ts'))).toEqual(['c.m4a', 'c.nfo'])
  expect(notices.list.map(({ message }) => formatMessage(message))).toContainEqual(
    expect.stringMatching(/^“b” was not exported\. .* has no picture or sound/),
  )
  expect(library.exporting.size).toBe(0)
})
