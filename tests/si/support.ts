import { readFileSync } from 'node:fs'
import { splitSections } from '@main/mpeg/section'
import { writeSection } from '@main/mpeg/section-writer'
import { readDescriptors } from '@main/si/descriptors'
import { createContext } from '@main/si/standards'
import { writeNit } from '@main/simulator/tables'

export const IDS = { originalNetworkId: 9, transportStreamId: 1 }

/** Bytes from hexadecimal, in which spaces are for the reader and 'quotes' hold ASCII. */
export function bytes(text: string): Uint8Array {
  const hex = text.replace(/'([^']*)'/g, (_, ascii) => Buffer.from(ascii, 'latin1').toString('hex'))
  return new Uint8Array(Buffer.from(hex.replace(/\s/g, ''), 'hex'))
}

/** A length byte, then the bytes. */
export function sized(text: string): string {
  return bytes(text).length.toString(16).padStart(2, '0') + text
}

/** The first byte is the tag. The length is put in behind it. */
export function descriptor(text: string): Uint8Array {
  return bytes(text.slice(0, 2) + sized(text.slice(2)))
}

export function decodeLoop(...descriptors: string[]) {
  return readDescriptors(new Uint8Array(Buffer.concat(descriptors.map(descriptor))), createContext())
}

/** A BAT has the layout of a NIT. This one lists the multiplex `IDS`. */
export function bat(bouquetId: number, first: Uint8Array[], stream: Uint8Array[]) {
  const [nit] = writeNit({ networkId: 0, descriptors: first, transportStreams: [{ ...IDS, descriptors: stream }] })
  return writeSection({ tableId: 0x4a, extension: bouquetId, version: 0 }, nit!.subarray(8, -4))
}

export function sectionsIn(path: string): Uint8Array[] {
  const sections: Uint8Array[] = []
  splitSections(readFileSync(path), (section) => sections.push(new Uint8Array(section)))
  return sections
}

/** An invented table for compressed text, in the layout of freesat.t1. */
export const TOY_TABLE = `START:0:N:
START:10:ESCAPE:
START:11:0x3a:
STOP:0:ESCAPE:
STOP:1:ESCAPE:
ESCAPE:0:ESCAPE:
ESCAPE:1:ESCAPE:
N:1:e:
e:0:w:
e:10:STOP:
e:11:ESCAPE:
w:1:s:
s:0:STOP:
s:10: :
s:11:0x3a:
 :1:N:
0x3a:1: :
`

/** A text field of table `id`, from its bits. */
export function compressed(bits: string, id = 1): Uint8Array {
  const octets = bits.replace(/\s/g, '').match(/.{1,8}/g)!
  return Uint8Array.of(0x1f, id, ...octets.map((octet) => parseInt(octet.padEnd(8, '0'), 2)))
}
