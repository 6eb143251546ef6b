import { UserError } from '@shared/messages'
import { crc32 } from '../../mpeg/crc'
import { PACKET_SIZE, SYNC_BYTE } from '../../mpeg/packet'
import { isLongForm, sectionSize, splitSections } from '../../mpeg/section'
import type { Multiplex } from '../../si/multiplex'
import { TableId } from '../../si/tables/ids'
import type { Capture } from './capture'

/** Enough to hold the largest section. */
const SNIFF_SIZE = 8192
const TDT_SIZE = 8
/** A file with no packet in so many bytes is refused without reading on. */
const GARBAGE_LIMIT = 64 * 1024 * 1024

export interface Playing {
  /** Another reading follows. */
  again?: boolean
  /** Called after each chunk, with the bytes read so far. Playing waits for it, and stops if it gives true. */
  shouldStop?(bytesRead: number): boolean | Promise<boolean>
}

function startsWithSection(head: Uint8Array): boolean {
  const size = sectionSize(head, 0)
  if (head.length < TDT_SIZE || size > head.length) return false
  if (isLongForm(head) || head[0] === TableId.tot) return crc32(head.subarray(0, size)) === 0
  return head[0] === TableId.tdt && size === TDT_SIZE
}

/** Joins the first chunks, so that there is enough in the first to tell its format. */
async function* withLongHead(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  let head: Uint8Array | null = new Uint8Array(0)
  for await (const chunk of chunks) {
    if (!head) yield chunk
    else if ((head = Buffer.concat([head, chunk])).length >= SNIFF_SIZE) {
      yield head
      head = null
    }
  }
  if (head?.length) yield head
}

/** Feeds a capture of packets or of bare sections, told by content, to a multiplex. */
export async function playCapture(capture: Capture, multiplex: Multiplex, playing: Playing = {}): Promise<void> {
  const { name } = capture
  const { framer } = multiplex
  let sections: Uint8Array | null = null
  let firstByte: number | undefined
  let bytesRead = 0
  for await (const chunk of withLongHead(capture.chunks(playing.again ?? false))) {
    if (bytesRead === 0 && startsWithSection(chunk)) sections = new Uint8Array(0)
    firstByte ??= chunk[0]
    bytesRead += chunk.length
    if (sections) {
      const bytes: Uint8Array = Buffer.concat([sections, chunk])
      sections = bytes.subarray(splitSections(bytes, (section) => multiplex.pushSection(section)))
    } else {
      framer.push(chunk)
      if (framer.packets === 0 && bytesRead > GARBAGE_LIMIT) break
    }
    if (await playing.shouldStop?.(bytesRead)) return
  }
  framer.end()
  if (bytesRead === 0) throw new UserError('stream.empty', { name })
  if (sections || framer.packets > 0) return
  const cutShort = firstByte === SYNC_BYTE && bytesRead < PACKET_SIZE * 5
  throw new UserError(cutShort ? 'stream.cutShort' : 'stream.notTransportStream', { name })
}
