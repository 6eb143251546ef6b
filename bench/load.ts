import { execFileSync, fork } from 'node:child_process'
import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { closeSync, mkdirSync, openSync, readSync } from 'node:fs'
import { join } from 'node:path'
import { monitorEventLoopDelay } from 'node:perf_hooks'
import { setTimeout as sleep } from 'node:timers/promises'
import { startEngine } from '@main/engine/engine'
import { findFfmpeg } from '@main/media/find-ffmpeg'
import { packetPid, readPcr } from '@main/mpeg/packet'
import type { Topics } from '@shared/contract'
import { addStreams, asking, noDemo, until } from './engine-client'
import { median, MEGABYTE, report } from './measure'
import { BITS_PER_SECOND, SERVICES_PER_MULTIPLEX, videoPid, writeNumberedPacket } from './traffic'

const MULTIPLEXES = 4

async function freePort(): Promise<number> {
  const socket = createSocket('udp4').bind(0, '127.0.0.1')
  await once(socket, 'listening')
  const { port } = socket.address()
  socket.close()
  return port
}

/** Compares each video packet with the one that was sent under its number. */
function check(path: string, pid: number): { packets: number; faults: number } {
  const file = openSync(path, 'r')
  const [buffer, sent] = [Buffer.alloc(188 * 4096), Buffer.alloc(188)]
  const found = { packets: 0, faults: 0 }
  let expected: number | undefined
  for (let size; (size = readSync(file, buffer)) > 0;) {
    for (let at = 0; at < size; at += 188) {
      if (packetPid(buffer, at) !== pid) continue
      const number = buffer.readUInt32BE(at + 12)
      writeNumberedPacket(sent, 0, pid, number, readPcr(buffer, at))
      found.faults += Math.abs(number - (expected ?? number)) + Math.abs(sent.compare(buffer, at, at + 188))
      found.packets++
      expected = number + 1
    }
  }
  closeSync(file)
  return found
}

export async function benchLoad(folder: string, minutes: number): Promise<void> {
  const recordingsFolder = join(folder, 'recordings')
  const ffmpeg = await findFfmpeg(null)
  if (!ffmpeg) throw new Error('This benchmark needs ffmpeg.')
  mkdirSync(recordingsFolder)
  const sources = ['-f', 'lavfi', '-i', 'testsrc2=s=1280x720:d=30', '-f', 'lavfi', '-i', 'sine=d=30']
  execFileSync(ffmpeg, [
    '-v',
    'quiet',
    ...sources,
    '-c:v',
    'mpeg2video',
    '-b:v',
    '6M',
    '-c:a',
    'mp2',
    join(recordingsFolder, 'Old.ts'),
  ])

  const ports = await Promise.all(Array.from({ length: MULTIPLEXES }, freePort))
  const sender = fork(join(import.meta.dirname, 'load-sender.mjs'), ports.map(String))
  await once(sender, 'message')
  const options = {
    dataFolder: join(folder, 'data'),
    defaultRecordingsFolder: recordingsFolder,
    version: 'bench',
    desktop: null,
  }
  const engine = await startEngine({ ...options, startDemo: noDemo })
  const topics = {} as Topics
  // A window would be sent each change as text.
  engine.subscribe((changed) => JSON.stringify(Object.assign(topics, changed) && changed))
  const ask = asking((name, input) => engine.call(name, input))
  try {
    await addStreams(
      ask,
      ports.map((port) => `rtp://127.0.0.1:${port}`),
    )
    const carried = (): Topics['channels'] =>
      topics.channels.filter(({ service }) => service.serviceId % 100 < SERVICES_PER_MULTIPLEX)
    await until('the channels', () => carried().length === MULTIPLEXES * SERVICES_PER_MULTIPLEX)
    const old = topics.recordings[0]!.id
    const start = Date.now() + 3000
    for (const { id } of carried())
      await ask('bookings.addTimer', { channelId: id, title: '', start, duration: minutes * 60 })
    await sleep(start - Date.now())

    const delay = monitorEventLoopDelay({ resolution: 1 })
    const memory: number[] = []
    const cpuBefore = process.cpuUsage()
    delay.enable()
    while (Date.now() < start + minutes * 60_000) {
      if (!topics.exports.some(({ state }) => state === 'queued' || state === 'running'))
        await ask('exports.start', { recordingIds: [old], preset: 'mp4', nfo: false })
      memory.push(process.memoryUsage.rss() / MEGABYTE)
      await sleep(1000)
    }
    delay.disable()
    const { user, system } = process.cpuUsage(cpuBefore)
    await until(
      'the recordings to end',
      () => topics.bookings.length === 0 && topics.recordings.every(({ status }) => status !== 'recording'),
    )
    sender.kill()

    const recordings = topics.recordings.filter(({ id }) => id !== old)
    const checked = recordings.map(({ path, service }) => check(path, videoPid(service.serviceId % 100)))
    const sentEach = (BITS_PER_SECOND / 8 / 188 / SERVICES_PER_MULTIPLEX) * 0.95
    const fifth = Math.ceil(memory.length / 5)
    console.log(
      `${recordings.length} recordings from ${MULTIPLEXES} × ${BITS_PER_SECOND / 1e6} Mbit/s over RTP, for ${minutes} min`,
    )
    report('recordings that are complete', recordings.filter(({ status }) => status === 'complete').length, '', {
      atLeast: 16,
    })
    report(
      'packets compared with what was sent',
      checked.reduce((sum, { packets }) => sum + packets, 0),
      '',
    )
    report(
      'packets lost or altered',
      checked.reduce((sum, { faults }) => sum + faults, 0),
      '',
      { atMost: 0 },
    )
    report('shortest recording, by its packets', Math.min(...checked.map(({ packets }) => packets)) / sentEach, 's', {
      atLeast: minutes * 60 - 1,
    })
    report('guide days collected', (await ask('guide.changes', { since: null })).days.length, '')
    report(
      'exports finished meanwhile, one always running',
      topics.exports.filter(({ state }) => state === 'done').length,
      '',
    )
    report('event-loop delay, 99th percentile', delay.percentile(99) / 1e6, 'ms', { atMost: 50 })
    report('event-loop delay, longest', delay.max / 1e6, 'ms')
    report('engine’s share of one core', (user + system) / (minutes * 600_000), '%')
    report('memory in the second fifth of the run, median', median(memory.slice(fifth, 2 * fifth)), 'MB')
    report('memory in the last fifth, median', median(memory.slice(-fifth)), 'MB')
  } finally {
    sender.kill()
    await engine.close()
  }
}
