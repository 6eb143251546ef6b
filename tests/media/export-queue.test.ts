import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { constants, getPriority } from 'node:os'
import { basename, join } from 'node:path'
import { ExportQueue } from '@main/media/export-queue'
import { formatMessage } from '@shared/messages'
import type { Recording } from '@shared/recording'
import { expect, onTestFinished, test, vi } from 'vitest'
import { scratchFolder } from '../support/scratch'
import { details, oldFfmpeg, tellingTime } from './export-helpers'

const stream = tellingTime({ length: 2 })
const eventually = (check: () => void) => vi.waitFor(check, { timeout: 50_000 })

function setUp(program: string | null = oldFfmpeg) {
  const folder = scratchFolder()
  const queue = new ExportQueue(async () => program)
  onTestFinished(() => queue.close())
  const record = (id: string) => {
    const path = join(folder, `${id}.ts`)
    writeFileSync(path, stream)
    return { ...details([]), id, path } as Recording
  }
  return { folder, queue, record, states: () => queue.list().map(({ state }) => state) }
}

/** Lists the input as ffmpeg does; when it is to convert, it writes half a file and runs the script. */
function standIn(script: string): string {
  const path = join(scratchFolder(), 'ffmpeg')
  const lines = [
    '#!/bin/sh',
    `case "$*" in *-progress*) ;; *) exec '${oldFfmpeg}' "$@" ;; esac`,
    'for last; do :; done; echo half > "${last#file:}"',
    script,
  ]
  writeFileSync(path, lines.join('\n'), { mode: 0o755 })
  return path
}

const STUCK = 'echo $$ > "$0.pid"; echo out_time_ms=1000000; exec sleep 100'

test('jobs run one at a time, beside their recordings, under names that are free', async () => {
  const { folder, queue, record, states } = setUp()
  writeFileSync(join(folder, 'b.mp4'), 'mine')
  const seen = new Set<string>()
  queue.changed.on(() => seen.add(states().join()))
  await Promise.all([queue.start(record('a')), queue.start(record('b'))])

  await eventually(() => expect(states()).toEqual(['done', 'done']))
  expect([...seen].slice(-4)).toEqual(['running,queued', 'done,queued', 'done,running', 'done,done'])
  expect(queue.list().map(({ path }) => basename(path))).toEqual(['a.mp4', 'b (2).mp4'])
  expect(readdirSync(folder).sort()).toEqual(['a.mp4', 'a.ts', 'b (2).mp4', 'b.mp4', 'b.ts'])
  expect(readFileSync(join(folder, 'b.mp4'), 'utf8')).toBe('mine')
})

test('a running job shows progress at low priority; cancelling ends ffmpeg and leaves no file', async () => {
  const program = standIn(STUCK)
  const { folder, queue, record, states } = setUp(program)
  const recording = record('a')
  const running = await queue.start(recording)
  const waiting = await queue.start(record('b'))
  expect((await queue.start(recording)).id).toBe(running.id)
  await eventually(() => expect(queue.list()[0]!.progress).toBeCloseTo(0.5, 0.7))
  const pid = Number(readFileSync(`${program}.pid`, 'utf8'))
  expect(getPriority(pid)).toBe(constants.priority.PRIORITY_LOW)

  queue.cancel(waiting.id)
  queue.cancel(running.id)
  await eventually(() => expect(states()).toEqual(['cancelled', 'cancelled']))
  expect(() => process.kill(pid, 0)).toThrow('ESRCH')
  expect(readdirSync(folder).sort()).toEqual(['a.ts', 'b.ts'])

  queue.cancel(running.id)
  expect(queue.list().map(({ id }) => id)).toEqual([waiting.id])
})

test('the time left follows from the pace so far', async () => {
  const program = standIn('touch "$0.ready"; until [ -e "$0.go" ]; do sleep 0.05; done;' + STUCK)
  const { queue, record } = setUp(program)
  let now = 0
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now)
  onTestFinished(() => clock.mockRestore())
  await queue.start(record('a'))
  await eventually(() => expect(existsSync(`${program}.ready`)).toBe(true))
  now = 100_000
  writeFileSync(`${program}.go`, '')
  await eventually(() => expect(queue.list()[0]!.secondsLeft).not.toBeNull())
  const { progress, secondsLeft } = queue.list()[0]!
  expect(100 / (100 + secondsLeft!)).toBeCloseTo(progress, 1.5)
})

test('closing stops the job that runs', async () => {
  const { folder, queue, record, states } = setUp(standIn(STUCK))
  await queue.start(record('a'))
  await eventually(() => expect(queue.list()[0]!.progress).toBeGreaterThan(0))
  await queue.close()
  expect(states()).toEqual(['cancelled'])
  expect(readdirSync(folder)).toEqual(['a.ts'])
})

test('a failure says why, leaves no file, and does not hold up the next job', async () => {
  const { folder, queue, record, states } = setUp(standIn('echo "[mp4 @ 0x1] No space left on device" >&2; exit 1'))
  await queue.start(record('a'))
  await queue.start(record('b'))
  await eventually(() => expect(states()).toEqual(['failed', 'failed']))
  expect(formatMessage(queue.list()[0]!.error!)).toBe('ffmpeg could not export it: No space left on device')
  expect(readdirSync(folder).sort()).toEqual(['a.ts', 'b.ts'])
})

test('with no ffmpeg it says what to install', async () => {
  const { queue, record } = setUp(null)
  await expect(queue.start(record('a'))).rejects.toThrow('apt install ffmpeg')
  expect(queue.list()).toEqual([])
})
