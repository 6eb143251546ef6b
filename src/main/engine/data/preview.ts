import type { Preview } from '@shared/contract/data'
import iconv from 'iconv-lite'
import { imageSize } from 'image-size'
import { MEBIBYTE } from '../../datacast/limits'

const MOST_TEXT_BYTES = 256 * 1024
const MOST_PICTURE_BYTES = 8 * MEBIBYTE
const MOST_PIXELS = 4096 * 4096

/** Told by their first bytes, whatever they are called. SVG can hold scripts and links, and so is shown as text. */
const PICTURES: [RegExp, string][] = [
  [/^89504e470d0a1a0a/, 'image/png'],
  [/^ffd8ff/, 'image/jpeg'],
  [/^474946383[79]61/, 'image/gif'],
  [/^52494646.{8}57454250/, 'image/webp'],
]

function previewPicture(content: Uint8Array[], size: number, mediaType: string): Preview {
  if (size > MOST_PICTURE_BYTES) return { kind: 'tooLarge' }
  const bytes = Buffer.concat(content)
  try {
    const { width, height } = imageSize(bytes)
    return width * height > MOST_PIXELS
      ? { kind: 'tooLarge' }
      : { kind: 'picture', mediaType, base64: bytes.toString('base64') }
  } catch {
    return { kind: 'binary' }
  }
}

function charsetOf(head: Buffer, cut: boolean, mediaType: string | null): string {
  if (/^(fffe|feff)/.test(head.toString('hex', 0, 2))) return 'utf-16'
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(head, { stream: cut })
    return 'utf-8'
  } catch {
    const declared = /(?:charset|encoding)=["']?([\w-]+)/i.exec(`${mediaType} ${head.toString('latin1', 0, 1024)}`)?.[1]
    return declared && iconv.encodingExists(declared) ? declared : 'windows-1252'
  }
}

export function previewOf(content: Uint8Array[], mediaType: string | null): Preview {
  const size = content.reduce((sum, { length }) => sum + length, 0)
  const head = Buffer.concat(content, Math.min(size, MOST_TEXT_BYTES))
  const picture = PICTURES.find(([signature]) => signature.test(head.toString('hex', 0, 12)))
  if (picture) return previewPicture(content, size, picture[1])
  const cut = size > head.length
  const text = iconv.decode(head, charsetOf(head, cut, mediaType)).replace(/\r\n?/g, '\n')
  return /[^\P{Cc}\t\n\f]/u.test(text) ? { kind: 'binary' } : { kind: 'text', text, cut }
}
