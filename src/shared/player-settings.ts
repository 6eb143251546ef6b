import { z } from 'zod'
import { SUBTITLE_MODES } from './player'

export const playerSettingsSchema = z.object({
  subtitles: z.enum(SUBTITLE_MODES),
  audioDescription: z.boolean(),
  /** How far live TV can be rewound. */
  liveBufferMinutes: z.number().int().min(1).max(360),
  /** mpv or VLC; null looks in the usual places. */
  externalPlayerPath: z.string().min(1).max(4096).nullable(),
})
export type PlayerSettings = z.infer<typeof playerSettingsSchema>

export const PLAYER_DEFAULTS: PlayerSettings = {
  subtitles: 'translation',
  audioDescription: false,
  liveBufferMinutes: 60,
  externalPlayerPath: null,
}
