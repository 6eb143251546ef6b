import type { Instant } from '@shared/time'
import { BitWriter } from '../../mpeg/bit-writer'
import { writeCode, writeText, writeTime } from './fields'

type Text = string | Uint8Array

/** ETSI TS 101 162. */
export const EACEM_SPECIFIER = 0x28

export function writeDescriptor(tag: number, body: BitWriter): Uint8Array {
  return new BitWriter().write(8, tag).sized(8, body.finish()).finish()
}

/** ISO/IEC 13818-1 §2.6.18. */
export function languageDescriptor(language: string, audioType = 0): Uint8Array {
  return writeDescriptor(0x0a, new BitWriter().bytes(writeCode(language)).write(8, audioType))
}

/** EN 300 468 §6.2.27. */
export function networkNameDescriptor(name: Text): Uint8Array {
  return writeDescriptor(0x40, new BitWriter().bytes(writeText(name)))
}

/** EN 300 468 §6.2.35. */
export function serviceListDescriptor(services: { serviceId: number; serviceType: number }[]): Uint8Array {
  const bits = new BitWriter()
  for (const { serviceId, serviceType } of services) bits.write(16, serviceId).write(8, serviceType)
  return writeDescriptor(0x41, bits)
}

/** EN 300 468 §6.2.33. */
export function serviceDescriptor(service: { serviceType: number; provider: Text; name: Text }): Uint8Array {
  const bits = new BitWriter().write(8, service.serviceType)
  return writeDescriptor(0x48, bits.sized(8, writeText(service.provider)).sized(8, writeText(service.name)))
}

/** EN 300 468 §6.2.37. */
export function shortEventDescriptor(language: string, title: Text, summary: Text = ''): Uint8Array {
  const bits = new BitWriter().bytes(writeCode(language))
  return writeDescriptor(0x4d, bits.sized(8, writeText(title)).sized(8, writeText(summary)))
}

const EXTENDED_TEXT_ROOM = 249
const MAX_EXTENDED_DESCRIPTORS = 16

/** Each piece has its own table selector, so none may end inside a character. */
function splitText(text: string): Uint8Array[] {
  const pieces: Uint8Array[] = []
  for (const rest = [...text]; rest.length > 0;) {
    let count = Math.min(rest.length, EXTENDED_TEXT_ROOM)
    while (writeText(rest.slice(0, count).join('')).length > EXTENDED_TEXT_ROOM) count--
    pieces.push(writeText(rest.splice(0, count).join('')))
  }
  return pieces
}

/** EN 300 468 §6.2.15: as many descriptors as the text needs, with no items. */
export function extendedEventDescriptors(language: string, text: string): Uint8Array[] {
  const pieces = splitText(text)
  if (pieces.length > MAX_EXTENDED_DESCRIPTORS) throw new RangeError('The text does not fit 16 descriptors')
  return pieces.map((piece, index) => {
    const bits = new BitWriter().write(4, index).write(4, pieces.length - 1)
    return writeDescriptor(0x4e, bits.bytes(writeCode(language)).sized(8).sized(8, piece))
  })
}

export interface Component {
  streamContent: number
  componentType: number
  componentTag: number
  language: string
  text?: Text
}

/** EN 300 468 §6.2.8, for stream_content 1 to 8, which have no extension. */
export function componentDescriptor(component: Component): Uint8Array {
  const bits = new BitWriter()
    .reserved(4)
    .write(4, component.streamContent)
    .write(8, component.componentType)
    .write(8, component.componentTag)
  return writeDescriptor(0x50, bits.bytes(writeCode(component.language), writeText(component.text ?? '')))
}

/** EN 300 468 §6.2.39. */
export function streamIdentifierDescriptor(componentTag: number): Uint8Array {
  return writeDescriptor(0x52, new BitWriter().write(8, componentTag))
}

/** EN 300 468 §6.2.9. A genre is both nibbles in one byte: 0x43 is football. */
export function contentDescriptor(...genres: number[]): Uint8Array {
  const bits = new BitWriter()
  for (const genre of genres) bits.write(8, genre).write(8, 0)
  return writeDescriptor(0x54, bits)
}

/** EN 300 468 §6.2.28. */
export function parentalRatingDescriptor(country: string, minimumAge: number): Uint8Array {
  return writeDescriptor(0x55, new BitWriter().bytes(writeCode(country)).write(8, minimumAge - 3))
}

export interface LocalTimeOffset {
  country: string
  /** Minutes ahead of UTC. The descriptor has one sign for this and the next offset. */
  offset: number
  changeAt: Instant
  nextOffset: number
}

/** EN 300 468 §6.2.20, for a country of one zone. */
export function localTimeOffsetDescriptor({ country, offset, changeAt, nextOffset }: LocalTimeOffset): Uint8Array {
  const hoursAndMinutes = (minutes: number): number => Math.floor(minutes / 60) * 100 + (minutes % 60)
  const bits = new BitWriter()
    .bytes(writeCode(country))
    .write(6, 0)
    .reserved(1)
    .flag(offset < 0 || nextOffset < 0)
    .bcd(4, hoursAndMinutes(Math.abs(offset)))
    .bytes(writeTime(changeAt))
    .bcd(4, hoursAndMinutes(Math.abs(nextOffset)))
  return writeDescriptor(0x58, bits)
}

/** EN 300 468 Tables 45 to 51, in the order of their codes. */
const BANDWIDTHS = [8_000_000, 7_000_000, 6_000_000, 5_000_000] as const
const CONSTELLATIONS = ['qpsk', '16qam', '64qam'] as const
const CODE_RATES = ['1/2', '2/3', '3/4', '5/6', '7/8'] as const
const GUARD_INTERVALS = ['1/32', '1/16', '1/8', '1/4'] as const
const TRANSMISSION_MODES = ['2k', '8k', '4k'] as const

export interface TerrestrialDelivery {
  /** In hertz. */
  frequency: number
  bandwidth: (typeof BANDWIDTHS)[number]
  modulation: (typeof CONSTELLATIONS)[number]
  codeRate: (typeof CODE_RATES)[number]
  guardInterval: (typeof GUARD_INTERVALS)[number]
  transmissionMode: (typeof TRANSMISSION_MODES)[number]
}

/** EN 300 468 §6.2.13.4, without hierarchy, time slicing, MPE-FEC or other frequencies. */
export function terrestrialDeliveryDescriptor(delivery: TerrestrialDelivery): Uint8Array {
  const bits = new BitWriter()
    .write(32, delivery.frequency / 10)
    .write(3, BANDWIDTHS.indexOf(delivery.bandwidth))
    .write(3, 0b111)
    .reserved(2)
    .write(2, CONSTELLATIONS.indexOf(delivery.modulation))
    .write(3, 0)
    .write(3, CODE_RATES.indexOf(delivery.codeRate))
    .write(3, 0)
    .write(2, GUARD_INTERVALS.indexOf(delivery.guardInterval))
    .write(2, TRANSMISSION_MODES.indexOf(delivery.transmissionMode))
    .flag(false)
    .reserved(32)
  return writeDescriptor(0x5a, bits)
}

/** EN 300 468 §6.2.31. */
export function privateDataSpecifierDescriptor(specifier: number): Uint8Array {
  return writeDescriptor(0x5f, new BitWriter().write(32, specifier))
}

/** EN 300 468 §6.2.30. The label is the first announced time, in the broadcaster's own zone. */
export function pdcDescriptor(label: { day: number; month: number; hour: number; minute: number }): Uint8Array {
  const bits = new BitWriter().reserved(4).write(5, label.day).write(4, label.month)
  return writeDescriptor(0x69, bits.write(5, label.hour).write(6, label.minute))
}

/** ETSI TS 102 323 §6.3.3: the authority of each CRID that begins with a slash. */
export function defaultAuthorityDescriptor(authority: string): Uint8Array {
  return writeDescriptor(0x73, new BitWriter().bytes(Buffer.from(authority, 'latin1')))
}

/** ETSI TS 102 323 §12.1. */
export const CridType = { programme: 0x01, series: 0x02 } as const

/** ETSI TS 102 323 §12.1, each CRID carried in the descriptor itself. */
export function contentIdentifierDescriptor(crids: { type: number; crid: string }[]): Uint8Array {
  const bits = new BitWriter()
  for (const { type, crid } of crids) bits.write(6, type).write(2, 0).sized(8, Buffer.from(crid, 'latin1'))
  return writeDescriptor(0x76, bits)
}

/** IEC 62216 §9.2.11.2.2. It belongs after a private data specifier descriptor with `EACEM_SPECIFIER`. */
export function logicalChannelDescriptor(
  channels: { serviceId: number; number: number; visible?: boolean }[],
): Uint8Array {
  const bits = new BitWriter()
  for (const { serviceId, number, visible = true } of channels) {
    bits.write(16, serviceId).flag(visible).reserved(5).write(10, number)
  }
  return writeDescriptor(0x83, bits)
}
