import { readFileSync, statSync } from 'node:fs'
import { dirname, join, relative, resolve } from 'node:path'
import { expect, it } from 'vitest'

const source = resolve(import.meta.dirname, '../../src')
const RUNTIME_IMPORT = /^(?:import|export) (?!type )[^'=]*?from '([^']+)'/gm

function fileFor(specifier: string, importer: string): string | undefined {
  const base = specifier.startsWith('.')
    ? join(dirname(importer), specifier)
    : specifier.replace('@shared', join(source, 'shared'))
  return [base, `${base}.ts`, join(base, 'index.ts')].find((path) =>
    statSync(path, { throwIfNoEntry: false })?.isFile(),
  )
}

/** Each chain of imports, other than of types, that leads from the entry to the library. */
function chainsTo(library: string, entry: string): string[] {
  const chains = new Map([[join(source, entry), entry]])
  const found: string[] = []
  for (const [file, chain] of chains) {
    for (const [, specifier] of readFileSync(file, 'utf8').matchAll(RUNTIME_IMPORT)) {
      if (specifier === library) found.push(chain)
      const next = fileFor(specifier!, file)
      if (next && !chains.has(next)) chains.set(next, `${chain} > ${relative(source, next)}`)
    }
  }
  return found
}

it('keeps zod out of the page', () => {
  expect(chainsTo('zod', 'shared/contract/index.ts')).not.toEqual([])
  expect(chainsTo('zod', 'renderer/main.ts')).toEqual([])
})
