import { readFile } from 'node:fs/promises'
import { UserError } from '@shared/messages'
import iconv from 'iconv-lite'
import writeFileAtomic from 'write-file-atomic'
import type { z } from 'zod'
import { errorCode, readError, writeError } from './file-error'

export interface JsonFormat<Value> {
  version: number
  schema: z.ZodType<Value>
}

export type JsonReading<Value> = { state: 'read'; value: Value } | { state: 'missing' } | { state: 'damaged' }

/** An editor may have saved the file with a byte-order mark, or as UTF-16. */
function parse(bytes: Buffer): unknown {
  const wide = bytes[0] === 0xff || bytes[0] === 0xfe || bytes[0] === 0 || bytes[1] === 0
  try {
    return JSON.parse(iconv.decode(bytes, wide ? 'utf-16' : 'utf-8'))
  } catch {
    return null
  }
}

/** Rejects if the file cannot be read, or is from a newer NowNext. */
export async function readVersionedJson<Value>(path: string, format: JsonFormat<Value>): Promise<JsonReading<Value>> {
  let content: unknown
  try {
    content = parse(await readFile(path))
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return { state: 'missing' }
    throw readError(path, error)
  }
  const version = (content as { version?: unknown } | null)?.version
  if (typeof version !== 'number') return { state: 'damaged' }
  if (version > format.version) throw new UserError('storage.newer', { path, version, known: format.version })
  const parsed = format.schema.safeParse(content)
  return parsed.success ? { state: 'read', value: parsed.data } : { state: 'damaged' }
}

export async function writeVersionedJson(path: string, version: number, value: object, mode?: number): Promise<void> {
  try {
    await writeFileAtomic(path, JSON.stringify({ version, ...value }, null, 2) + '\n', { mode })
  } catch (error) {
    throw writeError(path, error)
  }
}
