export const LANGUAGES = ['en', 'de', 'ja'] as const
export type Language = (typeof LANGUAGES)[number]

export const CLOCKS = ['system', 'twelve', 'twentyFour'] as const

export interface LanguageSettings {
  language: Language | 'system'
  clock: (typeof CLOCKS)[number]
}

export interface SystemLanguages {
  /** BCP 47 tags, the most wanted first. */
  preferred: readonly string[]
  /** The one whose dates and numbers the system uses. */
  locale: string
}

/** How words, dates and numbers are put to the reader. */
export interface Habits {
  language: Language
  locale: string
  twelveHours: boolean
}

const USUAL_LOCALES: Record<Language, string> = { en: 'en-GB', de: 'de-DE', ja: 'ja-JP' }

const languageOf = (tag: string): string => tag.split(/[-_]/)[0]!.toLowerCase()

/** A language that is not among those `offered` gives way to the system's, and that to English. */
export function chooseHabits(
  settings: LanguageSettings,
  system: SystemLanguages,
  offered: readonly Language[],
): Habits {
  const wishes = [settings.language, ...system.preferred.map(languageOf)]
  const language = wishes.flatMap((wish) => offered.filter((one) => one === wish))[0] ?? 'en'
  const systemClock = new Intl.DateTimeFormat(system.locale, { hour: 'numeric' }).resolvedOptions()
  return {
    language,
    // The system's region holds, unless that would put another language's words in a sentence.
    locale: languageOf(system.locale) === language ? system.locale : USUAL_LOCALES[language],
    twelveHours: settings.clock === 'system' ? systemClock.hour12 === true : settings.clock === 'twelve',
  }
}

/** Gives "09:05", but "9:05 AM" (IEC 62216 §9.5.4). */
export function dateFormat(
  { language, locale, twelveHours }: Habits,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  // Japanese counts the hour after noon as 0.
  const clock: Intl.DateTimeFormatOptions = twelveHours
    ? { hour: 'numeric', hourCycle: language === 'ja' ? 'h11' : 'h12' }
    : { hour: '2-digit', hourCycle: 'h23' }
  return new Intl.DateTimeFormat(locale, options.hour ? { ...options, ...clock } : options)
}
