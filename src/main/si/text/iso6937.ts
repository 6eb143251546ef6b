/** EN 300 468 figure A.1, from 0xA0. Row 0xC0 holds the accents, which are sent before their letter. */
const UPPER_HALF = [
  '\u00a0¡¢£€¥\0§¤‘“«←↑→↓',
  '°±²³×µ¶·÷’”»¼½¾¿',
  '\0\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\0\u030a\u0327\0\u030b\u0328\u030c',
  '―¹®©™♪¬¦\0\0\0\0⅛⅜⅝⅞',
  '\u2126ÆĐªĦ\0ĲĿŁØŒºÞŦŊŉ',
  'ĸæđðħıĳŀłøœßþŧŋ\u00ad',
].join('')

/** An accent before a space stands alone. */
const LONE_ACCENTS = '\0`´^~¯˘˙¨\0˚¸\0˝˛ˇ'

export const ISO_6937 = 'iso-6937'

export function isAccent(byte: number): boolean {
  return byte >> 4 === 0xc
}

/** What a byte stands for by itself; NUL where the table has nothing. */
export function iso6937Character(byte: number): string {
  return byte < 0xa0 ? String.fromCharCode(byte) : UPPER_HALF[byte - 0xa0]!
}

const composed = new Map<number, string>()

/** An accent with the character behind it, as one character where Unicode has one. */
export function composeAccent(accent: number, letter: number): string {
  const key = (accent << 8) | letter
  let text = composed.get(key)
  if (text === undefined) {
    const pair = letter === 0x20 ? LONE_ACCENTS[accent & 0x0f]! : iso6937Character(letter) + iso6937Character(accent)
    composed.set(key, (text = pair.replaceAll('\0', '').normalize()))
  }
  return text
}
