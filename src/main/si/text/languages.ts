/** Where ISO 639-2 has a second code for a language, or broadcasters use a withdrawn one, that `Intl` does not know. */
const ALIASES: Record<string, string | undefined> = { esl: 'es', scr: 'hr', scc: 'sr', nob: 'no', nb: 'no', sve: 'sv' }

const canonical = new Map<string, string>()
/** Broadcast bytes could fill the cache without end. */
const CACHED_CODES = 2000

function canonicalise(code: string): string {
  const [language = ''] = code.toLowerCase().split(/[-_]/)
  if (!/^[a-z]{2,3}$/.test(language)) return ''
  return ALIASES[language] ?? new Intl.Locale(language).language ?? ''
}

/** One code for a language however it is written: `ger`, `DEU` and `de-AT` are all `de`. */
export function languageOf(code: string): string {
  let language = canonical.get(code)
  if (language === undefined) {
    language = canonicalise(code)
    if (canonical.size < CACHED_CODES) canonical.set(code, language)
  }
  return language
}

/** The entry in the best of the user's languages, or else the first. */
export function inPreferredLanguage<Entry extends { language: string }>(
  entries: readonly Entry[],
  languages: readonly string[] = [],
): Entry | undefined {
  if (entries.length < 2) return entries[0]
  for (const wanted of languages) {
    const found = entries.find(({ language }) => languageOf(language) === languageOf(wanted))
    if (found) return found
  }
  return entries[0]
}
