import { randomUUID } from 'node:crypto'
import { access, mkdir, rm, statfs, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { UserError } from '@shared/messages'
import { errorCode, writeError } from './file-error'

export function exists(path: string): Promise<boolean> {
  return access(path).then(
    () => true,
    () => false,
  )
}

export async function makeFolder(folder: string): Promise<void> {
  try {
    await mkdir(folder, { recursive: true })
  } catch (error) {
    throw errorCode(error) === 'EEXIST' ? new UserError('file.inTheWay', { path: folder }) : writeError(folder, error)
  }
}

/** Makes the folder if need be, and proves by trying that a file can be written in it. */
export async function requireWritableFolder(folder: string): Promise<void> {
  await makeFolder(folder)
  const probe = join(folder, `.nownext-${randomUUID()}`)
  try {
    await writeFile(probe, 'NowNext')
  } catch (error) {
    throw writeError(folder, error)
  } finally {
    await rm(probe, { force: true }).catch(() => undefined)
  }
}

/** Bytes free where the folder is, or would be made; null if the system does not say. */
export async function freeSpace(folder: string): Promise<number | null> {
  try {
    const { bavail, bsize } = await statfs(folder)
    return bavail * bsize
  } catch (error) {
    return errorCode(error) === 'ENOENT' && dirname(folder) !== folder ? freeSpace(dirname(folder)) : null
  }
}
