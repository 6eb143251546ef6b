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

/** Text without its case, accents, character width, kind of kana and spacing, for comparing. */
export function foldText(text: string): string {
  return (
    text
      .normalize('NFKD')
      .toLowerCase()
      .replace(FOLDED, foldCharacter)
      // Voicing marks go back on their kana: バス is not ハス.
      .normalize('NFC')
      .replace(/\s{2,}|[^\S ]/g, ' ')
      .trim()
  )
}
