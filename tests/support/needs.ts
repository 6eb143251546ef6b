import { existsSync } from 'node:fs'
import { delimiter, join, resolve } from 'node:path'
import type { TestContext } from 'vitest'

const captures = resolve(import.meta.dirname, '../../../shared/captures')

/** The path of a real broadcast capture. Skips the test where the captures are absent. */
export function needCapture({ skip }: Pick<TestContext, 'skip'>, name: string): string {
  skip(!existsSync(captures), 'needs the broadcast captures: put them in ../shared/captures')
  return join(captures, name)
}

export function findOnPath(program: string): string | undefined {
  const file = process.platform === 'win32' ? `${program}.exe` : program
  return (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, file))
    .find((path) => existsSync(path))
}

/** The path of an outside tool. Skips the test where it is not installed. */
export function needTool({ skip }: Pick<TestContext, 'skip'>, program: string, debianPackage = program): string {
  const path = findOnPath(program)
  skip(!path, `needs ${program} on PATH: install it (Debian: apt-get install ${debianPackage})`)
  return path!
}
