import type { CharsetGuess } from './dvb-text'
import { isAccent, ISO_6937 } from './iso6937'
import { languageOf } from './languages'

const WESTERN = 'iso-8859-15'
const CENTRAL = 'iso-8859-2'
const CYRILLIC = 'iso-8859-5'

const CENTRAL_LANGUAGES = ['pl', 'cs', 'sk', 'hu', 'sl', 'hr', 'ro']
const OTHER_SCRIPTS: Record<string, string | undefined> = {
  bg: CYRILLIC,
  ru: CYRILLIC,
  uk: CYRILLIC,
  mk: CYRILLIC,
  sr: CYRILLIC,
  ar: 'iso-8859-6',
  el: 'iso-8859-7',
  he: 'iso-8859-8',
}

/** The letters that the common accents of ISO 6937 go with. The same two bytes are all but unknown in ISO 8859 text. */
const ACCENTED_LETTERS: Record<number, string | undefined> = {
  0xc1: 'aeiou',
  0xc2: 'aceinosuyzAEIOSUZ',
  0xc3: 'aeiou',
  0xc4: 'ano',
  0xc7: 'z',
  0xc8: 'aiouAOU',
  0xcb: 'cs',
  0xce: 'ae',
  0xcf: 'cdenrstzCRSZ',
}
/** Ł and ł in ISO 6937; in ISO 8859-2 they are letters that Polish lacks. */
const POLISH_STROKES = [0xe8, 0xf8]

function isIso6937(bytes: Uint8Array, language: string): boolean {
  let found = false
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]!
    if (byte < 0xc0) continue
    if (isAccent(byte)) found ||= ACCENTED_LETTERS[byte]?.includes(String.fromCharCode(bytes[at + 1] ?? 0)) ?? false
    else found ||= language === 'pl' && POLISH_STROKES.includes(byte)
  }
  return found
}

/** Latin text has few letters from the table's upper half, and text in another script little else. */
function isMostlyUpperHalf(bytes: Uint8Array): boolean {
  let balance = 0
  for (const byte of bytes) balance += byte >= 0xa0 ? 1 : byte > 0x40 ? -1 : 0
  return balance > 0
}

/** `charsetFor` gives what a network means by unlabelled text, for a language as `languageOf` names it. */
function unlabelled(charsetFor: (language: string) => string | undefined): CharsetGuess {
  return (label, bytes, code) => {
    if (label !== null) return undefined
    const language = languageOf(code)
    const script = OTHER_SCRIPTS[language]
    if (script && isMostlyUpperHalf(bytes)) return script
    const charset = charsetFor(language)
    return charset && !isIso6937(bytes, language) ? charset : undefined
  }
}

/** Poland's platforms also send ISO 6937 under the label of Cyrillic. */
function polish(guess: CharsetGuess): CharsetGuess {
  return (label, bytes, code) =>
    label === CYRILLIC && languageOf(code) === 'pl' && !isMostlyUpperHalf(bytes) ? ISO_6937 : guess(label, bytes, code)
}

const ANY_NETWORK = unlabelled(() => undefined)
const BELL_CANADA = [256, 257, 4097, 4098, 4100, 4101, 4102, 4103, 4104, 4105, 4106, 4107]

/**
 * By original_network_id. One id may cover many broadcasters, so each guess also looks at the text's language and at
 * its bytes, and leaves alone what reads as ISO 6937.
 */
const NETWORKS = new Map<number, CharsetGuess>([
  // Astra 19.2°E
  [1, unlabelled((language) => (CENTRAL_LANGUAGES.includes(language) ? CENTRAL : WESTERN))],
  // Polsat, and Hot Bird 13°E
  [113, polish(unlabelled(() => CENTRAL))],
  [318, polish(unlabelled((language) => (language === 'pl' ? CENTRAL : undefined)))],
  // Digitürk
  [126, unlabelled(() => 'iso-8859-9')],
  // Sky Deutschland, and Vodafone's German cable
  [133, unlabelled(() => WESTERN)],
  [61441, unlabelled(() => WESTERN)],
  ...BELL_CANADA.map((id) => [id, unlabelled(() => 'iso-8859-1')] as const),
])

/** The same function each time for one network. */
export function guessFor(originalNetworkId: number | undefined): CharsetGuess {
  return NETWORKS.get(originalNetworkId ?? -1) ?? ANY_NETWORK
}
