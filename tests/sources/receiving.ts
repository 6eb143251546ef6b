import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { onTestFinished } from 'vitest'
import { Multiplex } from '@main/si/multiplex'
import type { Quirk } from '@main/simulator/quirks'
import { startSimulator, type SimulatorOptions } from '@main/simulator/simulator'
import type { PidList, Source } from '@main/sources/source'
import type { UserError } from '@shared/messages'
import type { Tuning } from '@shared/tuning'
import { scratchFolder } from '../support/scratch'

export const at = (megahertz: number) => ({ system: 'dvbt', frequency: megahertz * 1e6, bandwidth: 8e6 }) as const

/** What a mock sends for `pids=all`. */
const EVERY_PID = Array.from({ length: 60 }, (_, index) => index)

export function packetsOf(pids: PidList) {
  return Buffer.concat(
    (pids === 'all' ? EVERY_PID : pids).map((pid) =>
      Buffer.alloc(188, 0xff).fill(Buffer.of(0x47, pid >> 8, pid & 255, 0x10), 0, 4),
    ),
  )
}

export async function receive(
  source: Source,
  pids: PidList,
  abort = new AbortController().signal,
  tuning: Tuning = at(754),
) {
  const chunks: Buffer[] = []
  const losses: UserError[] = []
  const sink = {
    data: (chunk: Uint8Array) => chunks.push(Buffer.from(chunk)),
    lost: (cause: UserError) => losses.push(cause),
  }
  const tuner = await source.tune({ tuning, pids, sink, abort })
  onTestFinished(() => tuner.close())
  const bytes = () => Buffer.concat(chunks)
  const has = (pid: number) => bytes().includes(packetsOf([pid]))
  return { tuner, chunks, losses, bytes, has }
}

export const tuneTo = (source: Source, tuning: Tuning, pids: PidList = 'all') =>
  receive(source, pids, undefined, tuning)

export function decode(bytes: Uint8Array) {
  const multiplex = new Multiplex()
  multiplex.framer.push(bytes)
  multiplex.framer.end()
  return multiplex
}

export function pidsIn(bytes: Buffer) {
  return new Set(Array.from({ length: bytes.length / 188 }, (_, index) => bytes.readUInt16BE(index * 188 + 1) & 0x1fff))
}

export async function simulatorWith(quirks: Quirk[] = [], options: Partial<SimulatorOptions> = {}) {
  const simulator = await startSimulator({ folder: scratchFolder(), ffmpeg: null, quirks, ...options })
  onTestFinished(() => simulator.close())
  return simulator
}

/** Resolves to its `host:port`. */
export async function webServer(answer: RequestListener) {
  const server = createServer(answer)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close().closeAllConnections())
  return `127.0.0.1:${(server.address() as AddressInfo).port}`
}
