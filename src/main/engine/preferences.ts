import { isAbsolute, join, resolve } from 'node:path'
import { UserError } from '@shared/messages'
import { PLAYER_DEFAULTS } from '@shared/player-settings'
import { appSettingsSchema, recordingSettingsSchema, type AppSettings, type RecordingSettings } from '@shared/settings'
import { z } from 'zod'
import { checkTemplate } from '../recording/file-name'
import { requireWritableFolder } from '../storage/folders'
import { StateFile, type Report } from '../storage/state-file'

const APP_DEFAULTS: AppSettings = {
  theme: 'system',
  language: 'system',
  clock: 'system',
  ffmpegPath: null,
  notifications: true,
  startAtLogin: false,
  wakeFromSleep: false,
  ...PLAYER_DEFAULTS,
}

/** A setting that the file lacks, being newer than it, takes its default. */
function withDefaults<Value extends object>(schema: z.ZodType<Value>, defaults: Value): z.ZodType<Value> {
  return z.preprocess((stored) => ({ ...defaults, ...(stored as object) }), schema)
}

export function openAppSettings(dataFolder: string, report: Report): Promise<StateFile<AppSettings>> {
  const format = { version: 1, schema: withDefaults(appSettingsSchema, APP_DEFAULTS) }
  return StateFile.open(join(dataFolder, 'settings.json'), format, APP_DEFAULTS, report)
}

const storedSchema = recordingSettingsSchema.extend({ formerFolders: z.array(z.string()) })

/** Where and how one workspace records. */
export class RecordingPreferences {
  private constructor(private readonly file: StateFile<z.infer<typeof storedSchema>>) {}

  static async open(folder: string, defaults: RecordingSettings, report: Report): Promise<RecordingPreferences> {
    const initial = { ...defaults, formerFolders: [] }
    const format = { version: 1, schema: withDefaults(storedSchema, initial) }
    return new RecordingPreferences(await StateFile.open(join(folder, 'recording.json'), format, initial, report))
  }

  get value(): RecordingSettings {
    const { recordingsFolder, margins, overrunCap, fileNameTemplate, keepData } = this.file.value
    return { recordingsFolder, margins, overrunCap, fileNameTemplate, keepData }
  }

  /** Folders that were in use before stay in the library. */
  get folders(): string[] {
    const { recordingsFolder, formerFolders } = this.file.value
    return [...new Set([recordingsFolder, ...formerFolders])]
  }

  async update(change: Partial<RecordingSettings>): Promise<void> {
    const next = { ...this.file.value, ...change }
    checkTemplate(next.fileNameTemplate)
    if (next.recordingsFolder !== this.file.value.recordingsFolder) {
      if (!isAbsolute(next.recordingsFolder)) throw new UserError('file.notAbsolute', { path: next.recordingsFolder })
      next.recordingsFolder = resolve(next.recordingsFolder)
      await requireWritableFolder(next.recordingsFolder)
      next.formerFolders = this.folders
    }
    await this.file.set(next)
  }
}
