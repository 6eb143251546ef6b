import { eventSpan, isTimed, type GuideEvent, type TimedEvent } from '@shared/event'
import { serviceKey } from '@shared/service'
import type { Instant } from '@shared/time'
import XMLBuilder from 'fast-xml-builder'
import type { ServiceInfo } from '../lineup/service-catalogue'

export interface ServiceListing extends ServiceInfo {
  events: readonly GuideEvent[]
}

/** XML 1.0 has no way to write these. */
export function plainText(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|[\p{Cs}\ufffd-\uffff]/gu, '').trim()
}

function timestamp(instant: Instant): string {
  return `${new Date(instant).toISOString().slice(0, 19).replace(/\D/g, '')} +0000`
}

function programme(event: TimedEvent, channel: string): object {
  const { from, to } = eventSpan(event)
  const [summary, description] = [plainText(event.summary), plainText(event.description)]
  return {
    '@_start': timestamp(from),
    '@_stop': timestamp(to),
    '@_channel': channel,
    title: plainText(event.title),
    'sub-title': description && summary ? summary.replace(/\s+/g, ' ') : undefined,
    desc: description || summary || undefined,
    category: event.genres,
  }
}

export function toXmltv(listings: ServiceListing[]): string {
  const channels = listings
    .map(({ service, name, events }) => ({
      id: `${serviceKey(service)}.nownext`,
      name: plainText(name) || String(service.serviceId),
      events: events.filter(isTimed).filter(({ title }) => plainText(title) !== ''),
    }))
    .filter(({ events }) => events.length > 0)
  const tv = {
    '@_generator-info-name': 'NowNext',
    channel: channels.map(({ id, name }) => ({ '@_id': id, 'display-name': name })),
    programme: channels.flatMap(({ id, events }) => events.map((event) => programme(event, id))),
  }
  const body = new XMLBuilder({ ignoreAttributes: false, format: true }).build({ tv })
  return `<?xml version="1.0" encoding="UTF-8"?>\n<!DOCTYPE tv SYSTEM "xmltv.dtd">\n${body.trimEnd()}`
}
