import { createReadStream } from 'node:fs'
import { buffer } from 'node:stream/consumers'
import { COUNTRIES } from '@shared/countries'
import { message, type Message } from '@shared/messages'
import { STANDARD_CHOICES, type StandardChoice } from '@shared/standard'
import { LARGEST_TABLE_FILE } from '@shared/text-settings'
import { InvalidArgumentError, Option, type Command } from 'commander'
import type { DecodingOptions } from '../si/multiplex'
import { parseCompressionTable, type CompressionTable } from '../si/text/compression-table'
import { resolveCharset } from '../si/text/dvb-text'
import { createTextPolicy } from '../si/text/text-policy'
import { readError } from '../storage/file-error'

export interface DecodingArguments {
  standard: StandardChoice
  charset?: string
  forceCharset?: string
  language?: string[]
  country?: string
  textTable?: string[]
}

function parseLanguages(text: string): string[] {
  const codes = text.split(',').map((code) => code.trim())
  if (codes.every((code) => /^[a-z]{2,3}([-_]\w+)?$/i.test(code))) return codes
  throw new InvalidArgumentError('Give ISO 639 codes, such as de,en or ger,eng.')
}

function parseCountry(text: string): string {
  const code = text.toUpperCase()
  const found = /^[A-Z]{3}$/.test(code) ? code : Object.keys(COUNTRIES).find((long) => COUNTRIES[long] === code)
  if (!found) throw new InvalidArgumentError('Give an ISO 3166 code of three letters, such as DEU.')
  return found
}

export function addDecodingOptions(command: Command): Command {
  return command
    .addOption(new Option('--standard <standard>').choices(STANDARD_CHOICES).default('auto'))
    .option('--charset <name>', 'the character set of text that names none')
    .option('--force-charset <name>', 'the character set of all text, whatever it names')
    .option('--language <codes>', 'the languages to prefer, the best first', parseLanguages)
    .option('--country <code>', 'the country whose age ratings to prefer', parseCountry)
    .option(
      '--text-table <file>',
      'a table for compressed text, such as freesat.t1; give it once for each table',
      (path: string, earlier: string[] = []) => [...earlier, path],
    )
}

/** Reads one byte more than a table may have, so that a huge file is refused at once. */
async function readTableFile(path: string): Promise<CompressionTable> {
  const read = buffer(createReadStream(path, { end: LARGEST_TABLE_FILE }))
  const bytes = await read.catch((error: unknown) => Promise.reject(readError(path, error)))
  return parseCompressionTable(bytes, path)
}

/** A file named like freesat.t2 is table 2; others are numbered in the order in which they are given. */
async function readTables(paths: string[]): Promise<Map<number, CompressionTable>> {
  const tables = new Map<number, CompressionTable>()
  for (const [index, path] of paths.entries()) {
    tables.set(Number(/\.t(\d)(\.\w+)?$/i.exec(path)?.[1] ?? index + 1), await readTableFile(path))
  }
  return tables
}

/** `missingTables` says, once the source has been read, what compressed text needed and did not get. */
export async function decodingFrom(
  given: DecodingArguments,
): Promise<{ decoding: DecodingOptions; missingTables: () => Message[] }> {
  const tables = await readTables(given.textTable ?? [])
  const missing = new Set<number>()
  const textPolicy = createTextPolicy({
    assume: given.charset === undefined ? undefined : resolveCharset(given.charset),
    force: given.forceCharset === undefined ? undefined : resolveCharset(given.forceCharset),
    languages: given.language,
    country: given.country,
    compressionTable(id) {
      if (!tables.has(id)) missing.add(id)
      return tables.get(id)
    },
  })
  return {
    decoding: { standard: given.standard, textPolicy },
    missingTables: () => [...missing].sort().map((id) => message('text.tableMissingOption', { id })),
  }
}
