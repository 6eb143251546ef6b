import type { Listings } from '@main/schedule/listings'
import type { Channel } from '@shared/channel'
import type { GuideEvent } from '@shared/event'
import type { RuleDraft } from '@shared/rule'

type Draft<Kind> = Extract<RuleDraft, { kind: Kind }>

const common = {
  name: 'Rule',
  enabled: true,
  priority: 'normal',
  margins: null,
  keepLast: null,
  timeZone: 'UTC',
} as const

export function keywordRule(fields: Partial<Draft<'keyword'>>): Draft<'keyword'> {
  const filters = { channelIds: [], genres: [], weekdays: [], startsBetween: null }
  return {
    ...common,
    ...filters,
    kind: 'keyword',
    pattern: '',
    regularExpression: false,
    searchText: false,
    skipRecorded: true,
    ...fields,
  }
}

export function seriesRule(fields: Partial<Draft<'series'>>): Draft<'series'> {
  return { ...common, kind: 'series', channelIds: [], skipRecorded: true, title: '', seriesCrid: null, ...fields }
}

export function timerRule(fields: Partial<Draft<'timer'>>): Draft<'timer'> {
  return {
    ...common,
    kind: 'timer',
    channelId: 'one',
    weekdays: [1, 2, 3, 4, 5, 6, 7],
    time: 0,
    duration: 600,
    ...fields,
  }
}

/** Channels named by the keys. The record may be changed afterwards. */
export function listingsOf(events: Record<string, GuideEvent[]>): Listings {
  const channel = (id: string) =>
    id in events ? ({ id, name: id, number: null, kind: 'tv', scrambled: false } as Channel) : null
  return { channels: () => Object.keys(events).map((id) => channel(id)!), channel, events: (id) => events[id] ?? [] }
}
