import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Broadcast } from '@main/simulator/broadcast'
import { Studio } from '@main/simulator/media/studio'
import { DemoBroadcast } from '@main/simulator/playout/demo-broadcast'
import type { Span } from '@shared/time'
import type { Tuning } from '@shared/tuning'
import { onTestFinished } from 'vitest'
import { scratchFolder } from '../../support/scratch'

/** The PAT, and the PMT, picture and sound of channel 1. */
export const CHANNEL_ONE_PIDS = [0, 100, 101, 102]

/** The demo's broadcast without its server, on any clock. */
export function demoBroadcast(epoch: number, ffmpeg: string | null = null, folder = scratchFolder()) {
  const failures: string[] = []
  const studio = new Studio({ folder, ffmpeg, onFailure: (cause) => failures.push(cause) })
  onTestFinished(() => studio.close())
  return { studio, failures, broadcast: new DemoBroadcast(epoch, studio) }
}

/** Tunes once. Each call then gives, at full speed, what is broadcast in a span. */
export function tuneIn(broadcast: Broadcast, tuning: Tuning, pids: number[] | 'all') {
  const reception = broadcast.tune(tuning)!
  return ({ from, to }: Span) => {
    const buffers: Uint8Array[] = []
    for (let now = from; now < to; now += 40) {
      buffers.push(...reception.read(now, (pid) => pids === 'all' || pids.includes(pid)))
    }
    return Buffer.concat(buffers)
  }
}

export function saveStream(...parts: Uint8Array[]) {
  const file = join(scratchFolder(), 'stream.ts')
  writeFileSync(file, Buffer.concat(parts))
  return file
}

/** Makes the demo in this folder behave as if it had first started at `epoch`, a whole second. */
export function setEpoch(folder: string, epoch: number) {
  writeFileSync(join(folder, 'epoch.json'), JSON.stringify({ version: 1, epoch: new Date(epoch) }))
}
