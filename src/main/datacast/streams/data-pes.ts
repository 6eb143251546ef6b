import { BitReader, MalformedError } from '../../mpeg/bit-reader'

/** ISO/IEC 13818-1 table 2-22 */
const StreamId = { private1: 0xbd, private2: 0xbf } as const
/** EN 301 192 table 2 */
const DataIdentifier = { synchronous: 0x21, synchronised: 0x22 } as const

export interface DataPes {
  kind: 'asynchronous' | 'synchronous' | 'synchronised' | 'userDefined'
  subStreamId: number | null
  /** 90 kHz ticks. */
  pts: number | null
  /** 27 MHz ticks past the PTS. */
  ptsExtension: number | null
  outputRate: number | null
  data: Uint8Array
}

function readPts(bits: BitReader): number {
  bits.skip(4)
  const high = bits.read(4) >>> 1
  const middle = bits.read(16) >>> 1
  return high * 2 ** 30 + middle * 2 ** 15 + (bits.read(16) >>> 1)
}

function kindOf(dataIdentifier: number | undefined): DataPes['kind'] {
  if (dataIdentifier === DataIdentifier.synchronous) return 'synchronous'
  return dataIdentifier === DataIdentifier.synchronised ? 'synchronised' : 'userDefined'
}

/** A PES packet by EN 301 192 §5.1 or §6.1. The data is a view of it. */
export function readDataPes(pes: Uint8Array): DataPes {
  const bits = new BitReader(pes)
  bits.skip(24)
  const streamId = bits.read(8)
  bits.skip(16)
  if (streamId === StreamId.private2) {
    return {
      kind: 'asynchronous',
      subStreamId: null,
      pts: null,
      ptsExtension: null,
      outputRate: null,
      data: bits.rest(),
    }
  }
  if (streamId !== StreamId.private1) throw new MalformedError('it is no private stream')
  bits.skip(8)
  const hasPts = bits.flag()
  bits.skip(7)
  const pesHeader = bits.slice(bits.read(8))
  const kind = kindOf(bits.read(8))
  const subStreamId = bits.read(8)
  const hasExtension = bits.flag()
  const hasRate = bits.flag()
  bits.skip(2)
  const header = bits.slice(bits.read(4))
  return {
    kind,
    subStreamId,
    pts: hasPts ? readPts(pesHeader) : null,
    ptsExtension: hasExtension ? header.read(16) & 0x1ff : null,
    outputRate: hasRate ? header.read(32) & 0x0fffffff : null,
    data: bits.rest(),
  }
}

/** The kind of data stream whose PES packet begins at `at`; null for any other, such as sound or subtitles. */
export function dataPesKind(
  bytes: Uint8Array,
  at: number,
  end: number,
): Exclude<DataPes['kind'], 'userDefined'> | null {
  if (at + 6 > end || (bytes[at + 4] === 0 && bytes[at + 5] === 0)) return null
  if (bytes[at + 3] === StreamId.private2) return 'asynchronous'
  const identifierAt = at + 9 + (bytes[at + 8] ?? 0)
  const kind = kindOf(bytes[identifierAt])
  return bytes[at + 3] === StreamId.private1 && identifierAt < end && kind !== 'userDefined' ? kind : null
}
