import { join, resolve } from 'node:path'
import { message } from '@shared/messages'
import { InvalidArgumentError, type Command } from 'commander'
import { version } from '../../../package.json'
import { startEngine } from '../engine/engine'
import { loadAccessToken } from '../server/access-token'
import { defaultFolders } from '../server/folders'
import { isLoopback } from '../server/gate'
import { startServer } from '../server/server'
import { startDemo } from '../simulator/demo'
import { parsePort } from './arguments'
import { standardOutput, tell } from './output'

/** Fixed, because a browser keeps the guide under the page's origin. */
const DEFAULT_PORT = 8347

interface ServeOptions {
  host: string
  port: number
  allowHost?: string[]
  data: string
  recordings: string
}

/** An empty host, as from an unset shell variable, would listen on every interface. */
function notEmpty(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It cannot be empty.')
  return text
}

export function addServeCommand(program: Command): void {
  const folders = defaultFolders()
  program
    .command('serve')
    .description('run with no window, and offer the interface to a browser')
    .option('--host <address>', 'the address to listen on', notEmpty, '127.0.0.1')
    .option('--port <number>', 'the port to listen on; 0 takes a free one', parsePort, DEFAULT_PORT)
    .option('--allow-host <names...>', 'further names by which browsers reach this machine')
    .option('--data <folder>', 'where settings, bookings and the guide are kept', notEmpty, folders.data)
    .option('--recordings <folder>', 'the recordings folder that Settings start with', notEmpty, folders.recordings)
    .action(serve)
}

/** The listeners stay, because a terminal, npm and `npm start` may each pass on the same Ctrl-C. */
function stopRequested(): Promise<unknown> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, resolve)
  })
}

async function serve({ host, port, allowHost = [], data, recordings }: ServeOptions): Promise<void> {
  const interrupted = stopRequested()
  const dataFolder = resolve(data)
  const engine = await startEngine({
    dataFolder,
    defaultRecordingsFolder: resolve(recordings),
    version,
    desktop: null,
    startDemo,
  })
  try {
    const token = await loadAccessToken(dataFolder)
    const pageFolder = join(__dirname, '../renderer')
    const server = await startServer({ engine, host, port, allowedHosts: allowHost, token, pageFolder })
    tell(message('serve.started', { folder: dataFolder }))
    if (!isLoopback(host)) tell(message('serve.notLoopback'))
    standardOutput().write(`${server.address}\n`)
    await interrupted
    await server.close()
  } finally {
    await engine.close()
  }
}
