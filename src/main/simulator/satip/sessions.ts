import { randomBytes } from 'node:crypto'
import { SECOND } from '@shared/time'
import type { Broadcast } from '../broadcast'
import type { Quirk } from '../quirks'
import type { Query } from './query'
import { Refusal } from './rtsp'
import { MediaStream, type Sender } from './stream'

export interface SessionOptions {
  broadcast: Broadcast
  tunerCount: number
  /** In seconds. */
  sessionTimeout: number
  quirks?: readonly Quirk[]
}

export interface Session {
  id: string
  clientAddress: string
  stream: MediaStream
  /** False for a client that joined another's stream (SAT>IP 1.2.2 §3.5.6). */
  isOwner: boolean
  isPlaying: boolean
  sender: Sender
  expiry: NodeJS.Timeout
  /** Tells the connection that last carried the session. */
  onEnd(reason: EndReason): void
}

export type EndReason = 'teardown' | 'timeout'

const MAX_SESSIONS = 32

/** Who holds which tuner, and for how long. */
export class Sessions {
  private readonly byId = new Map<string, Session>()
  private lastStreamId = 0

  constructor(readonly options: SessionOptions) {}

  has(quirk: Quirk): boolean {
    return this.options.quirks?.includes(quirk) ?? false
  }

  get streams(): MediaStream[] {
    return [...this.byId.values()].filter(({ isOwner }) => isOwner).map(({ stream }) => stream)
  }

  /** Any request in a session keeps it alive (§3.5.4). */
  renew(id: string): Session {
    const session = this.byId.get(id)
    if (!session) throw new Refusal(454)
    session.expiry.refresh()
    return session
  }

  stream(id: number): MediaStream {
    const stream = this.streams.find((candidate) => candidate.id === id)
    if (!stream) throw new Refusal(404)
    return stream
  }

  /** Takes a free frontend: the one that is asked for, or else the first. */
  open(sender: Sender, clientAddress: string, query: Query): Session {
    const { broadcast, tunerCount, quirks = [] } = this.options
    const hasOne = [...this.byId.values()].some((session) => session.clientAddress === clientAddress)
    if (hasOne && this.has('one-stream')) throw new Refusal(503)
    const wantedFrontend = query.has('fe') ? Number(query.get('fe')) : null
    if (wantedFrontend !== null && wantedFrontend > tunerCount) throw Refusal.naming(403, ['fe'])
    const candidates = wantedFrontend === null ? Array.from({ length: tunerCount }, (_, i) => i + 1) : [wantedFrontend]
    const frontend = candidates.find((number) => this.streams.every((stream) => stream.frontend !== number))
    if (frontend === undefined) throw Refusal.naming(503, ['frontends'])
    do this.lastStreamId = (this.lastStreamId % 0xffff) + 1
    while (this.streams.some(({ id }) => id === this.lastStreamId))
    const stream = new MediaStream(this.lastStreamId, frontend, broadcast, quirks)
    stream.modify(query)
    return this.add(sender, clientAddress, stream, true)
  }

  join(sender: Sender, clientAddress: string, stream: MediaStream): Session {
    return this.add(sender, clientAddress, stream, false)
  }

  /** A stream ends with its owner's session, and so do the sessions that joined it. */
  end(session: Session, reason: EndReason): void {
    for (const other of this.byId.values()) {
      if (other !== session && !(session.isOwner && other.stream === session.stream)) continue
      clearTimeout(other.expiry)
      other.stream.stop(other.sender)
      this.byId.delete(other.id)
      other.onEnd(reason)
    }
  }

  endAll(): void {
    for (const session of this.byId.values()) this.end(session, 'timeout')
  }

  private add(sender: Sender, clientAddress: string, stream: MediaStream, isOwner: boolean): Session {
    if (this.byId.size >= MAX_SESSIONS) throw Refusal.naming(503, ['sessions'])
    const expiry = setTimeout(() => this.end(session, 'timeout'), this.options.sessionTimeout * SECOND)
    const id = randomBytes(8).toString('hex')
    const session: Session = { id, clientAddress, stream, isOwner, isPlaying: false, sender, expiry, onEnd: () => {} }
    this.byId.set(id, session)
    return session
  }
}
