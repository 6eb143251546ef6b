import { link, mkdir, open, readdir, rename, rm, stat, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { HOUR } from '@shared/time'
import { errorCode, writeError } from '../storage/file-error'

const NAME = /^\.nownext-export-[\w-]+\.part$/
/** An export that has written nothing for this long has crashed. */
const ABANDONED_AFTER = HOUR

/** A hidden folder beside an export's destination, in which its files are made until they are whole. */
export class WorkFolder {
  readonly path: string

  constructor(
    private readonly destination: string,
    id: string,
  ) {
    this.path = join(dirname(destination), `.nownext-export-${id}.part`)
  }

  /** Also clears away what crashed exports left there. */
  async make(): Promise<void> {
    await removeAbandoned(dirname(this.path))
    await this.remove()
    await this.writing(mkdir(this.path))
  }

  async write(name: string, text: string): Promise<string> {
    await this.writing(writeFile(join(this.path, name), text))
    return name
  }

  /** The user may delete the recording as soon as the export is done, so it has to survive a power cut from then on. */
  async flush(name: string): Promise<void> {
    const file = await this.writing(open(join(this.path, name), 'r+'))
    await this.writing(file.sync().finally(() => file.close()))
  }

  async deliver(name: string, path: string, replace: boolean): Promise<void> {
    const made = join(this.path, name)
    try {
      await (replace ? rename(made, path) : renameIfFree(made, path))
    } catch (error) {
      throw writeError(path, error)
    }
  }

  remove(): Promise<void> {
    return this.writing(rm(this.path, { recursive: true, force: true, maxRetries: 3 }))
  }

  private writing<Result>(work: Promise<Result>): Promise<Result> {
    return work.catch((error: unknown) => Promise.reject(writeError(this.destination, error)))
  }
}

async function renameIfFree(from: string, to: string): Promise<void> {
  try {
    await link(from, to)
  } catch (error) {
    if (errorCode(error) === 'EEXIST') throw error
    // FAT and many network shares have no links. The name is claimed first, because renaming replaces what is there.
    await writeFile(to, '', { flag: 'wx' })
    await rename(from, to)
  }
}

async function removeAbandoned(parent: string): Promise<void> {
  const names = await readdir(parent).catch(() => [])
  for (const folder of names.filter((name) => NAME.test(name)).map((name) => join(parent, name))) {
    try {
      const files = await Promise.all(['.', ...(await readdir(folder))].map((name) => stat(join(folder, name))))
      if (files.every(({ mtimeMs }) => Date.now() - mtimeMs > ABANDONED_AFTER)) await rm(folder, { recursive: true })
    } catch {
      // Its export has just ended, or it is another user's.
    }
  }
}
