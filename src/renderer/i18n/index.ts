import { createI18n } from 'vue-i18n'
import type { Language } from '@shared/language'
import { catalogue, type TextKey } from './catalogue'
import { habits } from './habits'

type Partly<Tree> = { [Key in keyof Tree]?: Tree[Key] extends string ? string : Partly<Tree[Key]> }

/** The default export of `<language>/index.ts` in this folder. What it leaves out is shown in English. */
export type Translation = Partly<typeof catalogue>

const { global: i18n } = createI18n<[Translation], string, false>({
  legacy: false,
  locale: 'en',
  fallbackLocale: 'en',
  missingWarn: false,
  fallbackWarn: false,
  messages: { en: catalogue },
})

/** The compiler checks the key. A parameter named `count` chooses the plural form. */
export function t(key: TextKey, params: Record<string, string | number> = {}): string {
  return i18n.t(key, params)
}

export function showTranslation(language: Language, translation: Translation): void {
  if (language !== 'en') i18n.setLocaleMessage(language, translation)
  i18n.locale.value = language
}

/** For dates and numbers. */
export function formatLocale(): string {
  return habits.value.locale
}
