import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { constants, getPriority } from 'node:os'
import { basename, join } from 'node:path'
import type { App } from '@main/engine/app'
import { fileRecording } from '@main/engine/filing'
import { Notices } from '@main/engine/notices'
import { exportFeature } from '@main/engine/requests/exports'
import { Library } from '@main/recording/library'
import { writeSidecar } from '@main/recording/sidecar'
import { ExportQueue, type QueueSurroundings } from '@main/media/export-queue'
import { isUnfinished } from '@shared/export-job'
import { formatMessage } from '@shared/messages'
import type { Recording } from '@shared/recording'
import { expect, onTestFinished, test, vi } from 'vitest'
import { scratchFolder } from '../support/scratch'
import { details, oldFfmpeg, sidecar, tellingTime } from './export-helpers'

const stream = tellingTime({ length: 2 })
const eventually = (check: () => void) => vi.waitFor(check, { timeout: 170_000 })

const MP4 = { preset: 'mp4', nfo: false } as const

async function setUp(program: string | null = oldFfmpeg, changes: Partial<QueueSurroundings> = {}) {
  const [folder, data] = [scratchFolder(), scratchFolder()]
  const record = (id: string) => {
    const path = join(folder, `${id}.ts`)
    if (!existsSync(path)) writeFileSync(path, stream)
    return { ...details([]), id, path, size: stream.length, duration: 2, status: 'complete' } as Recording
  }
  const open = async (ffmpeg: string | null, dataFolder = data) => {
    const surroundings = {
      recording: record,
      findFfmpeg: async () => ffmpeg,
      languages: () => [],
      isRecording: () => true,
      freeSpace: async () => null,
      reservedSpace: () => 0,
      ...changes,
    }
    const opened = await ExportQueue.open(join(dataFolder, 'exports.json'), surroundings, () => {})
    onTestFinished(() => opened.close())
    return opened
  }
  const queue = await open(program)
  const start = async (id: string) => (await queue.start([record(id)], MP4))[0]!
  return { folder, data, queue, open, record, start, states: () => queue.list().map(({ state }) => state) }
}

/** Lists the input as ffmpeg does; when it is to convert, it writes half a file and runs the script. */
function standIn(script: string): string {
  const path = join(scratchFolder(), 'ffmpeg')
  const lines = [
    '#!/bin/sh',
    `case "$*" in *-progress*) ;; *) exec '${oldFfmpeg}' "$@" ;; esac`,
    'for last; do :; done; echo half > "$last"',
    script,
  ]
  writeFileSync(path, lines.join('\n'), { mode: 0o755 })
  return path
}

const STUCK = 'echo $$ > "$0.pid"; echo out_time_ms=1000000; exec sleep 100'

test('jobs run one at a time, beside their recordings, under names that are free', async () => {
  const { folder, queue, start, states } = await setUp()
  writeFileSync(join(folder, 'b.mp4'), 'mine')
  const seen = new Set<string>()
  queue.changed.on(() => seen.add(states().join()))
  await Promise.all([start('a'), start('b')])

  await eventually(() => expect(states()).toEqual(['done', 'done']))
  expect([...seen].slice(-4)).toEqual(['running,queued', 'done,queued', 'done,running', 'done,done'])
  expect(queue.list().map(({ path }) => basename(path))).toEqual(['a.mp4', 'b (2).mp4'])
  expect(readdirSync(folder).sort()).toEqual(['a.mp4', 'a.ts', 'b (2).mp4', 'b.mp4', 'b.ts'])
  expect(readFileSync(join(folder, 'b.mp4'), 'utf8')).toBe('mine')
})

test('a running job shows progress at low priority; cancelling ends ffmpeg and leaves no file', async () => {
  const program = standIn(STUCK)
  const { folder, queue, start, states } = await setUp(program)
  const running = await start('a')
  const waiting = await start('b')
  expect((await start('a')).id).toBe(running.id)
  await eventually(() => expect(queue.list()[0]!.progress).toBeCloseTo(0.5, 0.7))
  const pid = Number(readFileSync(`${program}.pid`, 'utf8'))
  expect(getPriority(pid)).toBe(constants.priority.PRIORITY_LOW)

  queue.cancel([waiting.id])
  queue.cancel([running.id])
  await eventually(() => expect(states()).toEqual(['cancelled', 'cancelled']))
  expect(() => process.kill(pid, 0)).toThrow('ESRCH')
  expect(readdirSync(folder).sort()).toEqual(['a.ts', 'b.ts'])

  queue.cancel([running.id])
  expect(queue.list().map(({ id }) => id)).toEqual([waiting.id])
})

test('the time left follows from the pace so far', async () => {
  const program = standIn('touch "$0.ready"; until [ -e "$0.go" ]; do sleep 0.05; done;' + STUCK)
  const { queue, start } = await setUp(program)
  let now = 0
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now)
  onTestFinished(() => clock.mockRestore())
  await start('a')
  await eventually(() => expect(existsSync(`${program}.ready`)).toBe(true))
  now = 100_000
  writeFileSync(`${program}.go`, '')
  await eventually(() => expect(queue.list()[0]!.secondsLeft).not.toBeNull())
  const { progress, secondsLeft } = queue.list()[0]!
  expect(100 / (100 + secondsLeft!)).toBeCloseTo(progress, 1.5)
})

test('after a crash the half file goes, and after that or a quit the queue goes on', async () => {
  const { folder, data, queue, open, start, states } = await setUp(standIn(STUCK))
  await start('a')
  await start('b')
  await eventually(() => expect(queue.list()[0]!.progress).toBeGreaterThan(0))
  await eventually(() => expect(readFileSync(join(data, 'exports.json'), 'utf8')).toContain('b.mp4'))
  const crashed = { folder: scratchFolder(), data: scratchFolder() }
  cpSync(folder, crashed.folder, { recursive: true })
  cpSync(join(data, 'exports.json'), join(crashed.data, 'exports.json'))
  await queue.close()
  expect(states()).toEqual(['queued', 'queued'])
  expect(readdirSync(folder).sort()).toEqual(['a.ts', 'b.ts'])

  cpSync(crashed.folder, folder, { recursive: true })
  expect(readdirSync(folder)).toContainEqual(expect.stringMatching(/\.part$/))
  for (const [dataFolder, made] of [
    [crashed.data, ['a.mp4', 'b.mp4']],
    [data, ['a (2).mp4', 'b (2).mp4']],
  ] as const) {
    const again = await open(oldFfmpeg, dataFolder)
    await eventually(() => expect(again.list().some(isUnfinished)).toBe(false))
    expect(again.list()).toMatchObject(made.map((name) => ({ state: 'done', path: join(folder, name) })))
    expect(readdirSync(folder).filter((name) => name.startsWith('.'))).toEqual([])
  }
})

test('the space that bookings need is not taken, neither at the start nor later', async () => {
  let free = 9e9
  const disk = { freeSpace: async () => free, reservedSpace: () => 5e9 }
  const { folder, queue, record, start, states } = await setUp(standIn(STUCK), disk)
  const failures: string[] = []
  queue.failed.on(({ cause }) => failures.push(formatMessage(cause)))
  await start('a')
  await eventually(() => expect(queue.list()[0]!.progress).toBeGreaterThan(0))
  free = 5.2e9
  await eventually(() => expect(states()).toEqual(['failed']))
  expect(failures).toEqual([expect.stringContaining('The disk is too full: 5.2 GB is free')])

  free = 5e9 + 512 * 2 ** 20 + stream.length / 2
  await queue.start([record('a')], { preset: 'mkv', nfo: false })
  await eventually(() => expect(states()).toEqual(['failed', 'failed']))
  expect(readdirSync(folder)).toEqual(['a.ts'])
})

test('a failure says why, leaves no file, and does not hold up the next job', async () => {
  const { folder, queue, start, states } = await setUp(
    standIn('echo "[mp4 @ 0x1] No space left on device" >&2; exit 1'),
  )
  await start('a')
  await start('b')
  await eventually(() => expect(states()).toEqual(['failed', 'failed']))
  expect(formatMessage(queue.list()[0]!.error!)).toBe('ffmpeg could not export it: No space left on device')
  expect(readdirSync(folder).sort()).toEqual(['a.ts', 'b.ts'])
})

test('with no ffmpeg it says what to install', async () => {
  const { queue, start } = await setUp(null)
  await expect(start('a')).rejects.toThrow('apt install ffmpeg')
  expect(queue.list()).toEqual([])
})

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
    station: { schedule: { rules }, lookout: { space: { neededSoon: 0 } } },
  } as unknown as App)
  onTestFinished(() => feature.close!())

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
  }, 170_000)
  expect(readdirSync(folder).filter((name) => !name.includes('.ts'))).toEqual(['c.m4a', 'c.nfo'])
  expect(notices.list.map(({ message }) => formatMessage(message))).toContainEqual(
    expect.stringMatching(/^“b” was not exported\. .* has no picture or sound/),
  )
  expect(library.exporting.size).toBe(0)
})
