const FIRST_CODE = 0x20
const BASIC_LATIN = Array.from({ length: 0x60 }, (_, index) =>
  index === 0x5f ? '■' : String.fromCharCode(FIRST_CODE + index),
)

/** The characters for the codes from 0x20. */
export type CharacterSet = readonly string[]

/** EN 300 706 table 36: a national option replaces the characters at these codes. */
const NATIONAL_CODES = [0x23, 0x24, 0x40, 0x5b, 0x5c, 0x5d, 0x5e, 0x5f, 0x60, 0x7b, 0x7c, 0x7d, 0x7e]

function latin(national: string): CharacterSet {
  return BASIC_LATIN.map((basic, index) => national[NATIONAL_CODES.indexOf(FIRST_CODE + index)] ?? basic)
}

/** Each entry replaces a run of characters, from the code that is its key. */
function alphabet(runs: Record<number, string>): CharacterSet {
  const set = [...BASIC_LATIN]
  for (const [code, run] of Object.entries(runs)) set.splice(Number(code) - FIRST_CODE, run.length, ...run)
  return set
}

function cyrillic(capitals: string, ampersand: string): CharacterSet {
  return alphabet({ 0x26: ampersand, 0x40: capitals, 0x60: capitals.slice(0, -1).toLowerCase() })
}

function unicodeRun(first: number, length: number): string {
  return String.fromCharCode(...Array.from({ length }, (_, index) => first + index))
}

const ENGLISH = latin('£$@←½→↑#—¼‖¾÷')
const GERMAN = latin('#$§ÄÖÜ^_°äöüß')
const CZECH = latin('#ůčťžýířéáěúš')
const TURKISH = latin('₺ğİŞÖÇÜĞışöçü')
const ROMANIAN = latin('#¤ŢÂŞĂÎıţâşăî')
const GREEK = alphabet({ 0x3c: '«', 0x3e: '»', 0x40: unicodeRun(0x390, 63).replace('\u03a2', 'ʹ') })

/** Table 32, by the header's three national option bits. The first group serves wherever another has no entry. */
const WESTERN = [
  ENGLISH,
  GERMAN,
  latin('#¤ÉÄÖÅÜ_éäöåü'),
  latin('£$é°ç→↑#ùàòèì'),
  latin('éïàëêùî#èâôûç'),
  latin('ç$¡áéíóú¿üñèà'),
  CZECH,
  ROMANIAN,
]

/** A receiver is set up for its region; the language in the PMT stands in for that. */
const GROUPS: Record<number, { languages: string[]; sets: Record<number, CharacterSet> }> = {
  1: { languages: ['pl'], sets: { 0: latin('#ńąŻŚŁćóężśłź') } },
  2: { languages: ['tr'], sets: { 6: TURKISH } },
  3: { languages: ['hr', 'sl', 'bs', 'sr'], sets: { 5: latin('#ËČĆŽĐŠëčćžđš') } },
  4: {
    languages: ['ru', 'bg', 'uk', 'mk', 'et', 'lv', 'lt'],
    sets: {
      0: cyrillic('ЧАБЦДЕФГХИЈКЛМНОПЌРСТУВЃЉЊЗЋЖЂШЏ', '&'),
      2: latin('#õŠÄÖŽÜÕšäöžü'),
      3: latin('#$ŠėęŽčūšąųžį'),
      4: cyrillic('ЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬЪЗШЭЩЧЫ', 'ы'),
      5: cyrillic('ЮАБЦДЕФГХИЙКЛМНОПЯРСТУЖВЬІЗШЄЩЧЇ', 'ї'),
    },
  },
  6: { languages: ['el'], sets: { 6: TURKISH, 7: GREEK } },
  10: { languages: ['he'], sets: { 5: alphabet({ 0x23: '£', 0x5b: '←½→↑#', 0x60: `${unicodeRun(0x5d0, 27)}₪‖¾÷` }) } },
}

export function groupForLanguage(language: string): number {
  return Number(Object.entries(GROUPS).find(([, { languages }]) => languages.includes(language))?.[0] ?? 0)
}

export function characterSet(group: number, nationalOption: number): CharacterSet {
  return GROUPS[group]?.sets[nationalOption] ?? WESTERN[nationalOption] ?? ENGLISH
}

export function characterOf(set: CharacterSet, code: number): string {
  return set[code - FIRST_CODE] ?? ' '
}

/** Table 37 */
const LATIN_SUPPLEMENT = [
  ...' ¡¢£$¥#§¤‘“«←↑→↓°±²³×µ¶·÷’”»¼½¾¿',
  ...' ˋˊˆ˜¯˘˙¨.˚¸_˝˛ˇ―¹®©™♪€‰α   ⅛⅜⅝⅞',
  ...'ΩÆĐªĦ ĲĿŁØŒºÞŦŊŉĸæđðħıĳŀłøœßþŧŋ■',
]
/** Unicode's combining marks, in the order of table 37's column 4. */
const MARKS = [0x300, 0x301, 0x302, 0x303, 0x304, 0x306, 0x307, 0x308, 0x323, 0x30a, 0x327, 0x332, 0x30b, 0x328, 0x30c]
const Mode = { supplement: 0x0f, unmarked: 0x10 } as const

/** §12.3.4: the character that a column triplet of packet 26 puts in a cell, at level 1.5. */
export function enhancedCharacter(mode: number, code: number): string | null {
  if (code < FIRST_CODE || mode < Mode.supplement) return null
  if (mode === Mode.supplement) return characterOf(LATIN_SUPPLEMENT, code)
  const letter = characterOf(BASIC_LATIN, code)
  if (mode === Mode.unmarked) return letter === '*' ? '@' : letter
  return (letter + String.fromCharCode(MARKS[mode - Mode.unmarked - 1]!)).normalize()
}
