import { MalformedError, type BitReader } from '../../mpeg/bit-reader'
import { sectionBody, type Section } from '../../mpeg/section'
import type { DecodingContext } from '../context'
import { readDescriptors, type Descriptor } from '../descriptors'
import { flagAfter, flagBefore, readAfter, times } from '../descriptors/fields'
import type { TableSyntax } from '../tables/registry'
import { decodeUtf16, readMultipleString, readSizedMultipleString, type MultipleString } from './strings'

/** A/65 table 4.2 */
export const PsipTableId = { mgt: 0xc7, tvct: 0xc8, cvct: 0xc9, rrt: 0xca, eit: 0xcb, ett: 0xcc, stt: 0xcd } as const
export const PSIP_BASE_PID = 0x1ffb

/** Each table begins with a protocol_version, and a later one may have another syntax. */
function psipBody(section: Section): BitReader {
  const bits = sectionBody(section)
  if (bits.read(8) !== 0) throw new MalformedError('a later version of PSIP')
  return bits
}

/** A loop whose length takes the low `width` bits of two bytes. */
function loopBytes(bits: BitReader, width: number): Uint8Array {
  return bits.bytes(readAfter(bits, 16 - width, width))
}

export interface Stt {
  kind: 'stt'
  section: Section
  /** Seconds since 6 January 1980, leap seconds included. */
  systemTime: number
  gpsUtcOffset: number
  daylightSaving: { active: boolean; dayOfMonth: number; hour: number }
  descriptors: Descriptor[]
}

/** §6.1 */
function readStt(section: Section, context: DecodingContext): Stt {
  const bits = psipBody(section)
  return {
    kind: 'stt',
    section,
    systemTime: bits.read(32),
    gpsUtcOffset: bits.read(8),
    daylightSaving: { active: flagBefore(bits, 2), dayOfMonth: bits.read(5), hour: bits.read(8) },
    descriptors: readDescriptors(bits.rest(), context),
  }
}

export interface Mgt {
  kind: 'mgt'
  section: Section
  tables: { type: number; pid: number; version: number; size: number; descriptors: Descriptor[] }[]
  descriptors: Descriptor[]
}

/** §6.2 */
function readMgt(section: Section, context: DecodingContext): Mgt {
  const bits = psipBody(section)
  const tables = times(bits.read(16), () => ({
    type: bits.read(16),
    pid: readAfter(bits, 3, 13),
    version: readAfter(bits, 3, 5),
    size: bits.read(32),
    descriptors: readDescriptors(loopBytes(bits, 12), context),
  }))
  return { kind: 'mgt', section, tables, descriptors: readDescriptors(loopBytes(bits, 12), context) }
}

export interface VirtualChannel {
  shortName: string
  majorNumber: number
  minorNumber: number
  modulationMode: number
  carrierFrequency: number
  transportStreamId: number
  programNumber: number
  etmLocation: number
  accessControlled: boolean
  hidden: boolean
  /** These two are the cable table's. */
  pathSelect?: number
  outOfBand?: boolean
  hideGuide: boolean
  serviceType: number
  sourceId: number
  descriptors: Descriptor[]
}

export interface Vct {
  kind: 'vct'
  section: Section
  cable: boolean
  transportStreamId: number
  channels: VirtualChannel[]
  descriptors: Descriptor[]
}

/** §6.3 */
function readVct(section: Section, context: DecodingContext): Vct {
  const bits = psipBody(section)
  const cable = section.tableId === PsipTableId.cvct
  const readCableFields = (): Partial<VirtualChannel> => {
    const fields = { pathSelect: bits.read(1), outOfBand: bits.flag() }
    return cable ? fields : {}
  }
  const channels = times(bits.read(8), () => ({
    shortName: decodeUtf16(bits.bytes(14)),
    majorNumber: readAfter(bits, 4, 10),
    minorNumber: bits.read(10),
    modulationMode: bits.read(8),
    carrierFrequency: bits.read(32),
    transportStreamId: bits.read(16),
    programNumber: bits.read(16),
    etmLocation: bits.read(2),
    accessControlled: bits.flag(),
    hidden: bits.flag(),
    ...readCableFields(),
    hideGuide: bits.flag(),
    serviceType: readAfter(bits, 3, 6),
    sourceId: bits.read(16),
    descriptors: readDescriptors(loopBytes(bits, 10), context),
  }))
  const descriptors = readDescriptors(loopBytes(bits, 10), context)
  return { kind: 'vct', section, cable, transportStreamId: section.extension, channels, descriptors }
}

export interface Rrt {
  kind: 'rrt'
  section: Section
  region: number
  name: MultipleString
  dimensions: {
    name: MultipleString
    graduated: boolean
    values: { abbreviation: MultipleString; text: MultipleString }[]
  }[]
  descriptors: Descriptor[]
}

/** §6.4 */
function readRrt(section: Section, context: DecodingContext): Rrt {
  const bits = psipBody(section)
  const readText = (): MultipleString => readSizedMultipleString(bits)
  return {
    kind: 'rrt',
    section,
    region: section.extension & 0xff,
    name: readText(),
    dimensions: times(bits.read(8), () => ({
      name: readText(),
      graduated: flagAfter(bits, 3),
      values: times(bits.read(4), () => ({ abbreviation: readText(), text: readText() })),
    })),
    descriptors: readDescriptors(loopBytes(bits, 10), context),
  }
}

export interface AtscEvent {
  eventId: number
  /** As the STT counts. */
  gpsStart: number
  etmLocation: number
  duration: number
  title: MultipleString
  descriptors: Descriptor[]
}

export interface AtscEit {
  kind: 'atscEit'
  section: Section
  sourceId: number
  events: AtscEvent[]
}

/** The events of an EIT (§6.5), each with its descriptors still as bytes. */
export function readEventEntries(section: Section): [event: Omit<AtscEvent, 'descriptors'>, loop: Uint8Array][] {
  const bits = psipBody(section)
  return times(bits.read(8), () => [
    {
      eventId: readAfter(bits, 2, 14),
      gpsStart: bits.read(32),
      etmLocation: readAfter(bits, 2, 2),
      duration: bits.read(20),
      title: readSizedMultipleString(bits),
    },
    loopBytes(bits, 12),
  ])
}

function readEit(section: Section, context: DecodingContext): AtscEit {
  const events = readEventEntries(section).map(([event, loop]) => ({
    ...event,
    descriptors: readDescriptors(loop, context),
  }))
  return { kind: 'atscEit', section, sourceId: section.extension, events }
}

export interface Ett {
  kind: 'ett'
  section: Section
  sourceId: number
  /** Null for a text about the channel. */
  eventId: number | null
  text: MultipleString
}

/** §6.6 */
function readEtt(section: Section): Ett {
  const bits = psipBody(section)
  const [sourceId, eventId, isEvent] = [bits.read(16), bits.read(14), flagBefore(bits, 1)]
  return { kind: 'ett', section, sourceId, eventId: isEvent ? eventId : null, text: readMultipleString(bits) }
}

export type AtscTable = Stt | Mgt | Vct | Rrt | AtscEit | Ett

export const ATSC_TABLES: TableSyntax[] = [
  { tableIds: [PsipTableId.mgt], form: 'long', read: readMgt },
  { tableIds: [PsipTableId.tvct, PsipTableId.cvct], form: 'long', read: readVct },
  { tableIds: [PsipTableId.rrt], form: 'long', read: readRrt },
  { tableIds: [PsipTableId.eit], form: 'long', read: readEit },
  { tableIds: [PsipTableId.ett], form: 'long', read: readEtt },
  { tableIds: [PsipTableId.stt], form: 'long', read: readStt },
]
