import { decodeAribText, EightUnitDecoder } from '@main/si/arib/text'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { hex } from './signals'

test.for([
  ['kanji on the left and hiragana on the right, to begin with', '467c 4b5c ce', '日本の'],
  ['a locking shift to the alphanumerics and back', '0e 4e484b 0f 416d 3967', 'NHK総合'],
  ['katakana locked on the right', '1b7c cb e5 f9 b9', 'ニュース'],
  ['a single shift holds for one character', '1d 22 19 22 467c', 'アあ日'],
  ['LS2, LS3 and LS1R', '1b6e 22 1b6f 22 1b7e c1', 'あアA'],
  ['kanji designated to G2 and read on the right', '1b242a42 c6fc', '日'],
  ['half-width katakana designated to G1', '1b2949 0e 31 32', 'ｱｲ'],
  ['the punctuation that ends each kana set', 'f7 fa fb fc 1b7c f6 fe', 'ゝ。「」ヶ・'],
  ['the marks of a programme guide', '7a56 7a6a 7a6b 7a50', '🈑🈞🈟🅊'],
  ['additional kanji, through their own set', '1b243b 752f 7647', '𠮷髙'],
  ['the last cell of each run of symbols', '7a74 7b51 7c7b 7d4d 7d76 7d7b 7e7d', '🈀⛿℻㍱⛈☎㉛'],
  ['the yen sign', '0e 5c 31', '¥1'],
  ['a space is wide at normal size, and narrow at medium', '467c 20 89 20 8a 20', '日\u3000 \u3000'],
  ['a downloaded character leaves a placeholder', '1b282041 21 1b24282040 2121 1b2442 467c', '〓〓日'],
  ['a default macro', '1b2b2070 1d6e 22 0e 22', 'アあ'],
  ['controls take their parameters with them', '9048 902041 8b41 9b3136302053 1c4142 9d2041 467c', '日'],
  ['a line break, once for CR LF', '467c 0d 467c 0d0a 467c', '日\n日\n日'],
  ['half a character at the end is dropped', '467c 4b', '日'],
  ['an unassigned code is not passed off as a character', '2f7e 7721', '〓〓'],
])('%s', ([, bytes, text]) => {
  expect(decodeAribText(hex(bytes!), 'japanese')).toBe(text)
})

test("Brazil's text is ISO 8859-15, and has its own symbols", () => {
  expect(decodeAribText(Buffer.from('Ação \xa4 \xbd \\ ~ \xff', 'latin1'), 'latin')).toBe('Ação € œ \\ ~ ÿ')
  expect(decodeAribText(hex('1d21 41 1d40'), 'latin')).toBe('♪A…')
})

test('a caption decoder is told of sizes, controls and downloaded characters, and keeps its state', () => {
  const heard: unknown[] = []
  const decoder = new EightUnitDecoder('caption', {
    character: (...told) => heard.push(told),
    downloaded: (...told) => heard.push(told),
    control: (code, parameters) => heard.push([code, ...parameters]),
  })
  decoder.decode(hex('0e 41 89'))
  decoder.decode(hex('41 1c4142 1b292042 25'))
  expect(heard).toEqual([['Ａ', 'normal'], [0x89], ['A', 'medium'], [0x1c, 0x41, 0x42], [2, 0x25, 'medium']])
})

test('any bytes give well-formed text with no control characters, and a cut only shortens it', () => {
  const byte = fc.oneof(
    fc.nat(255),
    fc.constantFrom(0x1b, 0x24, 0x28, 0x29, 0x20, 0x42, 0x4a, 0x30, 0x70, 0x95, 0x9b, 0x1d),
  )
  const texts = fc.array(byte, { maxLength: 60 }).map((bytes) => Uint8Array.from(bytes))
  fc.assert(
    fc.property(texts, fc.nat(60), fc.constantFrom('japanese', 'latin', 'caption' as const), (bytes, cut, profile) => {
      const text = decodeAribText(bytes, profile)
      expect(text).not.toMatch(/[^\P{Cc}\n]|\p{Cs}|\ufffd/u)
      expect(text.startsWith(decodeAribText(bytes.subarray(0, cut), profile))).toBe(true)
    }),
    { seed: 24, numRuns: 3000 },
  )
})
