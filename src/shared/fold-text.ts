/** Letters whose accent Unicode does not take apart, and signs that a keyboard lacks. */
const PLAIN_FORMS: Record<string, string> = {
  ...{ ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' },
  ...{ '‘': "'", '’': "'", '‚': "'", '“': '"', '”': '"', '„': '"', '‐': '-', '–': '-', '—': '-', '〜': '~' },
}
const KATAKANA_TO_HIRAGANA = -0x60
const FOLDED = new RegExp(`[\\u0300-\\u036f\\u30a1-\\u30f6${Object.keys(PLAIN_FORMS).join('')}]`, 'g')

function foldCharacter(character: string): string {
  if (character >= '\u30a1')
    return PLAIN_FORMS[character] ?? String.fromCharCode(character.charCodeAt(0) + KATAKANA_TO_HIRAGANA)
  return PLAIN_FORMS[character] ?? ''
}

function foldAnyScript(text: string): string {
  // Voicing marks go back on their kana: バス is not ハス.
  return text.normalize('NFKD').toLowerCase().replace(FOLDED, foldCharacter).normalize('NFC')
}

/** These fold one by one, which is several times faster than normalising. */
const latin = new Array<string | undefined>(0x250).fill(undefined)
const foldLatin = (letter: string): string => (latin[letter.charCodeAt(0)] ??= foldAnyScript(letter))

/** Text without its case, accents, character width, kind of kana and spacing, for comparing. */
export function foldText(text: string): string {
  const folded = /[\u0250-\uffff]/.test(text)
    ? foldAnyScript(text)
    : text.replace(/[\x80-\u024f]/g, foldLatin).toLowerCase()
  return folded.replace(/\s{2,}|[^\S ]/g, ' ').trim()
}
