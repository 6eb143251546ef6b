import { BitWriter } from '../../mpeg/bit-writer'
import { writeSection } from '../../mpeg/section-writer'

/** ISO/IEC 13818-1 Table 2-3 and EN 300 468 Table 1. */
export const TablePid = { pat: 0x00, nit: 0x10, sdt: 0x11, eit: 0x12, time: 0x14 } as const

export interface PatFields {
  transportStreamId: number
  version?: number
  /** Programme 0 names the PID of the NIT. */
  programs: { serviceId: number; pmtPid: number }[]
}

/** ISO/IEC 13818-1 §2.4.4.3. */
export function writePat({ transportStreamId, version = 0, programs }: PatFields): Uint8Array {
  const bits = new BitWriter()
  for (const { serviceId, pmtPid } of programs) bits.write(16, serviceId).reserved(3).write(13, pmtPid)
  return writeSection({ tableId: 0x00, extension: transportStreamId, version }, bits.finish())
}

export interface PmtFields {
  serviceId: number
  version?: number
  pcrPid: number
  descriptors?: Uint8Array[]
  streams: { streamType: number; pid: number; descriptors?: Uint8Array[] }[]
}

/** ISO/IEC 13818-1 §2.4.4.8. */
export function writePmt({ serviceId, version = 0, pcrPid, descriptors = [], streams }: PmtFields): Uint8Array {
  const bits = new BitWriter().reserved(3).write(13, pcrPid)
  bits.reserved(4).sized(12, ...descriptors)
  for (const stream of streams) {
    bits.write(8, stream.streamType).reserved(3).write(13, stream.pid)
    bits.reserved(4).sized(12, ...(stream.descriptors ?? []))
  }
  return writeSection({ tableId: 0x02, extension: serviceId, version }, bits.finish())
}
