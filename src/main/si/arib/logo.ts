import { gzipSync } from 'node:zlib'
import { BitReader, MalformedError } from '../../mpeg/bit-reader'
import { readAfter } from '../descriptors/fields'
import { COMMON_COLOURS } from './colours'
import type { Cdt } from './tables/download'

const LOGO_DATA_TYPE = 0x01
/** The signature, then the length and name of the header chunk. */
const PNG_START = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')
const Header = { width: 16, height: 20, bitDepth: 24, colourType: 25, end: 33 } as const
const INDEXED_COLOUR = 3
/** Logos are at most 72 by 36. A picture that claims to be far larger is not passed on to be unpacked. */
const LONGEST_SIDE = 256

export interface Logo {
  logoId: number
  /** Says which of six sizes it is. */
  type: number
  version: number
  png: Buffer
}

function chunk(name: string, data: number[]): Buffer {
  const content = Buffer.concat([Buffer.from(name, 'latin1'), Buffer.from(data)])
  const length = Buffer.alloc(4)
  length.writeUInt32BE(data.length)
  // PNG has gzip's checksum, with its bytes the other way round. Node 18 offers it in no other way.
  return Buffer.concat([length, content, gzipSync(content).subarray(-8, -4).reverse()])
}

function hasPalette(png: Buffer): boolean {
  for (let at: number = Header.end; at + 8 <= png.length; at += png.readUInt32BE(at) + 12) {
    if (png.toString('latin1', at + 4, at + 8) === 'PLTE') return true
  }
  return false
}

/** A logo is sent without its palette, which is always the common one. Null if it is no PNG of a logo's size. */
function completePng(png: Buffer): Buffer | null {
  if (png.length < Header.end || !png.subarray(0, PNG_START.length).equals(PNG_START)) return null
  if (Math.max(png.readUInt32BE(Header.width), png.readUInt32BE(Header.height)) > LONGEST_SIDE) return null
  if (png[Header.colourType] !== INDEXED_COLOUR || hasPalette(png)) return png
  const colours = COMMON_COLOURS.slice(0, 2 ** png[Header.bitDepth]!)
  return Buffer.concat([
    png.subarray(0, Header.end),
    chunk(
      'PLTE',
      colours.flatMap(([red, green, blue]) => [red, green, blue]),
    ),
    chunk(
      'tRNS',
      colours.map(([, , , alpha]) => alpha),
    ),
    png.subarray(Header.end),
  ])
}

/** The logo in a CDT (STD-B21), as a PNG that any program can show. Null if it holds none. */
export function readLogo({ dataType, dataModule }: Cdt): Logo | null {
  if (dataType !== LOGO_DATA_TYPE) return null
  const bits = new BitReader(dataModule)
  try {
    const head = { type: bits.read(8), logoId: readAfter(bits, 7, 9), version: readAfter(bits, 4, 12) }
    const png = completePng(Buffer.from(bits.bytes(bits.read(16))))
    return png && { ...head, png }
  } catch (error) {
    if (error instanceof MalformedError) return null
    throw error
  }
}
