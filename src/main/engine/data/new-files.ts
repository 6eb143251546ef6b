import { mkdir, open, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { safeName } from '../../recording/file-name'
import { errorCode, writeError } from '../../storage/file-error'
import { numberedPath } from '../../storage/numbered-path'

/** Makes files and folders under names from a broadcast. It never opens, enters or follows anything that was there. */
export class NewFiles {
  private readonly lastNumbers = new Map<string, number>()

  /** Returns the path. A file that cannot be written whole is removed. */
  async file(folder: string, name: string, content: Iterable<Uint8Array> | AsyncIterable<Uint8Array>): Promise<string> {
    const [path, file] = await this.create(folder, name, (candidate) => open(candidate, 'wx'))
    try {
      await writeFile(file, content).finally(() => file.close())
      return path
    } catch (error) {
      await rm(path, { force: true })
      throw writeError(path, error)
    }
  }

  async folder(parent: string, name: string): Promise<string> {
    const [path] = await this.create(parent, name, (candidate) => mkdir(candidate))
    return path
  }

  private async create<Made>(
    folder: string,
    name: string,
    make: (path: string) => Promise<Made>,
  ): Promise<[string, Made]> {
    const first = join(folder, safeName(name) || 'unnamed')
    for (let number = (this.lastNumbers.get(first) ?? 0) + 1; ; number++) {
      const path = numberedPath(first, number)
      try {
        const made = await make(path)
        this.lastNumbers.set(first, number)
        return [path, made]
      } catch (error) {
        if (errorCode(error) !== 'EEXIST') throw writeError(path, error)
      }
    }
  }
}
