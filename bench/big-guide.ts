import * as tables from '@main/simulator/tables'
import { DAY, MINUTE } from '@shared/time'

export const NETWORK_ID = 0x2000
const WORDS =
  'river night house garden winter secret island market journey kitchen mountain doctor castle harbour forest summer letter station village window über café'.split(
    ' ',
  )
const MINUTES = [15, 30, 30, 45, 45, 60, 60, 85]
const DAYS = 8

/** The same numbers on every run. */
export function randomNumbers(seed: number): (below: number) => number {
  let state = seed
  return (below) => Math.floor(((state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32) * below)
}

export function words(random: (below: number) => number, count: number): string {
  let text = WORDS[random(WORDS.length)]!
  for (let more = 1; more < count; more++) text += ` ${WORDS[random(WORDS.length)]}`
  return text
}

export const seriesTitle = (serviceId: number, number: number): string =>
  `${words(randomNumbers(serviceId * 977 + number * 31), 2)} ${serviceId}-${number}`

/** A length byte, then UTF-8 text under its selector. Each character of the result stands for a byte. */
function field(text: string): string {
  const bytes = Buffer.from(`\x15${text}`).toString('latin1').slice(0, 249)
  return String.fromCharCode(bytes.length) + bytes
}

const descriptor = (tag: number, body: string): Uint8Array =>
  Buffer.from(String.fromCharCode(tag, body.length) + body, 'latin1')
const shortEvent = (title: string, summary: string): Uint8Array =>
  descriptor(0x4d, `eng${field(title)}${field(summary)}`)
const extendedEvent = (text: string): Uint8Array => descriptor(0x4e, `\0eng\0${field(text.slice(0, 230))}`)

/** A service's schedule for eight days: about 250 events of 40 series, each with some 320 characters of text. */
export function scheduleOf(
  transportStreamId: number,
  serviceId: number,
  now: number,
): { sections: Uint8Array[]; events: number } {
  const random = randomNumbers(serviceId)
  const midnight = now - (now % DAY)
  const events = []
  for (let start = midnight; start < midnight + DAYS * DAY;) {
    const minutes = MINUTES[random(MINUTES.length)]!
    const descriptors = [
      shortEvent(seriesTitle(serviceId, random(40)), words(random, 12)),
      extendedEvent(words(random, 34)),
      Uint8Array.of(0x54, 2, (1 + random(10)) << 4, 0),
    ]
    events.push({ eventId: events.length, start, duration: minutes * 60, descriptors })
    start += minutes * MINUTE
  }
  return {
    sections: tables.writeSchedule({ originalNetworkId: NETWORK_ID, transportStreamId, serviceId }, events, now),
    events: events.length,
  }
}

export function bigGuide(channels: number, now: number): { sections: Uint8Array[]; events: number } {
  const schedules = Array.from({ length: channels }, (_, index) => scheduleOf(1, index + 1, now))
  return {
    sections: schedules.flatMap(({ sections }) => sections),
    events: schedules.reduce((sum, { events }) => sum + events, 0),
  }
}

/** PAT and SDT of a multiplex with these services, each with its PMT on 0x1000 plus its place. */
export function serviceTables(transportStreamId: number, serviceIds: number[]): { pat: Uint8Array; sdt: Uint8Array[] } {
  const programs = serviceIds.slice(0, 200).map((serviceId, index) => ({ serviceId, pmtPid: 0x1000 + index }))
  const services = serviceIds.map((serviceId) => ({
    serviceId,
    hasPresentFollowing: false,
    descriptors: [tables.serviceDescriptor({ serviceType: 1, provider: 'Bench', name: `Channel ${serviceId}` })],
  }))
  return {
    pat: tables.writePat({ transportStreamId, programs }),
    sdt: tables.writeSdt({ originalNetworkId: NETWORK_ID, transportStreamId, services }),
  }
}
