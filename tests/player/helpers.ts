import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ParentalLock } from '@main/engine/player/parental-lock'
import { Session } from '@main/engine/player/session'
import { describeFfmpeg } from '@main/media/player/converter'
import { FileTape } from '@main/media/player/file-tape'
import type { Delivery } from '@shared/player'
import type { Span } from '@shared/time'
import { onTestFinished } from 'vitest'
import { oldFfmpeg } from '../media/export-helpers'
import { scratchFolder } from '../support/scratch'

export function saved(bytes: Uint8Array, name = 'in.ts') {
  const path = join(scratchFolder(), name)
  writeFileSync(path, bytes)
  return path
}

export interface Options {
  serviceId?: number
  ffmpeg?: string
  gaps?: Span[]
  lock?: ParentalLock
  taste?: object
}

export async function openFile(path: string, { serviceId, ffmpeg = oldFfmpeg, gaps = [], lock, taste }: Options = {}) {
  const tape = (await FileTape.open(path, serviceId ?? null, { size: 0, duration: 0, gaps, growing: false }))!
  const showing = { tape, path, isLive: false, valid: true, minimumAge: (age) => age ?? null, problem: () => null }
  const session = new Session(showing as never, {
    ffmpeg: await describeFfmpeg(ffmpeg),
    lock: lock ?? (await ParentalLock.open(scratchFolder(), () => {})),
    taste: { languages: [], subtitles: 'off', audioDescription: false, ...taste },
  })
  onTestFinished(() => session.stop().then(() => tape.close()))
  return session
}

export const ORDER = { position: 0, audioId: null, secondChannel: false, mayCopy: true }

/** All that a session delivers from a position on, with each run saved as a file. */
export async function playAll(session: Session, order = {}, mostRuns = Infinity) {
  const deliveries: Delivery[] = []
  session.play(1, { ...ORDER, ...order })
  const runsBegun = () => deliveries.flatMap(({ pieces }) => pieces).filter(({ kind }) => kind === 'run').length
  while (!deliveries.at(-1)?.status.finished && runsBegun() <= mostRuns) deliveries.push(await session.read(1, true))
  const runs = []
  for (const piece of deliveries.flatMap(({ pieces }) => pieces)) {
    if (piece.kind === 'run') runs.push({ ...piece, parts: [] as Buffer[] })
    else runs.at(-1)!.parts.push(Buffer.from(piece.base64, 'base64'))
  }
  return {
    runs: runs.map(({ parts, ...run }) => ({ ...run, path: saved(Buffer.concat(parts), 'run.mp4') })),
    screens: deliveries.flatMap(({ screens }) => screens),
    status: deliveries.at(-1)!.status,
  }
}

export type Run = Awaited<ReturnType<typeof playAll>>['runs'][number]

/** A run's streams as ffprobe sees them, with where each begins and ends as positions. */
export function streamsOf(ffprobe: string, { path, offset }: Run) {
  const args = ['-v', 'quiet', '-show_streams', '-show_entries', 'packet=stream_index,pts_time', '-of', 'json', path]
  const { streams, packets } = JSON.parse(execFileSync(ffprobe, args, { encoding: 'utf8' }))
  const [video, audio] = ['video', 'audio'].map((type) => {
    const stream = streams.find(({ codec_type }) => codec_type === type)
    const times = packets
      .filter((packet) => packet.stream_index === stream?.index)
      .map((packet) => +packet.pts_time + offset)
    return stream && { ...stream, from: Math.min(...times), to: Math.max(...times), frames: times.length }
  })
  return { video, audio }
}

/** Calls back with each packet of a PID, which it may change. */
export function eachPacket(stream: Buffer, pid: number, change: (packet: Buffer) => void) {
  for (let at = 0; at < stream.length; at += 188) {
    if ((stream.readUInt16BE(at + 1) & 0x1fff) === pid) change(stream.subarray(at, at + 188))
  }
  return stream
}
