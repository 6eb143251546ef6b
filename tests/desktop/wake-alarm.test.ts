import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { WakeAlarm } from '@main/desktop/wake-alarm'
import { formatMessage } from '@shared/messages'
import { afterEach, expect, test, vi } from 'vitest'
import { wakeStandIns } from '../support/app-stand-ins'

afterEach(() => vi.unstubAllEnvs())

const evening = Date.UTC(2030, 0, 2, 19, 3, 4, 500)

function setUp(platform: NodeJS.Platform, isRoot = true) {
  const programs = wakeStandIns()
  vi.stubEnv('PATH', programs.folder)
  const reports: (string | null)[] = []
  const system = { platform, isRoot, folder: programs.folder }
  return { ...programs, reports, alarm: new WakeAlarm(system, (why) => reports.push(why && formatMessage(why))) }
}

test('Linux: the alarm is set once, and taken back only if we set it', async () => {
  const { alarm, calls } = setUp('linux')
  for (const time of [null, evening, evening, null, null]) await alarm.set(time)
  expect(calls()).toEqual(['rtcwake -m no -t 1893610984', 'rtcwake -m disable'])
})

test('macOS: the old alarm is cancelled, times are local, and sudo never asks', async () => {
  vi.stubEnv('TZ', 'Asia/Tokyo')
  const { alarm, calls } = setUp('darwin', false)
  void alarm.set(evening)
  await alarm.set(evening + 60_000)
  expect(calls()).toEqual([
    'sudo -n pmset schedule wake 01/03/30 04:03:04 NowNext',
    'sudo -n pmset schedule cancel wake 01/03/30 04:03:04 NowNext',
    'sudo -n pmset schedule wake 01/03/30 04:04:04 NowNext',
  ])
})

test('Windows: a task that wakes the computer is made, then deleted', async () => {
  const { alarm, calls, folder } = setUp('win32', false)
  await alarm.set(evening)
  await alarm.set(null)
  const task = join(folder, 'wake-task.xml')
  expect(calls()).toEqual([`schtasks /Create /TN NowNext wake /XML ${task} /F`, 'schtasks /Delete /TN NowNext wake /F'])
  expect(readFileSync(task, 'utf16le')).toMatch(/^\ufeff<\?xml.*>2030-01-02T19:03:04Z<.*<WakeToRun>true</s)
})

test("a failure is reported in the program's words, and withdrawn when no alarm is wanted", async () => {
  const { alarm, calls, reports, failWith } = setUp('linux', false)
  failWith('sudo: a password is required')
  await alarm.set(evening)
  await alarm.set(null)
  expect(reports).toEqual([expect.stringContaining('rtcwake failed: sudo: a password is required'), null])
  expect(calls()).toHaveLength(1)
})
