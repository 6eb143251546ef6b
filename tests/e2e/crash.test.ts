import { execFileSync } from 'node:child_process'
import { statSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { formatMessage } from '@shared/messages'
import { expect, test } from 'vitest'
import { eventually, scratchHome } from '../support/app'
import { startServe } from '../support/app-browser'
import { connectTo } from '../support/app-socket'
import { runCli } from '../support/cli'
import { needTool } from '../support/needs'

test('after kill -9 the file plays, at most 2 s are lost, and the recording goes on at the next start', async (context) => {
  const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
  const secondsIn = (path: string) => {
    const printed = execFileSync(
      ffprobe,
      ['-v', 'quiet', '-select_streams', 'v', '-of', 'json', '-show_entries', 'packet=dts_time', path],
      { encoding: 'utf8' },
    )
    const { packets } = JSON.parse(printed)
    return packets.at(-1).dts_time - packets[0].dts_time
  }
  const home = scratchHome()
  const first = await startServe(home)
  const before = await connectTo(first.address)
  const channel = await eventually(
    () => before.topics.channels.find(({ number }) => number === 2) ?? Promise.reject(new Error('no channel yet')),
  )
  await before.ask('bookings.recordNow', { channelId: channel.id, duration: 600 })
  const running = await eventually(() => {
    expect(before.topics.recordings[0]?.duration).toBeGreaterThan(7)
    return before.topics.recordings[0]!
  })

  const rival = await runCli(['serve', '--port', '0'], { env: home.env })
  expect([rival.status, rival.stderr]).toEqual([1, expect.stringMatching(/Another NowNext is using the data folder/)])

  // The engine's count of what it has received is no older than its last word to us.
  await sleep(700)
  const received = before.topics.recordings[0]!.duration
  first.child.kill('SIGKILL')
  await first.ended
  expect(secondsIn(running.path)).toBeGreaterThan(received - 2)
  const sizeAtCrash = statSync(running.path).size
  await sleep(3000)

  const after = await connectTo((await startServe(home)).address)
  await eventually(() => {
    expect(after.topics.bookings).toMatchObject([{ activity: 'recording', recordingId: running.id }])
    expect(after.topics.recordings[0]!.health.gaps).toHaveLength(1)
    expect(statSync(running.path).size).toBeGreaterThan(sizeAtCrash + 50_000)
  })
  await after.ask('bookings.cancel', { id: after.topics.bookings[0]!.id })
  const [recording, ...others] = after.topics.recordings
  expect([recording, others]).toMatchObject([{ id: running.id, path: running.path, status: 'partial' }, []])
  expect(recording!.timeline.map(({ message }) => formatMessage(message)).join(' ')).toMatch(
    /restarted.*Nothing was received for \d+ s/,
  )
  expect(Math.abs(secondsIn(running.path) - recording!.duration)).toBeLessThan(2)
  expect(running.path.startsWith(join(home.data, 'demo'))).toBe(true)
})
