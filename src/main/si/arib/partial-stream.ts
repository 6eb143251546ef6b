import { BitReader, MalformedError } from '../../mpeg/bit-reader'
import { sectionBody, type Section } from '../../mpeg/section'
import type { DecodingContext } from '../context'
import {
  writeDerivedEit,
  writeDerivedEvent,
  writeDerivedNit,
  writeDerivedSdt,
  writeDerivedTdt,
  writeDescriptor,
} from '../derived'
import { descriptorsOf, readDescriptors } from '../descriptors'
import { readAfter, readSized } from '../descriptors/fields'
import { TableId } from '../tables/ids'

export const SIT_PID = 0x1f

/** Japanese recorders add the broadcast id, a private descriptor with the network, stream and event ids. */
const Tag = { broadcastId: 0x85, time: 0xc3, tsInformation: 0xcd } as const
/** The service and logo transmission descriptors belong in the SDT. */
const SERVICE_TAGS = [0x48, 0xcf]

type Entry = [tag: number, payload: Uint8Array]

interface SitLoops {
  transmission: Map<number, Uint8Array>
  services: { serviceId: number; entries: Entry[] }[]
}

/** A SIT's descriptors as bytes, which read the same in every standard. Null if it is malformed. */
export function readSitLoops(section: Section): SitLoops | null {
  const bits = sectionBody(section)
  const readLoop = (): Entry[] => bits.slice(readAfter(bits, 4, 12)).repeat((loop) => [loop.read(8), readSized(loop)])
  try {
    const transmission = new Map(readLoop())
    return { transmission, services: bits.repeat(() => ({ serviceId: bits.read(16), entries: readLoop() })) }
  } catch (error) {
    if (error instanceof MalformedError) return null
    throw error
  }
}

function writeLoop(entries: Entry[]): Uint8Array {
  return Buffer.concat(entries.map((entry) => writeDescriptor(...entry)))
}

/** The NIT, SDT, present event and TDT that the recorder took out when it made the partial stream. */
export function sitAsTables(section: Section, context: DecodingContext, patStreamId: number | null): Uint8Array[] {
  const loops = readSitLoops(section)
  const [service] = loops?.services ?? []
  if (!loops || !service) return []
  const { serviceId, entries } = service
  const descriptors = readDescriptors(writeLoop([...loops.transmission, ...entries]), context)
  const broadcastId = entries.find(([tag, payload]) => tag === Tag.broadcastId && payload.length >= 6)?.[1]
  const ids = broadcastId && new BitReader(broadcastId)
  const originalNetworkId = ids?.read(16) ?? descriptorsOf(descriptors, 'networkIdentification')[0]?.networkId ?? 0
  const multiplex = { originalNetworkId, transportStreamId: ids?.read(16) ?? patStreamId ?? 0 }
  const named = writeLoop(entries.filter(([tag]) => SERVICE_TAGS.includes(tag)))
  const tsInformation = [...loops.transmission].filter(([tag]) => tag === Tag.tsInformation)
  const sections = [
    writeDerivedNit(multiplex, writeLoop(tsInformation)),
    writeDerivedSdt(multiplex, { version: 0 }, [
      { serviceId, hasSchedule: false, hasPresentFollowing: true, scrambled: false, descriptors: named },
    ]),
  ]

  const times = descriptorsOf(descriptors, 'partialStreamTime')
  const now = times.find(({ time }) => time !== null)?.time
  if (now) sections.push(writeDerivedTdt(now + context.timeOffset))
  const event = times.find(({ start }) => start !== null)
  if (!event?.start) return sections
  const own = descriptorsOf(descriptors, 'eventGroup')
    .flatMap(({ events }) => events)
    .find((one) => one.serviceId === serviceId)
  // With no id to be had, the minute of its start tells one event from the next.
  const eventId = ids?.read(16) ?? own?.eventId ?? Math.floor(event.start / 60_000) % 0x10000
  const described = writeLoop(entries.filter(([tag]) => tag !== Tag.time && !SERVICE_TAGS.includes(tag)))
  const tableId = TableId.eitPresentActual
  const fields = { tableId, version: event.eventVersion, segmentLastSectionNumber: 0, lastTableId: tableId }
  const entry = writeDerivedEvent(eventId, event.start + context.timeOffset, event.duration, described)
  return [...sections, writeDerivedEit({ ...multiplex, serviceId }, fields, [entry])]
}
