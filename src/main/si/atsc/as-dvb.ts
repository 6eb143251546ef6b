import type { ServiceIds } from '@shared/service'
import { HOUR, SECOND, type Instant } from '@shared/time'
import { BitWriter } from '../../mpeg/bit-writer'
import {
  EIT_ROOM,
  EVENT_HEADER_SIZE,
  writeDerivedEit,
  writeDerivedEvent,
  writeDerivedSdt,
  writeDescriptor,
} from '../derived'
import { descriptorsOf } from '../descriptors'
import { fillSections } from '../field-writers'
import { TableId } from '../tables/ids'
import { firstText, type MultipleString } from './strings'
import type { AtscEvent, Vct, VirtualChannel } from './tables'

/** ATSC has no networks; a transport stream's id is unique across North America. */
export const ATSC_NETWORK_ID = 0

const GPS_EPOCH = Date.UTC(1980, 0, 6)
const Tag = { service: 0x48, shortEvent: 0x4d, extendedEvent: 0x4e } as const
const UTF8_SELECTOR = 0x15
/** The bytes of text that fit each of these descriptors, and how many extended ones an event can have. */
const TEXT_ROOM = 248
const NAME_ROOM = 200
const MOST_EXTENDED_PARTS = 16

/** A/53 part 1 table 4.1, and the DVB service types that say the same. */
const SERVICE_TYPES: Record<number, number> = { 0x02: 0x01, 0x03: 0x02, 0x07: 0x01, 0x09: 0x01 }
const DATA_SERVICE = 0x0c
/** The program_numbers of a channel that is off the air, and of an analogue one. */
const NO_PROGRAMME = [0x0000, 0xffff]

/** An EIT-k and a DVB segment both cover three hours from midnight UTC. */
const SEGMENT_LENGTH = 3 * HOUR
const SEGMENTS_PER_TABLE = 32
const SCHEDULE_TABLES = 16
const SECTIONS_PER_SEGMENT = 8
const LONE_EVENT_SECTION = SECTIONS_PER_SEGMENT - 1

export function gpsToInstant(seconds: number, gpsUtcOffset: number): Instant {
  return GPS_EPOCH + (seconds - gpsUtcOffset) * SECOND
}

/** The channels that can be watched on this multiplex. A VCT may also list those of others. */
export function ownChannels({ channels, transportStreamId }: Vct): VirtualChannel[] {
  return channels.filter(
    (channel) =>
      channel.transportStreamId === transportStreamId &&
      !channel.hidden &&
      !NO_PROGRAMME.includes(channel.programNumber),
  )
}

/** As DVB text fields in UTF-8, none of which splits a character. */
function textFields(text: string, room: number): Uint8Array[] {
  const characters = [...text.replaceAll('\n', '\ue08a')].map((character) => Buffer.from(character))
  return fillSections(characters, room).map((part) => Buffer.concat([Buffer.of(UTF8_SELECTOR), ...part]))
}

export function channelsAsSdt(vct: Vct): Uint8Array {
  const services = ownChannels(vct).map(({ programNumber, accessControlled, serviceType, shortName, descriptors }) => {
    const longName = firstText(descriptorsOf(descriptors, 'extendedChannelName')[0]?.name)
    const payload = new BitWriter()
      .write(8, SERVICE_TYPES[serviceType] ?? DATA_SERVICE)
      .sized(8, textFields(longName, NAME_ROOM)[0]!)
      .sized(8, textFields(shortName, NAME_ROOM)[0]!)
    return {
      serviceId: programNumber,
      hasSchedule: true,
      hasPresentFollowing: false,
      scrambled: accessControlled,
      descriptors: writeDescriptor(Tag.service, payload.finish()),
    }
  })
  return writeDerivedSdt(
    { originalNetworkId: ATSC_NETWORK_ID, transportStreamId: vct.transportStreamId },
    vct.section,
    services,
  )
}

export interface ListedEvent extends Omit<AtscEvent, 'descriptors'> {
  /** ATSC's own descriptors, which are carried over as they are. */
  descriptorLoop: Uint8Array
  /** From the ETT. */
  text: MultipleString
}

function titleDescriptors(title: MultipleString): Uint8Array[] {
  return title.flatMap(({ language, text }) => {
    if (text === null) return []
    const payload = new BitWriter().bytes(Buffer.from(language, 'latin1')).sized(8, textFields(text, TEXT_ROOM)[0]!)
    return writeDescriptor(Tag.shortEvent, payload.write(8, 0).finish())
  })
}

function textDescriptors(strings: MultipleString): Uint8Array[] {
  return strings.flatMap(({ language, text }) =>
    (text ? textFields(text, TEXT_ROOM) : []).slice(0, MOST_EXTENDED_PARTS).map((field, number, fields) => {
      const head = new BitWriter()
        .write(4, number)
        .write(4, fields.length - 1)
        .bytes(Buffer.from(language, 'latin1'))
      return writeDescriptor(Tag.extendedEvent, head.write(8, 0).sized(8, field).finish())
    }),
  )
}

/** Descriptors that would take the entry past `room` are left out, and texts go first. */
function eventEntry(event: ListedEvent, gpsUtcOffset: number, room: number): Uint8Array {
  let size = EVENT_HEADER_SIZE
  const descriptors = [...titleDescriptors(event.title), event.descriptorLoop, ...textDescriptors(event.text)]
  const fitting = descriptors.filter(({ length }) => (size += length) <= room)
  const start = gpsToInstant(event.gpsStart, gpsUtcOffset)
  return writeDerivedEvent(event.eventId, start, event.duration, Buffer.concat(fitting))
}

/** One service's EIT-k as a segment of a DVB schedule. Segments are numbered from 1970, so none ever moves. */
export function eventsAsEit(
  service: ServiceIds,
  events: ListedEvent[],
  version: number,
  gpsUtcOffset: number,
): Uint8Array[] {
  if (events.length === 0) return []
  let sections: Uint8Array[][] = []
  for (let room = EIT_ROOM; room >= EVENT_HEADER_SIZE; room >>= 1) {
    sections = fillSections(
      events.map((event) => eventEntry(event, gpsUtcOffset, room)),
      EIT_ROOM,
    )
    if (sections.length <= LONE_EVENT_SECTION) break
  }
  sections = sections.slice(0, LONE_EVENT_SECTION)
  // Some stations send UTC as GPS time, so the offset is left out of this.
  const latestStart = gpsToInstant(Math.max(...events.map(({ gpsStart }) => gpsStart)), 0)
  const segment = Math.floor(latestStart / SEGMENT_LENGTH)
  // An event that fills its three hours may have begun in an earlier segment, whose other events must stay.
  const first = (segment % SEGMENTS_PER_TABLE) * SECTIONS_PER_SEGMENT + (events.length === 1 ? LONE_EVENT_SECTION : 0)
  const fields = {
    tableId: TableId.eitScheduleActual + (Math.floor(segment / SEGMENTS_PER_TABLE) % SCHEDULE_TABLES),
    version,
    lastSectionNumber: 0xff,
    segmentLastSectionNumber: first + sections.length - 1,
    lastTableId: TableId.eitScheduleActual + SCHEDULE_TABLES - 1,
  }
  return sections.map((entries, index) =>
    writeDerivedEit(service, { ...fields, sectionNumber: first + index }, entries),
  )
}
