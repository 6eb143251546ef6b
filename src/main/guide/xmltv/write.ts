import { eventSpan, isTimed, type Badge, type GuideEvent, type TimedEvent } from '@shared/event'
import { serviceKey, type ServiceIds } from '@shared/service'
import type { Instant } from '@shared/time'
import XMLBuilder from 'fast-xml-builder'
import type { ServiceInfo } from '../../lineup/service-catalogue'

export interface ServiceListing extends ServiceInfo {
  events: readonly GuideEvent[]
}

/** In the shape of a domain name, as XMLTV asks. */
export function xmltvId(service: ServiceIds): string {
  return `${serviceKey(service)}.nownext`
}

/** XML 1.0 has no way to write most of these, and XMLTV's validator takes the rest for a wrong encoding. */
export function plainText(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\p{Cs}\ufffd-\uffff]|ï¿½/gu, '').trim()
}

function oneLine(text: string): string {
  return plainText(text).replace(/\s+/g, ' ')
}

function timestamp(instant: Instant): string {
  return `${new Date(instant).toISOString().slice(0, 19).replace(/\D/g, '')} +0000`
}

/** The xmltv_ns system counts from 0. */
function episodeNumber({ season, instalment }: GuideEvent): object | undefined {
  if (!season && !instalment?.number) return undefined
  const episode = instalment?.number ? `${instalment.number - 1}${instalment.of ? `/${instalment.of}` : ''}` : ''
  return { '@_system': 'xmltv_ns', '#text': `${season ? season - 1 : ''}.${episode}.` }
}

/** The order of the elements is that of the DTD. */
function programme(event: TimedEvent, channel: string): object {
  const { from, to } = eventSpan(event)
  const has = (badge: Badge): boolean => event.badges.includes(badge)
  const items = event.items.map(({ name, text }) => `${name}: ${text}`)
  const description = plainText([event.description, ...items].join('\n'))
  const rating = event.rating ?? event.minimumAge
  return {
    '@_start': timestamp(from),
    '@_stop': timestamp(to),
    '@_channel': channel,
    title: oneLine(event.title),
    'sub-title': (description && oneLine(event.summary)) || undefined,
    desc: description || plainText(event.summary) || undefined,
    category: event.genres,
    'episode-num': episodeNumber(event),
    video: has('uhd') || has('hd') ? { quality: has('uhd') ? 'UHDTV' : 'HDTV' } : undefined,
    audio: has('surround') ? { stereo: 'surround' } : undefined,
    subtitles: [...(has('subtitles') ? [''] : []), ...(has('signing') ? [{ '@_type': 'deaf-signed' }] : [])],
    rating: rating === null ? undefined : { value: oneLine(String(rating)) },
  }
}

/** XMLTV has no place for a channel with no programme, or a programme with no title or time. */
export function toXmltv(listings: ServiceListing[]): string {
  const channels = listings
    .map(({ service, name, events }) => ({
      id: xmltvId(service),
      name: oneLine(name) || String(service.serviceId),
      events: events.filter(isTimed).filter(({ title }) => plainText(title) !== ''),
    }))
    .filter(({ events }) => events.length > 0)
  const tv = {
    '@_generator-info-name': 'NowNext',
    channel: channels.map(({ id, name }) => ({ '@_id': id, 'display-name': name })),
    programme: channels.flatMap(({ id, events }) => events.map((event) => programme(event, id))),
  }
  const body = new XMLBuilder({ ignoreAttributes: false, format: true, suppressEmptyNode: true }).build({ tv })
  return `<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE tv SYSTEM "xmltv.dtd">\n${body.trimEnd()}`
}
