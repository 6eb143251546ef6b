import { connect, type Socket } from 'node:net'
import type { UserError } from '@shared/messages'
import { networkFailure, serverFailure, formatEndpoint, type Endpoint } from '../network'
import { MAX_HEAD, readRtspUnit, type RtspResponse } from './rtsp-parser'

/** Milliseconds to wait for the body of an error that has no Content-Length. */
const LOOSE_BODY_WAIT = 30

export interface RtspRequest {
  method: 'SETUP' | 'PLAY' | 'OPTIONS' | 'TEARDOWN'
  /** What follows the slash after the server's address. */
  target: string
  headers: Record<string, string>
}

export interface ConnectionEvents {
  frame(channel: number, payload: Uint8Array): void
  ended(cause: UserError): void
}

interface Exchange {
  sequence: number
  timer: NodeJS.Timeout
  /** An error whose body may still be coming. */
  loose?: RtspResponse
  resolve(response: RtspResponse): void
  reject(cause: UserError): void
}

/** One TCP connection to an RTSP server, with one request under way at a time. */
export class RtspConnection {
  /** Resolves to the IP addresses of the two ends. */
  readonly connected: Promise<{ local: string; remote: string }>
  private readonly socket: Socket
  private unread: Buffer = Buffer.alloc(0)
  private exchange: Exchange | null = null
  private speaksRtsp = false
  private failure: UserError | null = null

  constructor(
    private readonly server: Endpoint,
    connectTimeout: number,
    private readonly events: ConnectionEvents,
  ) {
    const socket = connect({ ...server, noDelay: true, autoSelectFamily: true })
    this.socket = socket
    this.connected = new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.fail(serverFailure('source.connectTimeout', server)), connectTimeout)
      socket.once('connect', () => {
        clearTimeout(timer)
        const { localAddress: local, remoteAddress: remote } = socket
        if (local && remote) resolve({ local, remote })
        else this.close()
      })
      socket.once('close', () => {
        clearTimeout(timer)
        reject(this.fail(serverFailure('source.disconnected', server)))
      })
    })
    socket.on('data', (chunk: Buffer) => this.read(chunk))
    socket.on('error', (error) => this.fail(networkFailure(error, server)))
  }

  get isOpen(): boolean {
    return this.failure === null
  }

  async send({ method, target, headers }: RtspRequest, sequence: number, timeout: number): Promise<RtspResponse> {
    const { remote } = await this.connected
    if (this.failure) throw this.failure
    const lines = [
      `${method} rtsp://${formatEndpoint({ host: remote, port: this.server.port })}/${target} RTSP/1.0`,
      ...Object.entries({ CSeq: sequence, ...headers }).map(([name, value]) => `${name}: ${value}`),
    ]
    return new Promise((resolve, reject) => {
      const giveUp = (): void => this.finish()?.reject(serverFailure('source.replyTimeout', this.server))
      this.exchange = { sequence, resolve, reject, timer: setTimeout(giveUp, timeout).unref() }
      this.socket.write(`${lines.join('\r\n')}\r\n\r\n`, 'latin1')
    })
  }

  /** Lets the process end although an answer is still due. */
  unref(): void {
    this.socket.unref()
  }

  close(): void {
    this.fail(serverFailure('source.disconnected', this.server))
  }

  private finish(): Exchange | null {
    const { exchange } = this
    clearTimeout(exchange?.timer)
    this.exchange = null
    return exchange
  }

  private fail(cause: UserError): UserError {
    if (this.failure) return this.failure
    this.failure = cause
    this.socket.destroy()
    const exchange = this.finish()
    if (exchange?.loose) exchange.resolve(exchange.loose)
    else exchange?.reject(cause)
    this.events.ended(cause)
    return cause
  }

  private read(chunk: Buffer): void {
    const bytes = this.unread.length > 0 ? Buffer.concat([this.unread, chunk]) : chunk
    let at = 0
    while (this.isOpen) {
      const unit = readRtspUnit(bytes, at)
      if (unit.kind === 'incomplete') break
      if (unit.kind === 'malformed' || (unit.kind === 'text' && !this.speaksRtsp && unit.text.trim() !== '')) {
        this.fail(serverFailure('source.notSatip', this.server))
        break
      }
      if (unit.kind === 'frame') this.events.frame(unit.channel, unit.payload)
      else if (unit.kind === 'response') this.takeResponse(unit.response)
      else if (this.exchange?.loose && this.exchange.loose.body.length < MAX_HEAD) this.exchange.loose.body += unit.text
      at = unit.end
    }
    this.unread = bytes.subarray(at)
  }

  private takeResponse(response: RtspResponse): void {
    this.speaksRtsp = true
    const { exchange } = this
    // A lower number answers a request that has timed out.
    if (!exchange || Number(response.headers.get('cseq')) < exchange.sequence) return
    if (response.status < 400 || response.headers.has('content-length')) {
      this.finish()?.resolve(response)
      return
    }
    clearTimeout(exchange.timer)
    exchange.loose = response
    exchange.timer = setTimeout(() => this.finish()?.resolve(response), LOOSE_BODY_WAIT)
  }
}
