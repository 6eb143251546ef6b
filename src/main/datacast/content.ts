import type { ByteStreamKind } from '@shared/data'
import { hasTransportError, isScrambled, PACKET_SIZE, payloadOffset, startsPayloadUnit } from '../mpeg/packet'
import { TableId } from '../si/tables/ids'
import { DataTableId } from './dsmcc/section'
import { dataPesKind } from './streams/data-pes'

/** With the PMT among them, so that services are found where the PAT is missing. */
const TABLE_IDS: number[] = [...Object.values(DataTableId), TableId.pmt]

/** What a packet's first bytes suggest that its PID carries. A pipe has no form by which to tell it. */
export function suggestedContent(bytes: Uint8Array, at: number): 'sections' | ByteStreamKind | null {
  if (!startsPayloadUnit(bytes, at) || hasTransportError(bytes, at) || isScrambled(bytes, at)) return null
  const from = payloadOffset(bytes, at)
  const end = at + PACKET_SIZE
  if (from + 3 > end) return null
  if (bytes[from] === 0 && bytes[from + 1] === 0 && bytes[from + 2] === 1) return dataPesKind(bytes, from, end)
  const tableAt = from + 1 + bytes[from]!
  return tableAt < end && TABLE_IDS.includes(bytes[tableAt]!) ? 'sections' : null
}
