import type { Channel } from '@shared/channel'
import { isTimed, type TimedEvent } from '@shared/event'
import { message } from '@shared/messages'
import { serviceKey, type ServiceKey } from '@shared/service'
import { DAY, SECOND, type Instant } from '@shared/time'
import type { XmltvChannel, XmltvOutcome } from '@shared/xmltv'
import { ChannelMatcher } from './match-channels'
import type { Programme } from './programme'
import { readXmltv, type XmltvReader } from './read'

/** Only programmes for our channels and these days are held, so memory follows the guide and not the file. */
const DAYS_AHEAD = 21
/** About 110 MB of them. Beyond it the furthest days wait for a later import. */
const MOST_PROGRAMMES = 100_000
const MOST_CHANNELS_LISTED = 20_000

export interface XmltvImport extends Pick<XmltvReader, 'abort' | 'languages'> {
  channels: readonly Pick<Channel, 'id' | 'name' | 'service' | 'number' | 'minorNumber'>[]
  /** The user's own matches: the file's channel id, or an empty one for none, by ours. */
  chosen: Record<string, string>
  now: Instant
  /** How many programmes to keep at most. */
  most?: number
}

export interface Imported {
  outcome: XmltvOutcome
  events: Map<ServiceKey, TimedEvent[]>
}

/** In order, each start once. A programme with no end lasts until the next. */
function toSchedule(programmes: Programme[]): TimedEvent[] {
  const ordered = [...new Map(programmes.map((one) => [one.start, one])).values()].sort((a, b) => a.start - b.start)
  for (const [index, programme] of ordered.entries()) {
    const next = ordered[index + 1]
    if (next && next.start - programme.start <= DAY) programme.duration ??= (next.start - programme.start) / SECOND
  }
  return ordered.filter(isTimed).filter(({ title }) => title !== '')
}

export async function importXmltv(
  location: string,
  { channels, chosen, now, most = MOST_PROGRAMMES, ...options }: XmltvImport,
): Promise<Imported> {
  const matcher = new ChannelMatcher(channels, chosen)
  const offered = new Map<string, XmltvChannel>()
  const programmes = new Map<string, Programme[]>()
  const furthest = now + DAYS_AHEAD * DAY
  let horizon = furthest
  let kept = 0
  const drawHorizonIn = (): void => {
    const starts = Float64Array.from([...programmes.values()].flat(), ({ start }) => start).sort()
    horizon = starts[Math.floor(starts.length * 0.9)]!
    for (const [id, list] of programmes)
      programmes.set(
        id,
        list.filter(({ start }) => start < horizon),
      )
    kept = starts.indexOf(horizon)
  }
  const notes = await readXmltv(location, {
    ...options,
    onChannel(channel) {
      matcher.offer(channel)
      if (offered.size < MOST_CHANNELS_LISTED)
        offered.set(channel.id, { id: channel.id, names: channel.names.slice(0, 1) })
    },
    wants: (id, start) => start > now - DAY && start < horizon && matcher.uses(id),
    onProgramme(id, programme) {
      const held = programmes.get(id)
      if (held) held.push(programme)
      else programmes.set(id, [programme])
      if (++kept > most) drawHorizonIn()
    },
  })

  if (horizon < furthest)
    notes.push(message('xmltv.horizon', { limit: most, time: { instant: horizon, show: 'date' } }))
  const matches = matcher.matches()
  const schedules = new Map([...programmes].map(([id, list]) => [id, toSchedule(list)]))
  const events = new Map<ServiceKey, TimedEvent[]>()
  for (const { id, service } of channels) {
    const schedule = schedules.get(matches[id] ?? '')
    if (schedule) events.set(serviceKey(service), schedule)
  }
  const count = [...events.values()].reduce((sum, { length }) => sum + length, 0)
  return { events, outcome: { time: now, programmes: count, channels: [...offered.values()], matches, notes } }
}
