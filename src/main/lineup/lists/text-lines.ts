import { composeText } from '@shared/compose-text'
import iconv from 'iconv-lite'

export interface Line {
  /** Counts from 1. */
  number: number
  text: string
}

const SAMPLE_SIZE = 400
const LINE_END = /\r{0,2}\n|\r/
const utf8 = new TextDecoder('utf-8', { fatal: true })

/** With no byte-order mark, wide text still shows itself by the zero bytes of its ASCII characters. */
function wideEncoding(bytes: Buffer): string | null {
  const mark = bytes.subarray(0, 4).toString('hex')
  if (mark === 'fffe0000' || mark === '0000feff') return 'utf-32'
  if (mark.startsWith('fffe') || mark.startsWith('feff')) return 'utf-16'
  const sample = bytes.subarray(0, SAMPLE_SIZE)
  const zerosAt = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length
  if (zerosAt(1) > sample.length / 4) return 'utf-16le'
  return zerosAt(0) > sample.length / 4 ? 'utf-16be' : null
}

function decodeNarrow(rawLine: string): string {
  if (!/[\x80-\xff]/.test(rawLine)) return rawLine
  const bytes = Buffer.from(rawLine, 'latin1')
  try {
    return utf8.decode(bytes)
  } catch {
    return iconv.decode(bytes, 'windows-1252')
  }
}

/** Each line is UTF-8 or Latin-1 by itself, since lists get pasted together. */
export function decodeLines(content: Uint8Array): string[] {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length)
  const wide = wideEncoding(bytes)
  return wide ? iconv.decode(bytes, wide).split(LINE_END) : bytes.toString('latin1').split(LINE_END).map(decodeNarrow)
}

/** Those that are not blank, trimmed. */
export function tidyLines(texts: string[]): Line[] {
  return texts.flatMap((raw, index) => {
    const text = raw
      .replace(/\p{Cc}|\p{Zs}/gu, ' ')
      .replace(/[\u200b\ufeff]/g, '')
      .trim()
    return text === '' ? [] : [{ number: index + 1, text: composeText(text) }]
  })
}
