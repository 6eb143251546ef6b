import type { Instant } from '@shared/time'
import { BitWriter } from '../../mpeg/bit-writer'
import { withCrc } from '../../mpeg/section-writer'
import { writeTime } from './fields'

const CRC_SIZE = 4

function shortHeader(tableId: number, length: number): BitWriter {
  return new BitWriter().write(8, tableId).flag(false).reserved(3).write(12, length)
}

/** EN 300 468 §5.2.5. */
export function writeTdt(now: Instant): Uint8Array {
  const body = writeTime(now)
  return shortHeader(0x70, body.length).bytes(body).finish()
}

/** EN 300 468 §5.2.6. */
export function writeTot(now: Instant, descriptors: Uint8Array[] = []): Uint8Array {
  const body = new BitWriter()
    .bytes(writeTime(now))
    .reserved(4)
    .sized(12, ...descriptors)
    .finish()
  const header = shortHeader(0x73, body.length + CRC_SIZE)
  return withCrc(header.bytes(body).finish())
}
