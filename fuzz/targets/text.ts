import { BitReader, MalformedError } from '@main/mpeg/bit-reader'
import { decodeAribText } from '@main/si/arib/text'
import { readMultipleString } from '@main/si/atsc/strings'
import { parseCompressionTable } from '@main/si/text/compression-table'
import { decodeJoinedText, decodeShortName } from '@main/si/text/dvb-text'
import { allowUserError, check } from '../checks'
import { pick, recordsOf } from '../input'

const STRAY_CODE = /[^\P{Cc}\n]|\p{Cs}/u

function atscStrings(field: Buffer): string[] {
  try {
    return readMultipleString(new BitReader(field)).map(({ text }) => text ?? '')
  } catch (error) {
    if (error instanceof MalformedError) return []
    throw error
  }
}

/** The first record is the user's table file, and the others are packed by it. */
function compressedText([file = Buffer.alloc(0), ...fields]: Buffer[]): string[] {
  try {
    const table = parseCompressionTable(file, 'table')
    return [decodeJoinedText(fields, { compressionTable: () => table })]
  } catch (error) {
    allowUserError(error)
    return []
  }
}

const DECODERS: ((fields: Buffer[]) => string[])[] = [
  (fields) => [decodeJoinedText(fields, {}), ...fields.map((field) => decodeShortName(field, {}) ?? '')],
  (fields) => fields.map((field) => decodeAribText(field, 'japanese')),
  (fields) => fields.map((field) => decodeAribText(field, 'latin')),
  (fields) => fields.flatMap(atscStrings),
  compressedText,
]

/** The first byte chooses the decoder. */
export function fuzz(input: Buffer): void {
  for (const text of pick(DECODERS, input[0])(recordsOf(input.subarray(1)))) {
    check(!STRAY_CODE.test(text), 'text has no control code but a line break, and no half of a surrogate pair')
  }
}
