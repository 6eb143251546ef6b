import { execSync } from 'node:child_process'
import { appendFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { findFfmpeg } from '@main/media/find-ffmpeg'
import { COMMAND_LINE, median, report, timeProcess } from './measure'
import { generatedMultiplex } from './traffic'

const CAPTURE = resolve('../shared/captures/streams/astra-two-services.ts')
const SERVICE = 8810
const ARIBTS = '@chinachu/aribts@1.3.5-mirakurun.18'
const RUNS = 5

function repeat(path: string, piece: Uint8Array, size: number): void {
  writeFileSync(path, '')
  for (let written = 0; written < size; written += piece.length) appendFileSync(path, piece)
}

export async function benchSpeed(folder: string): Promise<void> {
  const ffmpeg = await findFfmpeg(null)
  if (!ffmpeg) throw new Error('This benchmark needs ffmpeg.')
  const [input, output] = [join(folder, 'input.ts'), join(folder, 'output.ts')]
  const real = existsSync(CAPTURE)
  console.log(
    `1 GB of ${real ? 'the Astra capture' : 'a generated multiplex'}, repeated; medians of ${RUNS} runs in turn`,
  )
  const piece = real ? readFileSync(CAPTURE) : generatedMultiplex(ffmpeg, SERVICE)
  repeat(input, piece, 1e9)

  // It has a native part, so it is installed for this run and not with the project.
  execSync(`npm install --silent --no-save --prefix . ${ARIBTS}`, { cwd: folder })

  const node = process.execPath
  const commands = {
    'bare loop': [node, 'bench/peers/bare-loop.mjs', input],
    'nownext guide': [node, COMMAND_LINE, 'guide', input],
    aribts: [node, 'bench/peers/aribts.mjs', input, folder],
    'nownext record': [node, COMMAND_LINE, 'record', input, '--service', `${SERVICE}`, '--out', output],
    ffmpeg: [ffmpeg, '-v', 'quiet', '-i', input, '-map', `0:p:${SERVICE}`, '-c', 'copy', output],
  }
  type Name = keyof typeof commands
  const run = (name: Name): ReturnType<typeof timeProcess> => {
    // Only just before it is written again: a virtual machine hands idle memory back, and is slow to get it anew.
    if (commands[name].includes(output)) for (const path of [output, `${output}.json`]) rmSync(path, { force: true })
    return timeProcess(commands[name][0]!, commands[name].slice(1))
  }
  const names = Object.keys(commands) as Name[]
  const rounds = Array.from({ length: RUNS }, () => new Map(names.map((name) => [name, run(name)])))
  const middle = (name: Name, figure: 'seconds' | 'megabytes' = 'seconds'): number =>
    median(rounds.map((round) => round.get(name)![figure]))

  for (const name of names) report(name, middle(name), 's')
  report('guide, as a multiple of the bare loop', middle('nownext guide') / middle('bare loop'), '×', { atMost: 2 })
  report('guide, times as fast as aribts', middle('aribts') / middle('nownext guide'), '×', { atLeast: 10 })
  report('record, times as fast as ffmpeg', middle('ffmpeg') / middle('nownext record'), '×', { atLeast: 2.5 })
  const ours: Name[] = ['nownext guide', 'nownext record']
  for (const name of ours) report(`${name}, peak memory at 1 GB`, middle(name, 'megabytes'), 'MB', { atMost: 150 })
  repeat(input, piece, 1e10)
  for (const name of ours) report(`${name}, peak memory at 10 GB (one run)`, run(name).megabytes, 'MB', { atMost: 150 })
}
