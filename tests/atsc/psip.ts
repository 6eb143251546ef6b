import { BitWriter } from '@main/mpeg/bit-writer'
import { writeSection } from '@main/mpeg/section-writer'

const GPS_EPOCH = Date.UTC(1980, 0, 6)
export const STREAM_ID = 0x0abc

const table = (tableId: number, extension: number, body: BitWriter, version = 0) =>
  writeSection({ tableId, extension, version }, Uint8Array.of(0, ...body.finish()))
const gps = (time: number, leapSeconds: number) => (time - GPS_EPOCH) / 1000 + leapSeconds

/** A multiple string in UTF-16, in segments of a hundred characters. */
export function strings(texts: Record<string, string>) {
  const bits = new BitWriter().write(8, Object.keys(texts).length)
  for (const [language, text] of Object.entries(texts)) {
    const segments = text.match(/.{1,100}/gs) ?? []
    bits.bytes(Buffer.from(language)).write(8, segments.length)
    for (const segment of segments) bits.write(16, 0x3f).sized(8, Buffer.from(segment, 'utf16le').swap16())
  }
  return bits.finish()
}

export function mgt(pids: Record<number, number>, version = 0) {
  const bits = new BitWriter().write(16, Object.keys(pids).length)
  for (const [type, pid] of Object.entries(pids))
    bits.write(16, Number(type)).reserved(3).write(13, pid).write(40, 0).write(16, 0xf000)
  return table(0xc7, 0, bits.write(16, 0xf000), version)
}

export interface ChannelFields {
  name: string
  major: number
  minor: number
  programme: number
  sourceId: number
  streamId?: number
  hidden?: boolean
  scrambled?: boolean
  type?: number
}

export function vct(channels: ChannelFields[], tableId = 0xc8) {
  const bits = new BitWriter().write(8, channels.length)
  for (const {
    name,
    major,
    minor,
    programme,
    sourceId,
    streamId = STREAM_ID,
    hidden = false,
    scrambled = false,
    type = 2,
  } of channels) {
    bits
      .bytes(Buffer.from(name.padEnd(7, '\0'), 'utf16le').swap16())
      .reserved(4)
      .write(10, major)
      .write(10, minor)
    bits.write(8, 4).write(32, 0).write(16, streamId).write(16, programme).write(2, 0).flag(scrambled).flag(hidden)
    bits.write(6, 7).write(6, type).write(16, sourceId).write(16, 0xfc00)
  }
  return table(tableId, STREAM_ID, bits.write(16, 0xfc00))
}

export function stt(time: number, leapSeconds = 18) {
  return table(0xcd, 0, new BitWriter().write(32, gps(time, leapSeconds)).write(8, leapSeconds).write(16, 0x6000))
}

export interface EventFields {
  eventId: number
  start: number
  minutes: number
  title: string
  descriptors?: Uint8Array
}

export function eit(sourceId: number, events: EventFields[], { version = 0, leapSeconds = 18 } = {}) {
  const bits = new BitWriter().write(8, events.length)
  for (const { eventId, start, minutes, title, descriptors = new Uint8Array() } of events) {
    bits
      .reserved(2)
      .write(14, eventId)
      .write(32, gps(start, leapSeconds))
      .reserved(2)
      .write(2, 1)
      .write(20, minutes * 60)
    bits
      .sized(8, strings({ eng: title }))
      .reserved(4)
      .sized(12, descriptors)
  }
  return table(0xcb, sourceId, bits, version)
}

export function ett(sourceId: number, eventId: number, text: string) {
  return table(
    0xcc,
    0,
    new BitWriter()
      .write(16, sourceId)
      .write(14, eventId)
      .write(2, 2)
      .bytes(strings({ eng: text })),
  )
}
