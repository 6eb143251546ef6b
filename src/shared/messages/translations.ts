/// <reference types="vite/types/importMeta.d.ts" />
import { MOMENT_FORMATS, type MessageKey, type Wording } from '.'
import { dateFormat, LANGUAGES, type Habits, type Language } from '../language'
import { english } from './en'

/** The default export of `<language>/index.ts`. What it leaves out is said in English. */
export type MessageTranslation = Partial<Record<MessageKey, string>>

const loaders = import.meta.glob<MessageTranslation>(['./*/index.ts', '!./en/index.ts'], { import: 'default' })
const loaderOf = (language: Language): (() => Promise<MessageTranslation>) | undefined =>
  loaders[`./${language}/index.ts`]

export const OFFERED_LANGUAGES = LANGUAGES.filter((language) => language === 'en' || loaderOf(language))

export async function loadMessages(language: Language): Promise<MessageTranslation> {
  return (await loaderOf(language)?.()) ?? {}
}

export function wordingFor(habits: Habits, translation: MessageTranslation): Wording {
  const templates = new Map(Object.entries({ ...english, ...translation }))
  return {
    // A sidecar from a later release may hold a key that this one lacks.
    template: (key) => templates.get(key) ?? key,
    moment: ({ instant, show }) => dateFormat(habits, MOMENT_FORMATS[show]).format(instant),
  }
}
