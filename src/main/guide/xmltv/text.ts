import { message, UserError, type Message } from '@shared/messages'
import iconv from 'iconv-lite'
import { peek } from '../../sources/file/peek'

const DECLARATION_WITHIN = 512
/** Files that say ISO 8859-1 use Windows' curly quotes, as browsers know. */
const WESTERN = 'windows-1252'

type Decode = (bytes: Uint8Array) => string

function decoderFor(encoding: string, name: string): Decode {
  const label = /^(iso-?8859-1|latin-?1|(us-)?ascii)$/i.test(encoding) ? WESTERN : encoding
  if (iconv.encodingExists(label)) {
    const decoder = iconv.getDecoder(label)
    return (bytes) => decoder.write(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length))
  }
  try {
    const decoder = new TextDecoder(label)
    return (bytes) => decoder.decode(bytes, { stream: true })
  } catch {
    throw new UserError('xmltv.unknownEncoding', { name, encoding })
  }
}

/** The chunk may end in mid-character, and a stray byte does not make it another encoding. */
function looksLikeUtf8(bytes: Uint8Array): boolean {
  const beyondAscii = new TextDecoder().decode(bytes, { stream: true }).match(/\P{ASCII}/gu) ?? []
  return beyondAscii.filter((character) => character === '\ufffd').length * 4 <= beyondAscii.length
}

/** What the first bytes settle: a byte-order mark, the zeros of UTF-16, or an encoding that hides in ASCII. */
function certainEncoding(head: Buffer, declared: string | undefined): string | null {
  if (head[0] === 0xef && head[1] === 0xbb) return 'utf-8'
  if (head[0] === 0xff || head[1] === 0) return 'utf-16le'
  if (head[0] === 0xfe || head[0] === 0) return 'utf-16be'
  return declared && /2022/.test(declared) ? declared : null
}

/**
 * Decodes by the declaration, unless the bytes contradict it, as they do after an editor has saved the file in another
 * encoding. Text in a legacy encoding is almost never valid UTF-8, so the first bytes beyond ASCII tell.
 */
export async function* xmltvText(
  chunks: AsyncIterable<Uint8Array>,
  name: string,
  note: (note: Message) => void,
): AsyncIterable<string> {
  const { head, all } = await peek(chunks, DECLARATION_WITHIN)
  const declared = /^\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)/i.exec(
    head.toString('latin1', 0, DECLARATION_WITHIN),
  )?.[1]
  const certain = certainEncoding(head, declared)
  let decode: Decode | null = null
  for await (const chunk of all) {
    if (!decode && certain) decode = decoderFor(certain, name)
    if (!decode && chunk.some((byte) => byte >= 0x80)) {
      const legacy = declared && !/^utf/i.test(declared) ? declared : null
      const utf8 = looksLikeUtf8(chunk)
      if (!utf8 && !legacy) note(message('xmltv.guessedEncoding', { name }))
      decode = decoderFor(utf8 ? 'utf-8' : (legacy ?? WESTERN), name)
    }
    yield decode ? decode(chunk) : Buffer.from(chunk).toString('latin1')
  }
}
