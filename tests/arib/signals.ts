import { BitWriter } from '@main/mpeg/bit-writer'
import { writeSection } from '@main/mpeg/section-writer'
import { writeDuration, writeTime } from '@main/si/field-writers'
import { HOUR } from '@shared/time'

export const TOKYO = 0x7fe0
export const JST = 9 * HOUR

export const hex = (digits: string) => Buffer.from(digits.replace(/\s/g, ''), 'hex')
export const descriptor = (tag: number, payload: Uint8Array) => Uint8Array.of(tag, payload.length, ...payload)
const word = (value: number) => [value >> 8, value & 0xff]

/** In the alphanumeric set. */
export const letters = (text: string) => Buffer.from(`\x0e${text}`, 'latin1')

export function shortEvent(title: string, summary = '') {
  return descriptor(
    0x4d,
    new BitWriter().bytes(Buffer.from('jpn')).sized(8, letters(title)).sized(8, letters(summary)).finish(),
  )
}

export function extendedItem(number: number, last: number, name: Uint8Array, text: Uint8Array) {
  const item = new BitWriter().sized(8, name).sized(8, text).finish()
  const head = new BitWriter().write(4, number).write(4, last).bytes(Buffer.from('jpn'))
  return descriptor(0x4e, head.sized(8, item).write(8, 0).finish())
}

/** A member is a service and an event; one of another network has its network and stream in front. */
export function eventGroup(type: number, ...members: number[][]) {
  const count = members.filter(({ length }) => length === 2).length
  return descriptor(0xd6, Uint8Array.of((type << 4) | count, ...members.flat().flatMap(word)))
}

export function series(seriesId: number, episode: number, last: number) {
  return descriptor(
    0xd5,
    new BitWriter().write(16, seriesId).write(8, 0x04).reserved(16).write(12, episode).write(12, last).finish(),
  )
}

export function emergency(serviceId: number, started: boolean, level: number, areas: number[]) {
  const head = new BitWriter().write(16, serviceId).flag(started).write(1, level).reserved(6)
  return descriptor(0xfc, head.sized(8, Uint8Array.from(areas.flatMap((area) => word((area << 4) | 15)))).finish())
}

export interface IsdbEvent {
  eventId: number
  /** UTC. */
  start: number | null
  duration: number | null
  descriptors: Uint8Array[]
}

export function eit(
  tableId: number,
  serviceId: number,
  events: IsdbEvent[],
  { version = 0, network = TOKYO, sectionNumber = 0 } = {},
) {
  const body = new BitWriter().write(16, network).write(16, network).write(8, sectionNumber).write(8, tableId)
  for (const { eventId, start, duration, descriptors } of events) {
    body.write(16, eventId).bytes(writeTime(start === null ? null : start + JST), writeDuration(duration))
    body.write(4, 0).sized(12, ...descriptors)
  }
  return writeSection(
    { tableId, extension: serviceId, version, sectionNumber, lastSectionNumber: sectionNumber },
    body.finish(),
  )
}

export function pmt(serviceId: number, version: number, descriptors: Uint8Array[]) {
  const body = new BitWriter().reserved(20).sized(12, ...descriptors)
  return writeSection({ tableId: 0x02, extension: serviceId, version }, body.finish())
}

export function cdt(network: number, { type = 5, logoId = 0, version = 1, png = Buffer.alloc(0) as Buffer }) {
  const head = new BitWriter().write(16, network).write(8, 1).reserved(4).sized(12)
  const body = head.write(8, type).reserved(7).write(9, logoId).reserved(4).write(12, version).sized(16, png)
  return writeSection(
    { tableId: 0xc8, extension: 1, version, sectionNumber: type, lastSectionNumber: 5 },
    body.finish(),
  )
}
