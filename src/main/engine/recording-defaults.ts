import { FILE_NAME_PRESETS } from '@shared/file-name-template'
import type { RecordingSettings } from '@shared/settings'

export const RECORDING_DEFAULTS: Omit<RecordingSettings, 'recordingsFolder'> = {
  margins: { before: 120, after: 600 },
  overrunCap: 3 * 3600,
  fileNameTemplate: FILE_NAME_PRESETS.plain,
  keepData: false,
}
