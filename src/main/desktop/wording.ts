import { chooseHabits, type LanguageSettings } from '@shared/language'
import { formatMessage, type Message, type MessageKey, type Wording } from '@shared/messages'
import { loadMessages, OFFERED_LANGUAGES, wordingFor } from '@shared/messages/translations'
import { app } from 'electron'

let wording: Wording | undefined
let loading = Promise.resolve()

/** Sets the language of the tray, menus, dialogs and notifications. Until the first call it is English. */
export function adoptLanguage(settings: LanguageSettings): Promise<void> {
  const locale = app.getLocale() || 'en-GB'
  const system = { locale, preferred: [locale, ...app.getPreferredSystemLanguages()] }
  const habits = chooseHabits(settings, system, OFFERED_LANGUAGES)
  const load = async (): Promise<void> => void (wording = wordingFor(habits, await loadMessages(habits.language)))
  return (loading = loading.then(load, load))
}

export function say(words: Message | MessageKey): string {
  return formatMessage(typeof words === 'string' ? { key: words } : words, wording)
}
