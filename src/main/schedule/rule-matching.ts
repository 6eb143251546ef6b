import type { Channel } from '@shared/channel'
import { isSameCrid } from '@shared/crid'
import { eventSpan, isTimed, type GuideEvent, type TimedEvent } from '@shared/event'
import { isLinkedService } from '@shared/event-links'
import { foldText } from '@shared/fold-text'
import { foldEventText } from '@shared/keywords'
import { memoise } from '@shared/memoise'
import { UserError } from '@shared/messages'
import type { RuleDraft } from '@shared/rule'
import { Probe, sign, SIGNATURE_WORDS } from '@shared/signature'
import { SECOND, type Instant } from '@shared/time'
import { takeTurns } from '../guide/turns'
import { compileKeywords } from './keywords'
import { byTitle, type Airing, type Listings } from './listings'
import { instantOf, localTime, weekdayOf, zoneOffset } from './zoned-time'

export type GuideRule = Exclude<RuleDraft, { kind: 'timer' }>
export type TimerRule = Extract<RuleDraft, { kind: 'timer' }>
type KeywordRule = Extract<RuleDraft, { kind: 'keyword' }>
type SeriesRule = Extract<RuleDraft, { kind: 'series' }>
type Matcher = (events: readonly GuideEvent[]) => readonly TimedEvent[]

/** As far ahead as a guide usually reaches. */
const TIMER_DAYS = 8

/** Most channels have none, and share this. */
const NO_MATCHES: readonly TimedEvent[] = []

const allTitles = memoise((events: readonly GuideEvent[]) => [...byTitle(events).keys()].join('\n'))

/** The folded texts themselves would take three times the memory. */
const withSignatures = memoise((events: readonly GuideEvent[]) => {
  const timed = events.filter(isTimed)
  const signatures = new Int32Array(timed.length * SIGNATURE_WORDS)
  timed.forEach((event, index) => sign(foldEventText(event), signatures, index * SIGNATURE_WORDS))
  return { timed, signatures }
})

function seriesMatcher({ title, seriesCrid }: SeriesRule): Matcher {
  const folded = foldText(title)
  return (events) => {
    const namesakes = (folded !== '' && byTitle(events).get(folded)) || []
    if (seriesCrid === null) return namesakes
    const isEpisode = (event: TimedEvent): boolean =>
      event.seriesCrid === null ? namesakes.includes(event) : isSameCrid(event.seriesCrid, seriesCrid)
    return events.filter(isTimed).filter(isEpisode)
  }
}

function startsInTime({ weekdays, startsBetween, timeZone }: KeywordRule, start: Instant): boolean {
  if (weekdays.length === 0 && !startsBetween) return true
  const { day, minute } = localTime(start, timeZone)
  const { from, to } = startsBetween ?? { from: 0, to: Infinity }
  // The small hours of a range that runs over midnight belong to the evening before.
  const afterMidnight = from > to && minute <= to
  if (!afterMidnight && (minute < from || (from <= to && minute > to))) return false
  return weekdays.length === 0 || weekdays.includes(weekdayOf(afterMidnight ? day - 1 : day))
}

function keywordMatcher(rule: KeywordRule): Matcher {
  const { needed, matches } = compileKeywords(rule.pattern, rule.regularExpression)
  const probes = needed.map((words) => new Probe(words))
  const mayMatch = (signatures: Int32Array, offset: number): boolean => {
    for (const probe of probes) if (probe.mayBeIn(signatures, offset)) return true
    return false
  }
  const inTitles: Matcher = (events) => {
    const found: TimedEvent[] = []
    const titles = allTitles(events)
    if (needed.some((words) => words.every((word) => titles.includes(word)))) {
      byTitle(events).forEach((namesakes, title) => matches(title) && found.push(...namesakes))
    }
    return found
  }
  const inTexts: Matcher = (events) => {
    const { timed, signatures } = withSignatures(events)
    return timed.filter(
      (event, index) => mayMatch(signatures, index * SIGNATURE_WORDS) && matches(foldEventText(event)),
    )
  }
  const fits = ({ genres, start }: TimedEvent): boolean =>
    (rule.genres.length === 0 || genres.some((genre) => rule.genres.includes(genre))) && startsInTime(rule, start)
  return (events) => {
    const found = (rule.searchText ? inTexts : inTitles)(events)
    return found.length === 0 ? NO_MATCHES : found.filter(fits)
  }
}

/** A channel's matches are kept until its events or the rule change. */
const matcherOf = memoise((rule: GuideRule) =>
  memoise(rule.kind === 'series' ? seriesMatcher(rule) : keywordMatcher(rule)),
)

/** Throws if the rule cannot be used. */
export function checkRule(rule: RuleDraft): void {
  zoneOffset(0, rule.timeZone)
  if (rule.kind === 'timer') return
  matcherOf(rule)
  if (rule.kind !== 'keyword' || rule.pattern.trim() !== '') return
  if (rule.genres.length === 0 && rule.channelIds.length === 0) throw new UserError('rule.matchesEverything')
}

interface Listed {
  channel: Channel
  events: readonly GuideEvent[]
}

/** With no channels named, a rule passes over scrambled and hidden ones. */
function channelsOf({ channelIds }: GuideRule, listings: Listings): Channel[] {
  return channelIds.length > 0
    ? channelIds.flatMap((id) => listings.channel(id) ?? [])
    : listings.channels().filter(({ scrambled, hidden }) => !scrambled && !hidden)
}

/** Finds the rules' matches a channel at a time, for `matchRule` to have at hand. */
export async function prepareMatches(rules: readonly RuleDraft[], listings: Listings): Promise<void> {
  const giveWay = takeTurns()
  const matchers = new Map<string, Matcher[]>()
  for (const rule of rules) {
    if (rule.kind === 'timer') continue
    const matcher = matcherOf(rule)
    for (const { id } of channelsOf(rule, listings)) (matchers.get(id) ?? matchers.set(id, []).get(id)!).push(matcher)
  }
  for (const [id, ofChannel] of matchers) {
    const events = listings.events(id)
    for (const matcher of ofChannel) {
      matcher(events)
      await giveWay()
    }
  }
}

/** Matches many rules against the guide as it is now, which it looks up only once for all that name no channel. */
export function ruleMatcher(listings: Listings, now: Instant): (rule: GuideRule) => Airing[] {
  const listedFor = (rule: GuideRule): Listed[] =>
    channelsOf(rule, listings).map((channel) => ({ channel, events: listings.events(channel.id) }))
  let everywhere: Listed[] | undefined

  return (rule) => {
    const matcher = matcherOf(rule)
    const listed = rule.channelIds.length > 0 ? listedFor(rule) : (everywhere ??= listedFor(rule))
    const isMirror = ({ sharedFrom }: TimedEvent): boolean =>
      sharedFrom !== undefined && listed.some(({ channel }) => isLinkedService(sharedFrom, channel.service))
    const airings: Airing[] = []
    for (const { channel, events } of listed) {
      for (const event of matcher(events)) {
        if (event.duration > 0 && eventSpan(event).to > now && !isMirror(event)) airings.push({ channel, event })
      }
    }
    return airings.sort((a, b) => a.event.start - b.event.start)
  }
}

/** What the rule matches that has not ended, by time. */
export function matchRule(rule: GuideRule, listings: Listings, now: Instant): Airing[] {
  return ruleMatcher(listings, now)(rule)
}

/** The starts of a repeating timer that have not ended. Each is at the same time on the wall, whatever the offset. */
export function timerStarts(rule: TimerRule, now: Instant): Instant[] {
  const today = localTime(now, rule.timeZone).day
  return Array.from({ length: TIMER_DAYS + 1 }, (_, index) => today - 1 + index)
    .filter((day) => rule.weekdays.includes(weekdayOf(day)))
    .map((day) => instantOf(day, rule.time, rule.timeZone))
    .filter((start) => start + rule.duration * SECOND > now)
}
