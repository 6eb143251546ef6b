import { randomUUID } from 'node:crypto'
import type { PlayerSubject } from '@shared/contract/player'
import { explain, UserError } from '@shared/messages'
import { findFfmpeg } from '../../media/find-ffmpeg'
import { describeFfmpeg, type Ffmpeg } from '../../media/player/converter'
import { findExternalPlayer, openFileExternally, streamExternally } from '../../media/player/external-player'
import type { App } from '../app'
import { showCapture, showRecording } from './file-showings'
import { LiveShowing } from './live-showing'
import type { ParentalLock } from './parental-lock'
import { Session } from './session'
import type { Showing } from './showing'

/** Ten seconds. Counted in ticks, so that a computer that has slept keeps its player. */
const MOST_IDLE_TICKS = 50
const MOST_SESSIONS = 8

interface Entry {
  session: Session
  idleTicks: number
  /** Set once an external player is fed from it; it then lasts as long as that does. */
  external?: AbortController
}

/** The open players. One whose window or socket has gone stops asking, and is closed. */
export class Players {
  private readonly entries = new Map<string, Entry>()
  private readonly closing = new Set<Promise<void>>()
  private found: { setting: string | null; ffmpeg: Ffmpeg } | null = null
  private closed = false

  constructor(
    private readonly app: App,
    private readonly lock: Promise<ParentalLock>,
  ) {}

  async open(subject: PlayerSubject): Promise<string> {
    const [ffmpeg, lock] = [await this.ffmpeg(), await this.lock]
    const showing = await this.show(subject)
    if (this.closed || this.entries.size >= MOST_SESSIONS) {
      await showing.close()
      throw this.closed ? new UserError('player.gone') : new UserError('player.tooMany', { count: MOST_SESSIONS })
    }
    const { subtitles, audioDescription } = this.app.settings.value
    const taste = { subtitles, audioDescription, languages: this.app.text.value.languages }
    const id = randomUUID()
    this.entries.set(id, { session: new Session(showing, { ffmpeg, lock, taste }), idleTicks: 0 })
    return id
  }

  /** Using a session keeps it open. */
  use(id: string): Session {
    const entry = this.entries.get(id)
    if (!entry || entry.external) throw new UserError('player.gone')
    entry.idleTicks = 0
    return entry.session
  }

  async openExternally(id: string, position: number): Promise<void> {
    if (!this.app.options.desktop) throw new UserError('engine.desktopOnly')
    const session = this.use(id)
    if ((await this.lock).age !== null && !session.unlocked) throw new UserError('player.pinForExternal')
    const program = await findExternalPlayer(this.app.settings.value.externalPlayerPath)
    const { path, tape } = session.showing
    if (path !== null && !tape.growing) {
      await openFileExternally(program, path, position)
      return this.end(id)
    }
    const external = new AbortController()
    const { ended } = await streamExternally(program, tape, position, external.signal)
    const entry = this.entries.get(id)
    if (!entry) return external.abort()
    entry.external = external
    void ended.then(() => this.end(id))
    await session.stop()
  }

  async close(id: string): Promise<void> {
    if (!this.entries.get(id)?.external) await this.end(id)
  }

  tick(): void {
    for (const [id, entry] of this.entries) {
      const { showing } = entry.session
      if (!showing.valid || (!entry.external && ++entry.idleTicks > MOST_IDLE_TICKS)) void this.end(id)
      else showing.tick()
    }
  }

  async closeAll(): Promise<void> {
    this.closed = true
    await Promise.all([...[...this.entries.keys()].map((id) => this.end(id)), ...this.closing])
  }

  private async end(id: string): Promise<void> {
    const entry = this.entries.get(id)
    if (!entry) return
    this.entries.delete(id)
    entry.external?.abort()
    // Both at once, so that the tuner is free for the next channel without waiting for ffmpeg.
    const closing = Promise.all([entry.session.stop(), entry.session.showing.close()]).then(
      () => undefined,
      (error: unknown) => this.app.notices.tell('error', explain(error)),
    )
    this.closing.add(closing)
    await closing
    this.closing.delete(closing)
  }

  private async show({ kind, id }: PlayerSubject): Promise<Showing> {
    const { app } = this
    if (kind === 'recording') return showRecording(app.library, id)
    const channel = app.shown.listings.channel(id)
    if (!channel) throw new UserError('booking.unknownChannel')
    if (app.capture) return showCapture(app, app.capture, channel)
    return new LiveShowing(channel, {
      station: () => app.station,
      recordingsFolder: app.preferences.value.recordingsFolder,
      bufferSeconds: () => app.settings.value.liveBufferMinutes * 60,
    })
  }

  /** Remembered, since finding it starts programs and would slow each change of channel. */
  private async ffmpeg(): Promise<Ffmpeg> {
    const setting = this.app.settings.value.ffmpegPath
    if (this.found?.setting !== setting) {
      const path = await findFfmpeg(setting)
      if (!path) throw new UserError('player.noFfmpeg')
      this.found = { setting, ffmpeg: await describeFfmpeg(path) }
    }
    return this.found.ffmpeg
  }
}
