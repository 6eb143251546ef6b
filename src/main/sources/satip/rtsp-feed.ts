import { asUserError, serverFailure } from '../network'
import { RtpStream } from '../rtp/rtp-stream'
import { openRtpPorts, type RtpPorts } from '../rtp/udp-ports'
import type { PidList } from '../source'
import { Refusal } from './failures'
import type { Feed, FeedRequest } from './feed'
import { formatPids } from './query'
import { RtspConnection, type RtspRequest } from './rtsp-connection'
import type { RtspResponse } from './rtsp-parser'
import { readSignalReport } from './signal-report'

/** SAT>IP 1.2.2 §3.5.2, in seconds. */
const DEFAULT_TIMEOUT = 60
/** So that a keep-alive may go unanswered and the next still be in time. */
const KEEP_ALIVES_PER_TIMEOUT = 3

export interface RtspFeedRequest extends FeedRequest {
  interleaved: boolean
  /** What SETUP asks for, where that is not what is to be played. */
  setupPids?: PidList
}

/** One RTSP session (SAT>IP 1.2.2 §3.5), with its RTP over UDP or inside the connection. */
export class RtspFeed implements Feed {
  private readonly rtp: RtpStream
  private connection: RtspConnection
  private ports: RtpPorts | null = null
  private rtpChannel = 0
  private session: string | null = null
  private stream = ''
  private sequence = 0
  private turn: Promise<unknown> = Promise.resolve()
  private keepAliveTimer?: NodeJS.Timeout
  private probing = false
  private state: 'opening' | 'playing' | 'closed' = 'opening'

  constructor(private readonly request: RtspFeedRequest) {
    this.rtp = new RtpStream((payload) => request.events.data(payload))
    this.connection = this.connect()
  }

  get lostDatagrams(): number {
    return this.rtp.lost
  }

  async open(): Promise<void> {
    const { pids, setupPids } = this.request
    const timeout = await this.inTurn(() => this.setUp(setupPids ?? pids))
    const query = setupPids ? `?${formatPids(pids)}` : ''
    try {
      await this.play(query)
    } catch (error) {
      // Some servers pad the id with zeros, and then know it only without them.
      if (!(error instanceof Refusal && error.status === 454 && this.session?.startsWith('0'))) throw error
      this.session = this.session.replace(/^0+(?=.)/, '')
      await this.play(query)
    }
    if (this.state === 'closed') return
    this.state = 'playing'
    this.keepAliveEvery((timeout * 1000) / KEEP_ALIVES_PER_TIMEOUT)
  }

  /** Always the whole list: every server takes it, whereas some refuse `addpids` and some ignore it. */
  async changePids(pids: PidList): Promise<boolean> {
    await this.play(`?${formatPids(pids)}`)
    return true
  }

  /** With PLAY, because OPTIONS is valid outside a session and so may succeed for one that is gone. */
  probe(): void {
    if (this.probing) return
    this.probing = true
    this.play('', this.request.timing.connect)
      .catch((error) => {
        const alreadyPlaying = error instanceof Refusal && error.status === 455
        if (!alreadyPlaying) this.break(error)
      })
      .finally(() => (this.probing = false))
  }

  async close(): Promise<void> {
    if (this.state === 'closed') return
    this.state = 'closed'
    clearTimeout(this.keepAliveTimer)
    this.rtp.close()
    const { goodbye } = this.request.timing
    if (this.sequence === 0) this.connection.close()
    // A SETUP under way is waited for, since only its answer says what to tear down.
    const tornDown = this.inTurn(async () => {
      if (this.session !== null) await this.send('TEARDOWN', this.stream, goodbye).catch(() => undefined)
      this.connection.close()
      this.ports?.close()
    })
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, goodbye)
      void tornDown.then(() => resolve(clearTimeout(timer)))
    })
    this.connection.unref()
    this.ports?.unref()
  }

  private connect(): RtspConnection {
    const { server, timing, interleaved } = this.request
    return new RtspConnection(server, timing.connect, {
      frame: (channel, payload) => {
        if (channel === this.rtpChannel) this.takeRtp(payload)
        else if (channel === this.rtpChannel + 1) this.takeRtcp(payload)
      },
      ended: (cause) => {
        if (interleaved) this.break(cause)
      },
    })
  }

  private takeRtp(datagram: Uint8Array): void {
    if (this.rtp.push(datagram)) this.request.events.heard()
  }

  private takeRtcp(datagram: Uint8Array): void {
    const signal = readSignalReport(datagram)
    if (signal) this.request.events.report(signal)
  }

  private async offerTransport(): Promise<string> {
    const { local, remote } = await this.connection.connected
    if (this.request.interleaved) return 'RTP/AVP/TCP;interleaved=0-1'
    // The address that reaches the server is the only one to listen on, and is loopback for a server on loopback.
    this.ports = await openRtpPorts(
      { local, sender: remote },
      (datagram) => this.takeRtp(datagram),
      (datagram) => this.takeRtcp(datagram),
    )
    return `RTP/AVP;unicast;client_port=${this.ports.port}-${this.ports.port + 1}`
  }

  /** Resolves to the session's timeout in seconds. */
  private async setUp(pids: PidList): Promise<number> {
    const { server, query, timing, interleaved } = this.request
    const offer = { Transport: await this.offerTransport() }
    const { headers } = await this.send('SETUP', `?${query}&${formatPids(pids)}`, timing.reply, offer)
    const session = headers.get('session') ?? ''
    const streamId = /^\d+/.exec(headers.get('com.ses.streamid') ?? '')?.[0]
    this.session = /^[!-:<-~]+/.exec(session)?.[0] ?? null
    this.stream = streamId === undefined ? '' : `stream=${streamId}`
    if (this.session === null || streamId === undefined) throw serverFailure('source.notSatip', server)

    const granted = headers.get('transport') ?? offer.Transport
    if (interleaved && !/TCP|interleaved/i.test(granted)) throw new Refusal(server, 'SETUP', 461, '')
    this.rtpChannel = Number(/interleaved=(\d+)/i.exec(granted)?.[1] ?? 0)
    // Zero means never, but a keep-alive also shows that the server is still there.
    return Math.min(Number(/;\s*timeout\s*=\s*(\d+)/i.exec(session)?.[1]) || DEFAULT_TIMEOUT, DEFAULT_TIMEOUT)
  }

  private async play(query: string, timeout = this.request.timing.reply): Promise<void> {
    await this.inTurn(async () => {
      if (this.state !== 'closed') await this.send('PLAY', this.stream + query, timeout)
    })
  }

  /** §3.5.4. Only the server's word ends the session here: a stream that still flows is worth keeping. */
  private keepAliveEvery(interval: number): void {
    let waiting = false
    this.keepAliveTimer = setInterval(() => {
      if (waiting) return
      waiting = true
      this.inTurn(() => this.send('OPTIONS', '', Math.min(interval / 2, this.request.timing.connect)))
        .catch((error) => {
          if (error instanceof Refusal && error.meansSessionLost) this.break(error)
        })
        .finally(() => (waiting = false))
    }, interval)
  }

  private break(cause: unknown): void {
    if (this.state === 'playing') this.request.events.broken(asUserError(cause))
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.turn.then(work)
    this.turn = result.catch(() => undefined)
    return result
  }

  private async send(
    method: RtspRequest['method'],
    target: string,
    timeout: number,
    extraHeaders: RtspRequest['headers'] = {},
  ): Promise<RtspResponse> {
    const headers = { ...(this.session !== null && { Session: this.session }), ...extraHeaders }
    const response = await this.exchange({ method, target, headers }, timeout)
    if (response.status >= 300) throw new Refusal(this.request.server, method, response.status, response.body)
    return response
  }

  /** §3.5.1: a session outlives its connection, which the server may close at any moment. */
  private async exchange(request: RtspRequest, timeout: number): Promise<RtspResponse> {
    const { interleaved } = this.request
    const mayReconnect = this.session !== null && (!interleaved || request.method === 'TEARDOWN')
    const reused = this.connection.isOpen
    if (!reused && mayReconnect) this.connection = this.connect()
    try {
      return await this.connection.send(request, ++this.sequence, timeout)
    } catch (error) {
      if (reused && mayReconnect && !this.connection.isOpen) return this.exchange(request, timeout)
      // One that does not answer may be dead without our knowing.
      if (!interleaved) this.connection.close()
      throw error
    }
  }
}
