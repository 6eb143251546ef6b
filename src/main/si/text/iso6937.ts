const UNUSED = '\0'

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

function character(byte: number): string {
  const found = byte < 0xa0 ? String.fromCharCode(byte) : UPPER_HALF[byte - 0xa0]!
  return found === UNUSED ? '' : found
}

export function decodeIso6937(bytes: Uint8Array): string {
  let text = ''
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at]!
    if (byte >> 4 !== 0xc) {
      text += character(byte)
      continue
    }
    const letter = bytes[++at]
    if (letter === 0x20) text += LONE_ACCENTS[byte & 0x0f]
    else if (letter !== undefined) text += (character(letter) + character(byte)).normalize()
  }
  return text
}
