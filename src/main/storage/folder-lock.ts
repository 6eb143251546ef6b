import { createHash } from 'node:crypto'
import { realpath, rm } from 'node:fs/promises'
import { connect, createServer, type Server } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { UserError } from '@shared/messages'
import { errorCode, writeError } from './file-error'

/** The shortest limit on a socket's path, which is that of macOS. */
const LONGEST_SOCKET_PATH = 103

function socketPaths(folder: string): string[] {
  const name = `nownext-${createHash('sha256').update(folder).digest('hex').slice(0, 24)}`
  if (process.platform === 'win32') return [`\\\\.\\pipe\\${name}`]
  // The second serves a folder whose path is too long, or whose file system has no sockets.
  const paths = [join(folder, 'engine.lock'), join(tmpdir(), `${name}.lock`)]
  return paths.filter((path) => Buffer.byteLength(path) <= LONGEST_SOCKET_PATH)
}

function listen(path: string): Promise<Server> {
  return new Promise((resolve, reject) => {
    const server = createServer((socket) => socket.destroy())
    server.once('error', reject).listen(path, () => resolve(server.unref()))
  })
}

function isAnswered(path: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(path, () => {
      socket.destroy()
      resolve(true)
    })
    socket.on('error', (error) => resolve(errorCode(error) === 'EACCES'))
  })
}

async function claim(path: string, folder: string): Promise<Server> {
  try {
    return await listen(path)
  } catch (error) {
    if (errorCode(error) !== 'EADDRINUSE') throw error
    if (await isAnswered(path)) throw new UserError('storage.inUse', { folder })
    await rm(path, { force: true })
    return listen(path)
  }
}

/**
 * Keeps other engines out of a data folder, and returns the release. The lock is a listening socket: it dies with its
 * process, so a restart after a crash need not wait for it to go stale.
 */
export async function lockFolder(folder: string): Promise<() => Promise<void>> {
  let failure: unknown
  for (const path of socketPaths(await realpath(folder))) {
    try {
      const server = await claim(path, folder)
      return () => new Promise((resolve) => server.close(() => resolve()))
    } catch (error) {
      if (error instanceof UserError) throw error
      failure = error
    }
  }
  throw writeError(folder, failure)
}
