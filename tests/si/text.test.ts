import { spawnSync } from 'node:child_process'
import { surveyCapture } from '@main/engine/offline/survey-source'
import { parseCompressionTable } from '@main/si/text/compression-table'
import { decodeJoinedText, decodeShortName, resolveCharset, type TextOptions } from '@main/si/text/dvb-text'
import { inPreferredLanguage } from '@main/si/text/languages'
import { createTextPolicy } from '@main/si/text/text-policy'
import { fileCapture } from '@main/sources/file/capture'
import { serviceKey } from '@shared/service'
import type { CharsetRule } from '@shared/text-settings'
import fc from 'fast-check'
import { describe, expect, test, type TestContext } from 'vitest'
import { needCapture, needTool } from '../support/needs'
import { bytes, compressed, TOY_TABLE } from './support'

const decode = (text: string, options: TextOptions = {}, language = '') =>
  decodeJoinedText(text.split('|').map(bytes), options, language)

describe('Annex A', () => {
  /** Each entry by itself, through the C library's iconv. One that it has no character for gives nothing. */
  function byIconv(context: TestContext, charset: string, entries: number[][]) {
    const input = Buffer.from(entries.flatMap((entry) => [...entry, 0x0a]))
    const { stdout } = spawnSync(needTool(context, 'iconv', 'libc-bin'), ['-c', '-f', charset, '-t', 'UTF-8'], {
      input,
    })
    context.skip(stdout.length === 0, `needs an iconv that knows ${charset}`)
    return stdout.toString().split('\n').slice(0, entries.length)
  }
  const upperHalf = Array.from({ length: 96 }, (_, index) => [0xa0 + index])

  test.for([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15])(
    'ISO 8859-%i agrees with iconv, by either selector',
    (part, context) => {
      const expected = byIconv(context, `ISO-8859-${part}`, upperHalf)
      for (const selector of [[0x10, 0, part], ...(part >= 5 ? [[part - 4]] : [])]) {
        expect(upperHalf.map((entry) => decodeJoinedText([Uint8Array.of(...selector, ...entry)], {}))).toEqual(expected)
      }
    },
  )

  test('ISO 6937 agrees with iconv on every sign and accented letter', (context) => {
    const letters = [...Buffer.from('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz')]
    const accents = [1, 2, 3, 4, 5, 6, 7, 8, 10, 11, 13, 14, 15].map((low) => 0xc0 + low)
    const signs = upperHalf.filter(([byte]) => byte! >> 4 !== 0xc)
    const entries = [...signs, ...accents.flatMap((accent) => letters.map((letter) => [accent, letter]))]
    const known = byIconv(context, 'ISO_6937', entries)
      .map((character, index) => ({ character, entry: entries[index]! }))
      .filter(({ character }) => character > '~')
    const differing = known.filter(
      ({ character, entry }) => decodeJoinedText([Uint8Array.from(entry)], {}) !== character,
    )
    expect(known.length).toBeGreaterThan(220)
    // Figure A.1 has U+2015 and U+0110 for two glyphs that iconv takes for an em dash and an eth.
    expect(differing.map(({ character }) => character)).toEqual(['—', 'Ð'])
  })

  test.for([
    ["A4 ' ' C2 20 C8", '€ ´'],
    ['11 0041 0416 E08A 65E5', 'AЖ\n日'],
    ["12 C7D1 E08A B1DB 'a'", '한\n글a'],
    ['13 D6D0 E086 CEC4 E087', '中文'],
    ['14 53F0 7063', '台灣'],
    ["15 C3A9 C28A EE828A 'x' C286 F09F93BA", 'é\n\nx📺'],
    ["05 'a' 86 'b' 87 8A 'c' 9F 00", 'ab\nc'],
  ])('%s is %j', ([field, text]) => expect(decode(field!)).toBe(text))

  test.for([
    "00 'a'",
    "08 'a'",
    "0C 'a'",
    "10 00 0C 'a'",
    "10 01 01 'a'",
    "16 'a'",
    '10',
    '1F',
    '15 FF',
    '11 00',
    '11 D80A',
  ])('a reserved table or a broken character gives no text: %s', (field) => expect(decode(field)).toBe(''))

  test.for([
    ['15 41 C3 | 15 BC 42', 'AüB'],
    ['15 41 C3 | BC 42', 'AüB'],
    ["'caf' C2 | 'e'", 'café'],
    ['11 0041 04 | 11 16', 'AЖ'],
    ['11 0041 04 | 16 0042', 'AЖB'],
    ['13 D6 | | 13 D0', '中'],
    ['01 B6 | 03 D9 | C2 65', 'ЖΩé'],
  ])('joins %s to %s', ([fields, text]) => expect(decode(fields!)).toBe(text))

  test('emphasis makes the short name', () => {
    expect(decodeShortName(bytes("86 'P' 87 'ay ' 86 'M' 87 'ovie ' 86 'C' 87 'hannel'"), {})).toBe('PMC')
    expect(decodeShortName(bytes('11 E086 0041 E087 0042'), {})).toBe('A')
    expect(decodeShortName(bytes("15 'Plain' C486"), {})).toBeUndefined()
  })
})

describe('a character set that is not the labelled one', () => {
  const on = (originalNetworkId: number) => createTextPolicy()({ originalNetworkId })

  test.for([
    [1, 'spa', "'canci' F3 'n'", 'canción'],
    [1, 'fre', "C9 'pisode. ' C7 'a'", 'Épisode. Ça'],
    [1, 'cze', "F8 'eka'", 'řeka'],
    [1, 'spa', "'canci' C2 'on'", 'canción'],
    [1, 'ger', '03 D9', 'Ω'],
    [133, 'ger', "'f' FC 'r'", 'für'],
    [113, 'pol', "'by' B3", 'był'],
    [318, 'pol', "'by' F8", 'był'],
    [318, 'pol', "01 'g' C2 'ora'", 'góra'],
    [318, 'rus', '01 BC D8 E0', 'Мир'],
    [318, 'gre', 'CD DD E1', 'Νέα'],
    [126, 'tur', "'k' FD FE", 'kış'],
    [4100, 'fre', "'t' E9 'l' E9", 'télé'],
    [9999, 'bul', 'BD DE D2 D8 DD D8', 'Новини'],
    [9999, 'spa', 'F3', 'ð'],
  ] as const)('on network %i, %s text %s is %s', ([network, language, field, text]) => {
    expect(decode(field, on(network), language)).toBe(text)
  })

  test('assume leaves a label alone, and force does not', () => {
    expect(decode('BD DE', { assume: 'iso-8859-5' })).toBe('Но')
    expect(decode('01 C2 65', { assume: 'iso-6937' })).toBe('Тe')
    expect(decode('01 C2 65', { force: 'iso-6937' })).toBe('é')
    expect(decode('80 8A', { assume: resolveCharset('Windows-1252') })).toBe('€Š')
    expect(decode('F3', { ...on(1), assume: resolveCharset('ISO6937') })).toBe('ð')
    expect(() => resolveCharset('klingon')).toThrow('klingon')
  })

  test('the narrowest rule decides', () => {
    const multiplex = { originalNetworkId: 1, transportStreamId: 2 }
    const rules: CharsetRule[] = [
      { scope: { sourceId: 'dish' }, mode: 'force', charset: 'iso-8859-5' },
      { scope: { ...multiplex, serviceId: 3 }, mode: 'assume', charset: 'iso-8859-2' },
      { scope: multiplex, mode: 'assume', charset: 'iso-8859-7' },
    ]
    const read = (sourceId: string, transportStreamId: number, serviceId: number) =>
      decode('E8', createTextPolicy({}, rules, sourceId)({ originalNetworkId: 1, transportStreamId, serviceId }))
    expect([read('dish', 2, 3), read('dish', 2, 4), read('dish', 9, 3), read('cable', 9, 3)]).toEqual([
      'č',
      'θ',
      'ш',
      'è',
    ])
  })

  async function guideText(context: TestContext, name: string, options?: TextOptions) {
    const decoding = options && { textPolicy: () => options }
    const survey = await surveyCapture(fileCapture(needCapture(context, name)), { decoding })
    return JSON.stringify(survey.services().map((info) => [info, survey.guide.events(serviceKey(info.service))]))
  }

  // TSDuck, which guesses nothing, prints "PrØsentateur". We differ on purpose.
  test.for(['sections/astra.bin', 'streams/astra-two-services.ts'])('%s reads as French', async (name, context) => {
    expect(await guideText(context, name, {})).toMatch(/[a-z]Ø[a-z]/)
    const text = await guideText(context, name)
    expect(text).toBe(await guideText(context, name, { assume: 'iso-8859-15' }))
    expect(text).toMatch(/[a-z]é[a-z]/)
  })

  test.for(['czech-eit', 'france-t-guide', 'germany-t2', 'greece-t'])('no default alters %s', async (name, context) => {
    expect(await guideText(context, `streams/${name}.ts`)).toBe(await guideText(context, `streams/${name}.ts`, {}))
  })
})

describe('compressed text', () => {
  const parse = (file: string | Buffer) => parseCompressionTable(Buffer.from(file), 'freesat.t1')
  const expand = (bits: string, file: string | Buffer = TOY_TABLE) =>
    decodeJoinedText([compressed(bits)], { compressionTable: (id) => (id === 1 ? parse(file) : undefined) })

  test('follows the code of the preceding character, and takes whole bytes after an escape', () => {
    expect(expand('0 1 0 1 11 1 1 1 0 1 0')).toBe('News: News')
    expect(expand('0 1 11 11000011 10101001 01110011 0')).toBe('Neés')
    expect(expand('10 01001110 1 10 1111')).toBe('Ne')
  })

  test('gives nothing without its table, or with the wrong one', () => {
    expect(decodeJoinedText([compressed('0 1 0 1 0')], {})).toBe('')
    expect(expand('0 1 0 0 1 1')).toBe('')
  })

  test.for([
    ['CRLF and a mark', Buffer.from(`\ufeff${TOY_TABLE.replaceAll('\n', '\r\n')}`)],
    [
      'CR, comments and other case',
      Buffer.from(
        `# é\n\n${TOY_TABLE.replaceAll('START', 'Start').replaceAll('3a', '3A')}`.replaceAll('\n', '\r'),
        'latin1',
      ),
    ],
    ['UTF-16LE', Buffer.from(`\ufeff${TOY_TABLE}`, 'utf16le')],
    ['UTF-16BE with no mark', Buffer.from(TOY_TABLE, 'utf16le').swap16()],
  ] as const)('reads a table file with %s', ([, file]) =>
    expect(expand('0 1 0 1 11 1 1 1 0 1 0', file)).toBe('News: News'),
  )

  test('refuses a file that is no table, and says why', () => {
    expect(() => parse('START:0:N:\n<html>')).toThrow(/freesat.t1 .* line 2/)
    expect(() => parse('START:0:N:\nSTART:01:e:')).toThrow(/line 2 clashes/)
    expect(() => parse('START:01:N:\nSTART:0:e:')).toThrow(/line 2 clashes/)
    expect(() => parse('')).toThrow('no START')
    expect(() => parse(Buffer.alloc(2 ** 20 + 1))).toThrow('larger than 1 MB')
  })
})

test('UTF-8 reads the same by the short way for Latin-1 as by the long one', () => {
  const byte = fc.oneof(fc.constantFrom(0x61, 0xc2, 0xc3, 0xa0, 0xbc, 0x8a), fc.nat(255))
  const read = (...text: number[]) => decodeJoinedText([Uint8Array.of(0x15, ...text)], {})
  // The euro sign is beyond Latin-1.
  fc.assert(
    fc.property(fc.array(byte, { maxLength: 4 }), (text) => `€${read(...text)}` === read(0xe2, 0x82, 0xac, ...text)),
    { seed: 8, numRuns: 5000 },
  )
})

test('a one-byte set reads the same by the short way for Latin-1 as by its table', () => {
  const byte = fc.oneof(fc.constantFrom(0x61, 0x00, 0x09, 0x0a, 0x5d, 0x86, 0x8a, 0xa4, 0xfd), fc.nat(255))
  const force = fc.constantFrom('iso-6937', 'iso-8859-1', 'iso-8859-5', 'iso-8859-9', 'iso-8859-15', 'windows-1252')
  const read = (charset: string, ...text: number[]) =>
    decodeJoinedText([Uint8Array.of(0x61, ...text)], { force: charset })
  // DEL gives no text, and sends the rest the long way.
  fc.assert(
    fc.property(
      force,
      fc.array(byte, { maxLength: 4 }),
      (name, text) => read(name, ...text) === read(name, 0x7f, ...text),
    ),
    { seed: 8, numRuns: 5000 },
  )
})

test('a language is found by any of its codes', () => {
  const entries = ['ENG', 'ger', 'fra', '\0\0\0'].map((language) => ({ language }))
  const pick = (...languages: string[]) => inPreferredLanguage(entries, languages)?.language
  expect([pick('de'), pick('deu'), pick('it', 'fre', 'de'), pick('fr-CH'), pick('it'), pick()]).toEqual([
    'ger',
    'ger',
    'fra',
    'fra',
    'ENG',
    'ENG',
  ])
})
