import { Readable } from 'node:stream'
import { readCapture } from '@main/engine/data/read-capture'
import { crc32 } from '@main/mpeg/crc'
import { SectionPacketiser } from '@main/mpeg/section-writer'
import { pipeCapture } from '@main/sources/file/capture'
import { formatMessage, type Message } from '@shared/messages'

// Streams are written here byte by byte, from the syntax tables, with none of the readers' code.

export type Bytes = number | string | Uint8Array | Bytes[]

export function bytes(...parts: Bytes[]): Buffer {
  return Buffer.concat(
    parts.map((part) =>
      typeof part === 'number' ? Buffer.of(part) : Array.isArray(part) ? bytes(...part) : Buffer.from(part),
    ),
  )
}

export const u16 = (value: number) => bytes(value >> 8, value)
export const u32 = (value: number) => bytes(u16(value >>> 16), u16(value))
export const sized8 = (...parts: Bytes[]) => bytes(bytes(parts).length, parts)
export const sized16 = (...parts: Bytes[]) => bytes(u16(bytes(parts).length), parts)
export const sized32 = (...parts: Bytes[]) => bytes(u32(bytes(parts).length), parts)
export const loop = (...parts: Bytes[]) => bytes(u16(0xf000 | bytes(parts).length), parts)
export const descriptor = (tag: number, ...body: Bytes[]) => bytes(tag, sized8(body))
export const pattern = (size: number, seed = 1) =>
  Buffer.from(Uint8Array.from({ length: size }, (_, at) => (at * 31 + (at >> 8) * 7 + seed * 101) % 251))

/** `rest` begins with the table_id_extension. */
export function rawSection(tableId: number, ...rest: Bytes[]): Buffer {
  const head = bytes(tableId, u16(0xb000 | (bytes(rest).length + 4)), rest)
  return bytes(head, u32(crc32(head)))
}

export const section = (tableId: number, extension: number, body: Bytes, version = 0) =>
  rawSection(tableId, u16(extension), 0xc1 | (version << 1), 0, 0, body)

export function packets(pid: number, ...sections: Uint8Array[]): Buffer {
  const packetiser = new SectionPacketiser(pid)
  return Buffer.concat(sections.map((one) => packetiser.packets(one)))
}

/** One payload unit, its last packet filled by an adaptation field. */
export function unitPackets(pid: number, unit: Buffer): Buffer {
  return bytes(
    Array.from({ length: Math.ceil(unit.length / 184) }, (_, index) => {
      const part = unit.subarray(index * 184, index * 184 + 184)
      const spare = 184 - part.length
      const filler = spare === 0 ? [] : spare === 1 ? 0 : sized8(0, Buffer.alloc(spare - 2, 0xff))
      return bytes(0x47, u16(pid | (index === 0 ? 0x4000 : 0)), spare ? 0x30 : 0x10, filler, part)
    }),
  )
}

/** Joins runs of packets and numbers them afresh, as one multiplexer would have. */
export function multiplexed(...runs: Bytes[]): Buffer {
  const stream = bytes(runs)
  const counters = new Map<number, number>()
  for (let at = 0; at < stream.length; at += 188) {
    const pid = stream.readUInt16BE(at + 1) & 0x1fff
    counters.set(pid, ((counters.get(pid) ?? -1) + 1) & 15)
    stream[at + 3] = (stream[at + 3]! & 0xf0) | counters.get(pid)!
  }
  return stream
}

export const component = (type: number, pid: number, tag: number, ...descriptors: Bytes[]) =>
  bytes(type, u16(0xe000 | pid), loop(descriptor(0x52, tag), descriptors))
export const dataBroadcast = (id: number, tag: number, selector: Bytes = [], text = '') =>
  descriptor(0x64, u16(id), tag, sized8(selector), 'eng', sized8(text))

/** Service 5, "Data", of transport stream 7 in network 9. */
export const pat = () => packets(0, section(0x00, 7, [u16(5), u16(0xe100)]))
export const pmt = (components: Bytes[], descriptors: Bytes = []) =>
  packets(0x100, section(0x02, 5, [u16(0xffff), loop(descriptors), components]))
export const sdt = (...descriptors: Bytes[]) =>
  packets(
    0x11,
    section(0x42, 7, [u16(9), 0xff, u16(5), 0xfc, loop(descriptor(0x48, 0x0c, 0, sized8('Data')), descriptors)]),
  )
export const nit = (network: Bytes, own: Bytes = []) =>
  packets(0x10, section(0x40, 9, [loop(network), loop(u16(7), u16(9), loop(own))]))

/** Reads a stream as the command line does, with the spool in memory. */
export async function receive(stream: Uint8Array, pipes: number[] = []) {
  const spooled = new Map<string, Buffer[]>()
  const append = (file: string, part: Uint8Array) =>
    void spooled
      .set(file, spooled.get(file) ?? [])
      .get(file)!
      .push(Buffer.from(part))
  const reading = { spool: { append }, pipes, abort: new AbortController().signal, onProgress: async () => {} }
  const receiver = await readCapture(pipeCapture('test', Readable.from([stream])), reading)
  const carousels = receiver.carousels()
  return {
    receiver,
    carousels,
    report: receiver.report(),
    file: (name: string) => Buffer.concat(spooled.get(name) ?? []),
  }
}

export const said = (messages: Message[]) => messages.map((one) => formatMessage(one))
