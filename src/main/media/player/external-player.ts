import { spawn, type ChildProcess } from 'node:child_process'
import { once } from 'node:events'
import { access, constants } from 'node:fs/promises'
import { basename, delimiter, isAbsolute, join, resolve } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { UserError } from '@shared/messages'
import { ServiceFilter } from '../../recording/service-filter'
import { Multiplex } from '../../si/multiplex'
import { followTape } from './follow-tape'
import type { Tape } from './tape'

function usualPlaces(): string[] {
  const folders = (process.env.PATH ?? '').split(delimiter).filter((folder) => isAbsolute(folder))
  const extension = process.platform === 'win32' ? '.exe' : ''
  const onPath = ['mpv', 'vlc'].flatMap((name) => folders.map((folder) => join(folder, name + extension)))
  const installed: Partial<Record<NodeJS.Platform, string[]>> = {
    darwin: ['/opt/homebrew/bin/mpv', '/usr/local/bin/mpv', '/Applications/VLC.app/Contents/MacOS/VLC'],
    win32: [join(process.env.ProgramFiles ?? 'C:\\Program Files', 'VideoLAN', 'VLC', 'vlc.exe')],
  }
  return [...onPath, ...(installed[process.platform] ?? [])]
}

export async function findExternalPlayer(setting: string | null): Promise<string> {
  if (setting) return setting
  for (const path of usualPlaces()) {
    if (
      await access(path, constants.X_OK).then(
        () => true,
        () => false,
      )
    )
      return path
  }
  throw new UserError('player.noExternalPlayer')
}

/** A program that is neither of the two gets the file alone. A path is absolute, so it never reads as an option. */
function argumentsFor(program: string, path: string | null, position: number): string[] {
  const name = basename(program).toLowerCase()
  const input = path === null ? '-' : resolve(path)
  const start = path === null ? 0 : Math.floor(position)
  if (name.includes('mpv')) return ['--force-window=yes', `--start=+${start}`, input]
  return name.includes('vlc') ? [`--start-time=${start}`, input] : [input]
}

async function launch(program: string, path: string | null, position: number): Promise<ChildProcess> {
  try {
    const stdin = path === null ? 'pipe' : 'ignore'
    const child = spawn(program, argumentsFor(program, path, position), {
      stdio: [stdin, 'ignore', 'ignore'],
      detached: true,
    })
    await once(child, 'spawn')
    child.unref()
    return child
  } catch (error) {
    throw new UserError('player.externalFailed', { path: program, cause: (error as Error).message })
  }
}

export async function openFileExternally(program: string, path: string, position: number): Promise<void> {
  await launch(program, path, position)
}

/** The service alone, since a capture holds a whole multiplex. */
async function* serviceStream(tape: Tape, position: number, signal: AbortSignal): AsyncGenerator<Uint8Array> {
  const multiplex = new Multiplex()
  const blocks: Uint8Array[] = []
  const filter = new ServiceFilter(multiplex, tape.serviceId, 0, ({ bytes }) => blocks.push(bytes.slice()))
  for await (const chunk of followTape(tape, position, signal)) {
    if (chunk instanceof Uint8Array) multiplex.framer.push(chunk)
    filter.tick(0)
    yield* blocks.splice(0)
  }
}

/** Feeds the tape to the player's standard input. `ended` settles when the player, the tape or the signal ends it. */
export async function streamExternally(
  program: string,
  tape: Tape,
  position: number,
  signal: AbortSignal,
): Promise<{ ended: Promise<void> }> {
  const child = await launch(program, null, 0)
  const stop = new AbortController()
  child.on('exit', () => stop.abort())
  signal.addEventListener('abort', () => stop.abort(), { signal: stop.signal })
  const feeding = pipeline(serviceStream(tape, position, stop.signal), child.stdin!, { signal: stop.signal })
  return { ended: feeding.catch(() => undefined) }
}
