import type { Message } from './messages'
import type { SubtitleScreen } from './subtitles'
import type { Span } from './time'

export const PIN_PATTERN = '[0-9]{4,12}'
export const LOCK_AGES = { youngest: 4, oldest: 18 }
export const SUBTITLE_MODES = ['off', 'translation', 'hardOfHearing'] as const

export interface AudioTrack {
  id: string
  /** As BCP 47 has it; empty if the broadcaster names none. */
  language: string
  purpose: 'main' | 'description' | 'clean' | 'spokenSubtitles'
}

export interface SubtitleTrack {
  id: string
  language: string
  hardOfHearing: boolean
  format: 'dvb' | 'teletext' | 'arib'
}

/** Fragmented MP4 for Media Source. Each run has one format, and begins with its own initialisation segment. */
export type MediaPiece =
  | {
      kind: 'run'
      hasPicture: boolean
      hasSound: boolean
      /** Whether the picture is the broadcast's own, not converted. */
      copied: boolean
      /** Add this to the run's time stamps to get positions. */
      offset: number
    }
  | { kind: 'bytes'; base64: string }

/** Positions are seconds from the start of the file, or from tuning in. */
export interface PlayerStatus {
  /** What can be played. */
  range: Span
  growing: boolean
  audioTracks: AudioTrack[]
  audioId: string | null
  /** The sound has one language in each channel. */
  dualMono: boolean
  subtitleTracks: SubtitleTrack[]
  /** The track that best fits the settings, and whether they ask for it to be shown. */
  subtitleChoice: { id: string; shown: boolean } | null
  /** Null if the service has no teletext. */
  teletextStartPage: number | null
  /** Why nothing more is coming, for now or for good. */
  problem: Message | null
  /** Something is missing from what plays. */
  caveat: Message | null
  /** The age rating that the parental lock has stopped at. */
  lockedAt: number | null
  /** Every piece has been delivered. */
  finished: boolean
}

export interface Delivery {
  pieces: MediaPiece[]
  screens: (SubtitleScreen & { trackId: string })[]
  status: PlayerStatus
}
