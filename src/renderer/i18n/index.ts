import { createI18n } from 'vue-i18n'
import { catalogue, type TextKey } from './catalogue'

const LANGUAGE = 'en'

const i18n = createI18n({ legacy: false, locale: LANGUAGE, messages: { [LANGUAGE]: catalogue } })

/** The compiler checks the key. A parameter named `count` chooses the plural form. */
export function t(key: TextKey, params: Record<string, string | number> = {}): string {
  return i18n.global.t(key, params)
}

const systemLocale = new Intl.DateTimeFormat().resolvedOptions().locale

/** For dates and numbers: the system's region, unless that would put another language's words in a sentence. */
export const formatLocale = new Intl.Locale(systemLocale).language === LANGUAGE ? systemLocale : 'en-GB'
