import { randomUUID } from 'node:crypto'
import { readdir, rename, rm, rmdir } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { DAY } from '@shared/time'
import { errorCode, writeError } from '../storage/file-error'
import { exists, makeFolder } from '../storage/folders'
import { numberedPath } from '../storage/numbered-path'
import { sidecarPath } from './sidecar'

const TRASH_FOLDER = '.nownext-deleted'

async function moveRecording(from: string, to: string): Promise<void> {
  await makeFolder(dirname(to))
  for (const name of [(path: string): string => path, sidecarPath]) {
    await rename(name(from), name(to)).catch((error: unknown) => {
      if (errorCode(error) !== 'ENOENT') throw writeError(from, error)
    })
  }
}

/** Moves a recording aside within its recordings folder, and returns the way back. */
export async function moveToTrash(path: string, folder: string): Promise<() => Promise<void>> {
  const aside = join(folder, TRASH_FOLDER, `${Date.now()}-${randomUUID()}`, basename(path))
  await moveRecording(path, aside)
  return async () => {
    let target = path
    for (let number = 2; (await exists(target)) || (await exists(sidecarPath(target))); number++) {
      target = numberedPath(path, number)
    }
    await moveRecording(aside, target)
    await rmdir(dirname(aside)).catch(() => undefined)
  }
}

/** Removes for good what was deleted at least so long ago. */
export async function emptyTrash(folder: string, age = DAY): Promise<void> {
  const trash = join(folder, TRASH_FOLDER)
  for (const name of await readdir(trash).catch(() => [])) {
    if (parseInt(name) <= Date.now() - age) await rm(join(trash, name), { recursive: true }).catch(() => undefined)
  }
  await rmdir(trash).catch(() => undefined)
}
