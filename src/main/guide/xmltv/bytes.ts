import { open } from 'node:fs/promises'
import { pipeline, Readable } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { UserError } from '@shared/messages'
import { SECOND } from '@shared/time'
import { peek } from '../../sources/file/peek'
import { errorCode, readError } from '../../storage/file-error'

/** Of the file, and of what it unpacks to. The largest public guides are under half of this. */
export const LARGEST_XMLTV = 1024 * 1024 * 1024
const SERVER_PATIENCE = 60 * SECOND
const GZIP_MAGIC = [0x1f, 0x8b]

type Chunks = AsyncIterable<Uint8Array>

/** An address may hold a password or a key, which must stay out of messages. */
export function nameOf(location: string): string {
  if (!isUrl(location)) return location
  return location.replace(/\/\/[^/]*@/, '//').replace(/[?#].*/s, '')
}

function isUrl(location: string): boolean {
  return /^https?:\/\//i.test(location)
}

function refuseIfLarge(size: number, name: string): void {
  if (size > LARGEST_XMLTV) throw new UserError('xmltv.tooLarge', { name, limit: LARGEST_XMLTV / 2 ** 20 })
}

async function* fileChunks(path: string): Chunks {
  const file = await open(path)
  try {
    refuseIfLarge((await file.stat()).size, path)
    yield* file.createReadStream({ autoClose: false })
  } finally {
    await file.close()
  }
}

async function* urlChunks(address: string, abort: AbortSignal): Chunks {
  const name = nameOf(address)
  const controller = new AbortController()
  const stop = (): void => controller.abort()
  const watchdog = setTimeout(() => controller.abort(new UserError('xmltv.silent', { name })), SERVER_PATIENCE)
  abort.addEventListener('abort', stop)
  try {
    const url = new URL(address)
    const login = Buffer.from(decodeURIComponent(`${url.username}:${url.password}`)).toString('base64')
    const headers = url.username ? { authorization: `Basic ${login}` } : undefined
    url.username = url.password = ''
    const response = await fetch(url, { headers, signal: controller.signal })
    if (!response.ok) throw new UserError('xmltv.refused', { name, status: response.status })
    refuseIfLarge(Number(response.headers.get('content-length')), name)
    for await (const chunk of (response.body ?? []) as Chunks) {
      watchdog.refresh()
      yield chunk
    }
  } catch (error) {
    if (error instanceof UserError) throw error
    if (controller.signal.reason instanceof UserError) throw controller.signal.reason
    const cause = error instanceof Error ? (errorCode(error.cause) ?? error.message) : String(error)
    throw new UserError('xmltv.unreachable', { name, cause })
  } finally {
    clearTimeout(watchdog)
    abort.removeEventListener('abort', stop)
    stop()
  }
}

/** The bytes of a file or an http(s) address, unpacked if they are gzip, which is told by content. */
export async function* xmltvBytes(location: string, abort: AbortSignal): Chunks {
  const name = nameOf(location)
  try {
    const { head, all } = await peek(isUrl(location) ? urlChunks(location, abort) : fileChunks(location), 2)
    const packed = GZIP_MAGIC.every((byte, index) => head[index] === byte)
    const chunks: Chunks = packed ? pipeline(Readable.from(all), createGunzip(), () => undefined) : all
    let size = 0
    for await (const chunk of chunks) {
      abort.throwIfAborted()
      refuseIfLarge((size += chunk.length), name)
      yield chunk
    }
  } catch (error) {
    throw errorCode(error)?.toString().startsWith('Z_')
      ? new UserError('xmltv.badGzip', { name })
      : readError(name, error)
  }
}
