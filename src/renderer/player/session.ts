import { shallowReactive } from 'vue'
import type { PlaybackOrder, PlayerSubject } from '@shared/contract/player'
import { Emitter } from '@shared/emitter'
import type { Delivery, MediaPiece, PlayerStatus } from '@shared/player'
import { call } from '../engine/bridge'
import { errorText, InputError } from '../engine/error-text'
import { t } from '../i18n'
import { beyondGap, firstBuffered, secondsAhead, STALL_MARGIN } from './buffered'
import { canPlayMedia, MediaFeed } from './media-feed'

/** In seconds: how much is fetched ahead, how much there must be to start, and how close to live one can get. */
const FETCH_AHEAD = 15
const CUSHION = 0.8
const LIVE_DELAY = 2
const SUBTITLES_KEPT = 60
const MOST_DECODING_FAILURES = 3
const MEDIA_EVENTS = ['loadedmetadata', 'timeupdate', 'waiting', 'playing', 'canplay', 'ended'] as const

export interface SessionState {
  status: PlayerStatus | null
  /** Why the session is over. */
  error: string | null
  position: number
  paused: boolean
  /** It has nothing to play just now. */
  starved: boolean
  ended: boolean
  hasPicture: boolean
  secondChannel: boolean
  screens: Delivery['screens']
}

/** Keeps a video element fed from one of the engine's player sessions. */
export class Session {
  readonly state = shallowReactive<SessionState>({
    status: null,
    error: null,
    position: 0,
    paused: false,
    starved: true,
    ended: false,
    hasPicture: true,
    secondChannel: false,
    screens: [],
  })
  /** Playing has moved on. A seek does not count. */
  readonly advanced = new Emitter<{ from: number; to: number }>()
  id: string | null = null
  private readonly feed: MediaFeed
  private readonly closing = new AbortController()
  private readonly order: Pick<PlaybackOrder, 'audioId' | 'mayCopy'> = { audioId: null, mayCopy: true }
  private turn = 0
  private pending: MediaPiece[] = []
  private feeding: Promise<void> = Promise.resolve()
  /** The element is not at `position` yet, for want of media there. */
  private settling = true
  /** What is buffered belongs to an earlier turn. */
  private stale = true
  private failures = { count: 0, position: -Infinity }

  constructor(readonly video: HTMLVideoElement) {
    this.feed = new MediaFeed(video)
    const { signal } = this.closing
    for (const type of MEDIA_EVENTS) video.addEventListener(type, () => this.steer(), { signal })
    video.addEventListener('error', () => this.recover(), { signal })
    // Media keys and the system's controls act on the element itself.
    for (const type of ['play', 'pause']) {
      video.addEventListener(type, () => this.settling || video.ended || (this.state.paused = video.paused), { signal })
    }
  }

  async open(subject: PlayerSubject, position: number): Promise<void> {
    this.state.position = position
    try {
      if (!canPlayMedia()) throw new InputError(t('player.unsupported'))
      const { sessionId, status } = await call('player.open', { subject })
      this.id = sessionId
      this.state.status = status
      if (this.closing.signal.aborted) this.close()
      else this.restart(position < status.range.to ? position : 0)
    } catch (error) {
      this.fail(error)
    }
  }

  seek(wanted: number): void {
    const { state } = this
    if (!state.status || state.error) return
    const { range, growing } = state.status
    const position = Math.max(range.from, Math.min(wanted, range.to - (growing ? LIVE_DELAY : STALL_MARGIN)))
    const isBuffered = this.feed.ranges().some(({ from, to }) => from <= position && position < to - STALL_MARGIN)
    if (this.settling || !isBuffered) return this.restart(position)
    state.ended = false
    this.video.currentTime = state.position = position
    this.setPaused(state.paused)
  }

  setPaused(paused: boolean): void {
    this.state.paused = paused
    if (paused) this.video.pause()
    else if (!this.settling) {
      this.video.play().catch(({ name }: Error) => name === 'NotAllowedError' && (this.state.paused = true))
    }
  }

  setVolume(volume: number, muted: boolean): void {
    this.video.volume = volume
    this.video.muted = muted
  }

  chooseAudio(audioId: string | null, secondChannel = false): void {
    this.order.audioId = audioId
    this.state.secondChannel = secondChannel
    this.restart(this.state.position)
  }

  async unlock(pin: string): Promise<void> {
    await call('player.unlock', { sessionId: this.id ?? '', pin })
    const { status, position } = this.state
    // Live TV has gone on behind the lock, and is still in the buffer.
    if (status && status.lockedAt !== null) this.restart(Math.max(position, status.range.from))
  }

  close(): void {
    this.turn++
    if (!this.closing.signal.aborted) this.feed.close()
    this.closing.abort()
    // A session that the engine cannot be told about ends by itself.
    if (this.id) call('player.close', { sessionId: this.id }).catch(() => undefined)
  }

  private fail(error: unknown): void {
    this.state.error = errorText(error)
    this.close()
  }

  private restart(position: number): void {
    if (!this.id || this.closing.signal.aborted) return
    const turn = ++this.turn
    this.settling = this.stale = true
    this.pending = []
    this.video.pause()
    const status = this.state.status && { ...this.state.status, finished: false, lockedAt: null, problem: null }
    Object.assign(this.state, { status, position, starved: true, ended: false, screens: [] })
    this.follow(this.id, turn, position).catch((error: unknown) => turn === this.turn && this.fail(error))
  }

  private async follow(sessionId: string, turn: number, position: number): Promise<void> {
    const { state, feed } = this
    await call('player.play', { sessionId, turn, position, secondChannel: state.secondChannel, ...this.order })
    await this.inTurn(turn, () => feed.clear())
    if (turn === this.turn) this.stale = false
    while (turn === this.turn) {
      const hungry = this.pending.length === 0 && secondsAhead(feed.ranges(), state.position) < FETCH_AHEAD
      const { pieces, screens, status } = await call('player.read', { sessionId, turn, hungry })
      if (turn !== this.turn) return
      this.pending.push(...pieces)
      if (screens.length > 0) {
        state.screens = [...state.screens.filter(({ from }) => from > state.position - SUBTITLES_KEPT), ...screens]
      }
      await this.inTurn(turn, () => this.feedPending(turn, status.finished))
      if (turn !== this.turn) return
      state.status = status
      this.steer()
    }
  }

  private inTurn(turn: number, work: () => Promise<void>): Promise<void> {
    const done = this.feeding.then(() => (turn === this.turn ? work() : undefined))
    this.feeding = done.catch(() => undefined)
    return done
  }

  private async feedPending(turn: number, isLast: boolean): Promise<void> {
    const { feed, state } = this
    while (turn === this.turn && this.pending[0]) {
      const piece = this.pending[0]
      if (piece.kind === 'run' && !feed.continuesWith(piece)) {
        // What has the old tracks is played out first.
        if (!this.settling && secondsAhead(feed.ranges(), state.position) > STALL_MARGIN) return feed.end()
        this.settling = true
        state.hasPicture = piece.hasPicture
      }
      this.pending.shift()
      await (piece.kind === 'run' ? feed.beginRun(piece) : feed.append(piece.base64))
    }
    if (turn !== this.turn) return
    if (isLast) feed.end()
    else await feed.dropBefore(state.position)
  }

  /** Starts when there is enough, steps over gaps, and keeps the state up to date. */
  private steer(): void {
    const { state, video } = this
    if (this.stale) return
    const ranges = this.feed.ranges()
    const isAllHere = Boolean(state.status?.finished) && this.pending.length === 0
    if (this.settling) {
      const start = firstBuffered(ranges, state.position)
      state.ended = start === null && isAllHere
      if (start === null || (secondsAhead(ranges, start) < CUSHION && !isAllHere)) return
      // Media can be buffered before the element has heard of it, and a position that is set then is only a wish.
      if (video.readyState < video.HAVE_METADATA) return
      this.settling = false
      video.currentTime = state.position = start
      this.setPaused(state.paused)
    }
    const from = state.position
    state.position = video.currentTime
    state.starved = video.readyState < video.HAVE_FUTURE_DATA
    state.ended = video.ended && isAllHere
    const beyond = state.starved && !state.paused ? beyondGap(ranges, state.position) : null
    if (beyond !== null) video.currentTime = beyond
    if (state.position > from) this.advanced.emit({ from, to: state.position })
  }

  /** The browser could not decode something. A converted picture is safer than the broadcast's own. */
  private recover(): void {
    const { position } = this.state
    const count = position - this.failures.position < FETCH_AHEAD ? this.failures.count + 1 : 1
    this.failures = { count, position }
    this.order.mayCopy = false
    if (count <= MOST_DECODING_FAILURES) this.restart(position + count - 1)
    else this.fail(new InputError(t('player.undecodable', { cause: this.video.error?.message ?? '' })))
  }
}
