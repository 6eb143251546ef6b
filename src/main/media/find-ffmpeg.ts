import { execFile } from 'node:child_process'
import { access, chmod, constants } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { delimiter, isAbsolute, join } from 'node:path'
import { promisify } from 'node:util'
import { SECOND } from '@shared/time'
import { exists } from '../storage/folders'

const PROGRAM = process.platform === 'win32' ? 'ffmpeg.exe' : 'ffmpeg'
/** An app that the Finder starts does not get the shell's PATH, where Homebrew and MacPorts add these. */
const MAC_FOLDERS = ['/opt/homebrew/bin', '/usr/local/bin', '/opt/local/bin']

/** The first ffmpeg that runs: the user's choice, ffmpeg-static, the one on PATH, then a development install's. */
export async function findFfmpeg(setting: string | null): Promise<string | null> {
  for await (const candidate of candidates(setting)) {
    if (candidate !== null && (await runs(candidate))) return candidate
  }
  return null
}

async function* candidates(setting: string | null): AsyncGenerator<string | null> {
  yield setting
  yield await fromPackage<string | null>('ffmpeg-static', (path) => path)
  const folders = [...(process.env.PATH ?? '').split(delimiter), ...(process.platform === 'darwin' ? MAC_FOLDERS : [])]
  for (const path of folders.filter((folder) => isAbsolute(folder)).map((folder) => join(folder, PROGRAM))) {
    // Even a start that fails holds the thread, and a run of them can overflow a tuner's receive buffer.
    if (await exists(path)) yield path
  }
  yield await fromPackage<{ path: string }>('@ffmpeg-installer/ffmpeg', ({ path }) => path)
}

async function fromPackage<Exports>(name: string, pathOf: (exports: Exports) => string | null): Promise<string | null> {
  try {
    // A program inside Electron's archive cannot be run; the packager puts a copy beside the archive.
    const path = pathOf(createRequire(import.meta.url)(name) as Exports)?.replace(/app\.asar(?=[\\/])/, '$&.unpacked')
    if (!path) return null
    // The package's install script sets this bit, and npm may have been told to run no scripts.
    await access(path, constants.X_OK).catch(() => chmod(path, 0o755))
    return path
  } catch {
    return null
  }
}

async function runs(path: string): Promise<boolean> {
  try {
    const { stdout } = await promisify(execFile)(path, ['-version'], { timeout: 30 * SECOND, windowsHide: true })
    return stdout.startsWith('ffmpeg version')
  } catch {
    return false
  }
}
