import { z } from 'zod'
import { CLOCKS, LANGUAGES } from './language'
import { playerSettingsSchema } from './player-settings'
import { marginsSchema } from './rule'

const path = z.string().min(1).max(4096)

/** The demo has its own, so that trying it changes nothing for the user's tuners. */
export const recordingSettingsSchema = z.object({
  recordingsFolder: path,
  margins: marginsSchema,
  /** Seconds past the announced end that a programme is followed at most. */
  overrunCap: z.number().int().min(0).max(43_200),
  fileNameTemplate: z.string().trim().min(1).max(300),
  /** Whether a recording keeps its service's carousels, IP data and application signalling. */
  keepData: z.boolean(),
})

export const appSettingsSchema = z.object({
  theme: z.enum(['system', 'light', 'dark']),
  language: z.enum(['system', ...LANGUAGES]),
  clock: z.enum(CLOCKS),
  /** Null looks in the usual places. */
  ffmpegPath: path.nullable(),
  notifications: z.boolean(),
  startAtLogin: z.boolean(),
  wakeFromSleep: z.boolean(),
  ...playerSettingsSchema.shape,
})

export const settingsSchema = recordingSettingsSchema.extend(appSettingsSchema.shape)

export type RecordingSettings = z.infer<typeof recordingSettingsSchema>
export type AppSettings = z.infer<typeof appSettingsSchema>
export type Settings = z.infer<typeof settingsSchema>
