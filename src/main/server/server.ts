import { once } from 'node:events'
import { createServer, STATUS_CODES, type IncomingMessage, type RequestListener, type Server } from 'node:http'
import { isIPv6, type AddressInfo } from 'node:net'
import type { Bridge } from '@shared/contract'
import { DOWNLOAD_PATH } from '@shared/export-job'
import { formatMessage, UserError } from '@shared/messages'
import sirv from 'sirv'
import { WebSocketServer } from 'ws'
import { MAX_FRAME_BYTES, serveApi } from './api-socket'
import { sendExport } from './download'
import { Gate } from './gate'
import { PAGE_HEADERS } from './page-headers'
import { TOKEN_PAGE_STYLE, tokenPage } from './token-page'

export interface ServerOptions {
  engine: Bridge
  host: string
  port: number
  /** Further names by which browsers reach the server. */
  allowedHosts: string[]
  token: string
  /** The built interface. */
  pageFolder: string
}

export interface RunningServer {
  /** With the token. */
  address: string
  close(): Promise<void>
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { engine, host, token } = options
  const gate = new Gate(token, host, options.allowedHosts)
  const server = createServer(pageHandler(gate, options))
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_FRAME_BYTES })

  server.on('upgrade', (request, stream, head) => {
    const status = upgradeRefusal(gate, request)
    if (status === null) return sockets.handleUpgrade(request, stream, head, (socket) => serveApi(socket, engine))
    stream.on('error', () => stream.destroy())
    stream.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`, () => stream.destroy())
  })

  const port = await listen(server, host, options.port)
  return {
    address: `http://${nameForAddress(host)}:${port}/?token=${token}`,
    async close() {
      server.close()
      server.closeAllConnections()
      for (const socket of sockets.clients) socket.terminate()
      await once(server, 'close')
    },
  }
}

function pageHandler(gate: Gate, { engine, pageFolder }: ServerOptions): RequestListener {
  // In this mode sirv looks at the folder for each request, so a new build does not break a running server.
  const serveFile = sirv(pageFolder, { dev: true, etag: true })
  return (request, response) => {
    const answer = (status: number, type: string, body: string): void => {
      response.writeHead(status, { 'Content-Type': `${type}; charset=utf-8`, 'Cache-Control': 'no-store' }).end(body)
    }
    for (const [name, value] of Object.entries(PAGE_HEADERS)) response.setHeader(name, value)

    const refusal = gate.refusal(request)
    if (refusal) return answer(403, 'text/plain', formatMessage({ key: refusal }))

    const [path, query] = (request.url ?? '').split('?')
    const offered = new URLSearchParams(query).get('token')
    if (offered !== null && gate.accepts(offered)) {
      // The redirection takes the token out of the address bar.
      response.setHeader('Set-Cookie', gate.cookieFor(request)).setHeader('Location', '/')
      return answer(303, 'text/plain', '')
    }
    if (path === TOKEN_PAGE_STYLE.path) return answer(200, 'text/css', TOKEN_PAGE_STYLE.text)
    if (!gate.hasCookie(request)) return answer(401, 'text/html', tokenPage(offered !== null))
    if (path?.startsWith(DOWNLOAD_PATH)) return void sendExport(engine, path.slice(DOWNLOAD_PATH.length), response)
    serveFile(request, response)
  }
}

function upgradeRefusal(gate: Gate, request: IncomingMessage): number | null {
  if (gate.refusal(request)) return 403
  if (!gate.hasCookie(request)) return 401
  return request.url === '/api' ? null : 404
}

async function listen(server: Server, host: string, port: number): Promise<number> {
  try {
    await once(server.listen(port, host), 'listening')
    return (server.address() as AddressInfo).port
  } catch (error) {
    const { code = String(error) } = error as NodeJS.ErrnoException
    if (code === 'EADDRINUSE') throw new UserError('serve.portInUse', { port })
    throw new UserError('serve.cannotListen', { host, port, cause: code })
  }
}

function nameForAddress(host: string): string {
  if (host === '0.0.0.0' || host === '::') return '127.0.0.1'
  return isIPv6(host) ? `[${host}]` : host
}
