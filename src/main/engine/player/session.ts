import { setTimeout as sleep } from 'node:timers/promises'
import type { PlaybackOrder } from '@shared/contract/player'
import type { Delivery, PlayerStatus } from '@shared/player'
import type { TeletextView } from '@shared/teletext'
import { chooseSound, chooseSubtitles, selectSound, type Taste } from '../../media/player/choose-tracks'
import type { Ffmpeg } from '../../media/player/converter'
import { Playback } from '../../media/player/playback'
import type { Program, Sound } from '../../media/player/program'
import { viewTeletext } from '../../media/player/teletext-view'
import { SubtitleDecoders } from '../../media/subtitles/subtitle-decoders'
import type { ParentalLock } from './parental-lock'
import type { Showing } from './showing'

/** A read waits this long for something to deliver. The page needs no timer then, which a hidden tab would slow. */
const READ_WAIT_MS = 400

export interface SessionSurroundings {
  ffmpeg: Ffmpeg
  lock: ParentalLock
  taste: Taste
}

/** One open player: what it shows, and its playback from the latest position that it asked for. */
export class Session {
  unlocked = false
  private current: { turn: number; playback: Playback; audioId: string | null } | null = null
  private lastProgram: Program | null = null
  private stopping: Promise<unknown> = Promise.resolve()
  private readonly subtitles = new SubtitleDecoders()

  constructor(
    readonly showing: Showing,
    private readonly surroundings: SessionSurroundings,
  ) {}

  play(turn: number, order: PlaybackOrder): void {
    const { showing, subtitles } = this
    const { ffmpeg, lock, taste } = this.surroundings
    void this.stop()
    subtitles.forgetSubtitles()
    const playback = new Playback(showing.tape, order, {
      ffmpeg,
      subtitles,
      selectSound: ({ sounds }) => selectSound(sounds, chooseSound(sounds, taste, order.audioId)),
      barredAge: (signalled, position) => {
        const age = this.unlocked || lock.age === null ? null : showing.minimumAge(signalled, position)
        return lock.bars(age) ? age : null
      },
      outlastsLock: showing.isLive,
    })
    this.current = { turn, playback, audioId: order.audioId }
  }

  async read(turn: number, hungry: boolean): Promise<Delivery> {
    const playback = this.current?.turn === turn ? this.current.playback : null
    const outbox = hungry ? playback?.outbox : undefined
    if (!outbox || outbox.empty) await Promise.race([sleep(READ_WAIT_MS), ...(outbox ? [outbox.change()] : [])])
    return { pieces: [], screens: [], ...outbox?.take(), status: this.status() }
  }

  status(): PlayerStatus {
    const { showing, current } = this
    const { taste } = this.surroundings
    const playback = current?.playback
    const program = (this.lastProgram = playback?.program ?? this.lastProgram)
    const { sounds = [], subtitles = [] } = program ?? {}
    const sound: Sound | null = chooseSound(sounds, taste, current?.audioId ?? null)
    return {
      range: showing.tape.range,
      growing: showing.tape.growing,
      audioTracks: sounds.map(({ id, language, purpose }) => ({ id, language, purpose })),
      audioId: sound?.id ?? null,
      dualMono: playback?.plan?.sound?.dualMono ?? false,
      subtitleTracks: subtitles.map(({ id, language, hardOfHearing, format }) => ({
        id,
        language,
        hardOfHearing,
        format,
      })),
      subtitleChoice: chooseSubtitles(subtitles, taste, sound?.language ?? ''),
      teletextStartPage: program?.teletext?.startPage ?? null,
      problem: showing.problem() ?? playback?.problem ?? null,
      caveat: playback?.caveat ?? null,
      lockedAt: playback?.lockedAt ?? null,
      finished: playback !== undefined && playback.finished && playback.outbox.empty,
    }
  }

  teletext(page: number, subpage: number | null): TeletextView {
    return viewTeletext(this.subtitles.teletext?.pages() ?? [], page, subpage)
  }

  /** Resolves when every ffmpeg that it has started has ended. */
  async stop(): Promise<void> {
    this.stopping = Promise.all([this.stopping, this.current?.playback.stop()])
    this.current = null
    await this.stopping
  }
}
