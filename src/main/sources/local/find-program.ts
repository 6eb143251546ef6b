import { constants } from 'node:fs'
import { access } from 'node:fs/promises'
import { basename, delimiter, join } from 'node:path'
import { UserError } from '@shared/messages'

/** Checks that a program could be started, without starting it. */
export async function expectProgram(program: string): Promise<void> {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean)
  const paths = basename(program) === program ? folders.map((folder) => join(folder, program)) : [program]
  const candidates = process.platform === 'win32' ? paths.flatMap((path) => [path, `${path}.exe`]) : paths
  const anyAllows = async (mode: number): Promise<boolean> => {
    const results = await Promise.allSettled(candidates.map((path) => access(path, mode)))
    return results.some(({ status }) => status === 'fulfilled')
  }
  if (await anyAllows(constants.X_OK)) return
  throw new UserError((await anyAllows(constants.F_OK)) ? 'source.programForbidden' : 'source.programMissing', {
    program,
  })
}
