import { bookingsText } from '../bookings/messages'
import { channelsText } from '../channels/messages'
import { dataText } from '../data/messages'
import { diagnosticsText } from '../diagnostics/messages'
import { guideText } from '../guide/messages'
import { inspectorText } from '../inspector/messages'
import { isdbText } from '../isdb/messages'
import { playerText } from '../player/messages'
import { recordingsText } from '../recordings/messages'
import { remindersText } from '../reminders/messages'
import { rulesText } from '../rules/messages'
import { scheduleText } from '../schedule/messages'
import { searchText } from '../search/messages'
import { settingsText } from '../settings/messages'
import { shellText } from '../shell/messages'
import { textSettingsText } from '../text/messages'
import { timeText } from '../time/messages'
import { tunersText } from '../tuners/messages'
import { uiText } from '../ui/messages'
import { xmltvText } from '../xmltv/messages'
import { whatsOnText } from '../whats-on/messages'

/** The interface's own words, in vue-i18n's syntax. The engine's words are in src/shared/messages. */
export const catalogue = {
  bookings: bookingsText,
  channels: channelsText,
  data: dataText,
  diagnostics: diagnosticsText,
  guide: guideText,
  inspector: inspectorText,
  isdb: isdbText,
  player: playerText,
  recordings: recordingsText,
  reminders: remindersText,
  rules: rulesText,
  schedule: scheduleText,
  search: searchText,
  settings: settingsText,
  shell: shellText,
  text: textSettingsText,
  time: timeText,
  tuners: tunersText,
  ui: uiText,
  xmltv: xmltvText,
  whatsOn: whatsOnText,
}

type Paths<Tree> = {
  [Key in keyof Tree & string]: Tree[Key] extends string ? Key : `${Key}.${Paths<Tree[Key]>}`
}[keyof Tree & string]

export type TextKey = Paths<typeof catalogue>
