import { randomUUID } from 'node:crypto'
import { open, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { UserError } from '@shared/messages'
import { readError, writeError } from '../storage/file-error'
import { convert, type Conversion } from './convert'

export interface Destination {
  path: string
  /** Whether a file that is there may be replaced. The recording itself never is. */
  replace: boolean
}

/** The file appears whole under its name, or not at all. */
export async function exportFile(conversion: Conversion, { path, replace }: Destination): Promise<void> {
  const writing = (error: unknown): never => {
    throw writeError(path, error)
  }
  await checkDestination(conversion.source, path)
  const partial = join(dirname(path), `.nownext-export-${randomUUID()}.part`)
  await writeFile(partial, '').catch(writing)
  try {
    await convert(conversion, partial)
    await flush(partial).catch(writing)
    conversion.signal.throwIfAborted()
    // Claims the name first, because renaming replaces what is there.
    if (!replace) await writeFile(path, '', { flag: 'wx' }).catch(writing)
    await rename(partial, path).catch(writing)
  } finally {
    await rm(partial, { force: true })
  }
}

async function checkDestination(source: string, path: string): Promise<void> {
  const original = await stat(source, { bigint: true }).catch((error: unknown) => {
    throw readError(source, error)
  })
  const existing = await stat(path, { bigint: true }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw writeError(path, error)
  })
  if (existing?.dev === original.dev && existing.ino === original.ino) throw new UserError('export.sameFile', { path })
  if (existing?.isDirectory()) throw new UserError('file.cannotWrite', { path, cause: { key: 'file.isFolder' } })
}

/** The user may delete the recording as soon as the export is done, so it has to survive a power cut from then on. */
async function flush(path: string): Promise<void> {
  const file = await open(path, 'r+')
  await file.sync().finally(() => file.close())
}
