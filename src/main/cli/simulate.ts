import { once } from 'node:events'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { formatMessage, message } from '@shared/messages'
import type { Command } from 'commander'
import { findFfmpeg } from '../media/find-ffmpeg'
import { startDemo } from '../simulator/demo'
import { formatPids, formatTuningQuery } from '../sources/satip/query'
import { parsePort } from './arguments'
import { interruptSignal } from './interrupt'

const tell = (...words: Parameters<typeof message>): void => console.error(formatMessage(message(...words)))

async function broadcastUntil(interrupted: Promise<unknown>, folder: string, port: number | undefined): Promise<void> {
  const ffmpeg = await findFfmpeg(null)
  if (ffmpeg === null) tell('demo.noFfmpeg')
  const demo = await startDemo({ folder, ffmpeg, port, onFailure: (cause) => tell('demo.ffmpegFailed', { cause }) })
  for (const tuning of demo.multiplexes) {
    console.log(`satip://${demo.host}:${demo.port}/?${formatTuningQuery(tuning)}&${formatPids('all')}`)
  }
  tell('demo.running', { tuners: demo.tunerCount })
  await interrupted
  await demo.close()
}

export function addSimulateCommand(program: Command): void {
  program
    .command('simulate')
    .description('run the demo tuners on loopback, and print the address of each multiplex')
    .option('--port <number>', 'the RTSP port (default: a free one)', parsePort)
    .option('--data <folder>', 'keep clips and the time of the first start here (default: a temporary folder)')
    .action(async ({ port, data }: { port?: number; data?: string }) => {
      const interrupted = once(interruptSignal(), 'abort')
      const folder = data ?? (await mkdtemp(join(tmpdir(), 'nownext-demo-')))
      try {
        await broadcastUntil(interrupted, folder, port)
      } finally {
        if (data === undefined) await rm(folder, { recursive: true, force: true })
      }
    })
}
