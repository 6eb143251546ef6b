import { UserError } from '@shared/messages'
import { crc32 } from '../../mpeg/crc'
import { PACKET_SIZE, SYNC_BYTE } from '../../mpeg/packet'
import { isLongForm, sectionSize, splitSections } from '../../mpeg/section'
import type { Multiplex } from '../../si/multiplex'
import { TableId } from '../../si/tables/ids'
import type { Capture } from './capture'
import { peek } from './peek'

/** Enough to hold the largest section. */
const SNIFF_SIZE = 8192
const TDT_SIZE = 8
/** A file with no packet in so many bytes is refused without reading on. */
const GARBAGE_LIMIT = 64 * 1024 * 1024
const LONG_STEP = 8

export interface Playing {
  /** Another reading follows. */
  again?: boolean
  /** It does not matter just where it stops, so `shouldStop` may be asked less often. */
  inLongSteps?: boolean
  /** Called after each chunk, with the bytes read so far. Playing waits for it, and stops if it gives true. */
  shouldStop?(bytesRead: number): boolean | Promise<boolean>
}

function startsWithSection(head: Uint8Array): boolean {
  const size = sectionSize(head, 0)
  if (head.length < TDT_SIZE || size > head.length) return false
  if (isLongForm(head) || head[0] === TableId.tot) return crc32(head.subarray(0, size)) === 0
  return head[0] === TableId.tdt && size === TDT_SIZE
}

/** Feeds a capture of packets or of bare sections, told by content, to a multiplex. */
export async function playCapture(capture: Capture, multiplex: Multiplex, playing: Playing = {}): Promise<void> {
  const { name } = capture
  const { framer } = multiplex
  const { head, all } = await peek(capture.chunks(playing.again ?? false), SNIFF_SIZE)
  if (head.length === 0) throw new UserError('stream.empty', { name })
  let sections: Uint8Array | null = startsWithSection(head) ? new Uint8Array(0) : null
  const startsWithPacket = head[0] === SYNC_BYTE
  let bytesRead = 0
  const take = (chunk: Uint8Array): void => {
    bytesRead += chunk.length
    if (!sections) return framer.push(chunk)
    const bytes: Uint8Array = Buffer.concat([sections, chunk])
    sections = bytes.subarray(splitSections(bytes, (section) => multiplex.pushSection(section)))
  }
  for await (const chunk of all) {
    take(chunk)
    for (let step = 0; step < (playing.inLongSteps ? LONG_STEP : 1); step++) capture.readOn?.(take)
    if (!sections && framer.packets === 0 && bytesRead > GARBAGE_LIMIT) break
    if (await playing.shouldStop?.(bytesRead)) return
  }
  framer.end()
  if (sections || framer.packets > 0) return
  const cutShort = startsWithPacket && bytesRead < PACKET_SIZE * 5
  throw new UserError(cutShort ? 'stream.cutShort' : 'stream.notTransportStream', { name })
}
