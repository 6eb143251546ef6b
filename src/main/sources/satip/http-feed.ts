import { get, type ClientRequest, type IncomingMessage } from 'node:http'
import type { UserError } from '@shared/messages'
import { networkFailure, serverFailure } from '../network'
import type { PidList } from '../source'
import { Refusal } from './failures'
import type { Feed, FeedRequest } from './feed'
import { formatPids } from './query'

const MAX_ERROR_BODY = 4096

/** SAT>IP 1.2.2 §3.5.16: a stream that is fixed by its request, and ends with its connection. */
export class HttpFeed implements Feed {
  readonly lostDatagrams = 0
  private call: ClientRequest | null = null
  private closed = false

  constructor(private readonly request: FeedRequest) {}

  open(): Promise<void> {
    const { server, query, pids, timing } = this.request
    return new Promise((resolve, reject) => {
      const call = get({ ...server, path: `/?${query}&${formatPids(pids)}`, agent: false })
      this.call = call
      const timer = setTimeout(() => {
        reject(serverFailure(call.socket?.connecting ? 'source.connectTimeout' : 'source.replyTimeout', server))
      }, timing.reply)
      call.on('close', () => clearTimeout(timer))
      call.on('error', (error: NodeJS.ErrnoException) => {
        const unparsable = error.code?.startsWith('HPE_')
        reject(unparsable ? serverFailure('source.notSatip', server) : networkFailure(error, server))
      })
      call.on('response', (response) => {
        if (response.statusCode !== 200) return this.readRefusal(response, reject)
        clearTimeout(timer)
        if (/^text\//i.test(response.headers['content-type'] ?? '')) {
          return reject(serverFailure('source.notSatip', server))
        }
        this.receive(response)
        resolve()
      })
    })
  }

  changePids(pids: PidList): Promise<boolean> {
    const current = this.request.pids
    return Promise.resolve(current === 'all' || (pids !== 'all' && pids.every((pid) => current.includes(pid))))
  }

  /** TCP's own keep-alive finds a server that has gone without a word. */
  probe(): void {
    this.call?.socket?.setKeepAlive(true, this.request.timing.silence)
  }

  close(): Promise<void> {
    this.closed = true
    this.call?.destroy()
    return Promise.resolve()
  }

  private receive(response: IncomingMessage): void {
    const { server, events } = this.request
    response.on('data', (chunk: Buffer) => {
      events.heard()
      events.data(chunk)
    })
    response.on('close', () => {
      if (!this.closed) events.broken(serverFailure('source.disconnected', server))
    })
  }

  private readRefusal(response: IncomingMessage, reject: (cause: UserError) => void): void {
    let body = ''
    response.setEncoding('latin1').on('data', (text: string) => {
      body += text
      if (body.length > MAX_ERROR_BODY) response.destroy()
    })
    response.on('close', () => reject(new Refusal(this.request.server, 'GET', response.statusCode ?? 0, body)))
  }
}
