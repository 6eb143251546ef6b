import type { Socket } from 'node:net'
import type { SocketPair } from '../../sources/rtp/udp-ports'
import { interleavedChannel, interleavedFrame, interleavedOutlet, udpOutlet, type Outlet } from './outlet'
import { parseTarget, type Query, type Target } from './query'
import { RtpSender } from './rtp'
import { Refusal, type RtspRequest, type RtspResponse } from './rtsp'
import type { EndReason, Session, Sessions } from './sessions'

/** The two ends of an RTSP connection. */
export interface Connection {
  socket: Socket
  clientAddress: string
  serverAddress: string
  serverPort: number
  onSessionEnd: (reason: EndReason) => void
}

const PUBLIC = { Public: 'OPTIONS, DESCRIBE, SETUP, PLAY, TEARDOWN' }
const ALLOWED_ON_SERVER = { Allow: 'OPTIONS, DESCRIBE' }

/** Answers the requests of one connection (SAT>IP 1.2.2 §3.5). Unicast only, as in Appendix E. */
export class Control {
  private readonly baseUrl: string
  /** The session whose packets travel inside this connection. */
  private carried: { session: Session; sender: RtpSender; channel: number } | null = null

  constructor(
    private readonly sessions: Sessions,
    private readonly sockets: SocketPair,
    private readonly connection: Connection,
  ) {
    this.baseUrl = `rtsp://${connection.serverAddress}:${connection.serverPort}/`
  }

  answer({ method, uri, version, headers }: RtspRequest): RtspResponse {
    if (version !== 'RTSP/1.0') throw new Refusal(505)
    if (!/^\d+$/.test(headers.get('cseq') ?? '')) throw Refusal.naming(400, ['CSeq'])
    if (!PUBLIC.Public.split(', ').includes(method)) throw new Refusal(501, PUBLIC)
    if (headers.has('require')) throw new Refusal(551, { Unsupported: headers.get('require')! })

    const target = parseTarget(method === 'OPTIONS' && uri === '*' ? this.baseUrl : uri)
    const sessionId = headers.get('session')?.split(';')[0]!.trim()
    const session = sessionId === undefined ? null : this.sessions.renew(sessionId)
    if (session) session.onEnd = this.connection.onSessionEnd

    const ok = (extra: RtspResponse['headers'], body?: string): RtspResponse => ({
      status: 200,
      headers: { ...(session && { Session: session.id }), ...extra },
      body,
    })
    switch (method) {
      case 'OPTIONS':
        return ok(PUBLIC)
      case 'DESCRIBE':
        return ok({ 'Content-Type': 'application/sdp', 'Content-Base': this.baseUrl }, this.describe(target, headers))
      case 'SETUP':
        return ok(this.setup(target, session, headers.get('transport') ?? ''))
      case 'PLAY':
        return ok(this.play(this.addressed(target, session), target.query))
      default:
        this.sessions.end(this.addressed(target, session), 'teardown')
        return ok({})
    }
  }

  /** What goes before and after a reply, in the same write. */
  padding(): Uint8Array {
    const { carried } = this
    if (!carried?.session.isPlaying || !this.sessions.has('mixed-replies')) return new Uint8Array(0)
    return interleavedFrame(carried.channel, carried.sender.emptyPacket(Date.now()))
  }

  /** Only a session whose packets need the connection ends with it. */
  connectionClosed(): void {
    if (this.carried) this.sessions.end(this.carried.session, 'teardown')
  }

  /** §3.5.7. */
  private describe({ streamId }: Target, headers: RtspRequest['headers']): string {
    if (!/application\/sdp|\*\/\*/.test(headers.get('accept') ?? '*/*')) throw new Refusal(406)
    const streams = streamId === null ? this.sessions.streams : [this.sessions.stream(streamId)]
    if (streams.length === 0) throw new Refusal(404)
    const media = streams.flatMap((stream) => [
      'm=video 0 RTP/AVP 33',
      'c=IN IP4 0.0.0.0',
      `a=control:stream=${stream.id}`,
      `a=fmtp:33 ${stream.describe()}`,
      stream.isPlaying ? 'a=sendonly' : 'a=inactive',
    ])
    const origin = `o=- 1 1 IN IP4 ${this.connection.serverAddress}`
    return ['v=0', origin, `s=SatIPServer:1 0,${this.sessions.options.tunerCount}`, 't=0 0', ...media, ''].join('\r\n')
  }

  /** §3.5.2. */
  private setup(target: Target, existing: Session | null, transport: string): Record<string, string> {
    if (target.streamId === null && target.query.size === 0) throw new Refusal(405, ALLOWED_ON_SERVER)
    const channel = this.sessions.has('no-tcp') ? null : interleavedChannel(transport)
    const outlet = channel === null ? this.udpOutlet(transport) : interleavedOutlet(this.connection.socket, channel)
    const sender = existing?.sender ?? new RtpSender(outlet, this.sessions.has('empty-packets'))
    if (!(sender instanceof RtpSender)) throw new Refusal(455)
    const session = existing ?? this.openSession(target, sender)
    if (existing && target.streamId !== null) this.addressed(target, existing)
    if (session.isPlaying && outlet.transport !== sender.outlet.transport) throw new Refusal(455)
    this.modify(session, target.query)
    sender.outlet = outlet
    session.onEnd = this.connection.onSessionEnd
    this.carried = channel === null ? null : { session, sender, channel }
    return {
      Session: `${session.id};timeout=${this.sessions.options.sessionTimeout}`,
      Transport: outlet.transport,
      'com.ses.streamID': String(session.stream.id),
    }
  }

  private openSession({ streamId, query }: Target, sender: RtpSender): Session {
    const { clientAddress } = this.connection
    if (streamId === null) return this.sessions.open(sender, clientAddress, query)
    const stream = this.sessions.stream(streamId)
    if (query.size > 0) throw new Refusal(403)
    return this.sessions.join(sender, clientAddress, stream)
  }

  private udpOutlet(transport: string): Outlet {
    const outlet = udpOutlet(this.sockets, this.connection.clientAddress, transport)
    return this.sessions.has('no-udp') ? { ...outlet, rtp() {}, rtcp() {} } : outlet
  }

  /** §3.5.3. */
  private play(session: Session, query: Query): Record<string, string> {
    this.modify(session, query)
    session.isPlaying = true
    session.stream.play(session.sender)
    return { 'RTP-Info': `url=${this.baseUrl}stream=${session.stream.id}` }
  }

  /** §3.5.5. */
  private modify(session: Session, query: Query): void {
    if (query.size > 0 && !session.isOwner) throw new Refusal(403)
    session.stream.modify(query)
  }

  /** The session, provided that the request names its stream. */
  private addressed({ streamId }: Target, session: Session | null): Session {
    if (streamId === null) throw new Refusal(405, ALLOWED_ON_SERVER)
    if (!session) throw new Refusal(454)
    if (this.sessions.stream(streamId) !== session.stream) throw new Refusal(403)
    return session
  }
}
