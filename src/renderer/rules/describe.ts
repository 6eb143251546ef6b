import type { RuleDraft } from '@shared/rule'
import { t } from '../i18n'
import { formatDuration, formatTimeOfDay, formatWeekdays } from '../time/format'
import { localTimeZone } from '../time/local-days'

type ChannelName = (id: string) => string

const MOST_CHANNELS_NAMED = 3

function channelsText(ids: string[], channelName: ChannelName): string {
  const named = ids.length > 0 && ids.length <= MOST_CHANNELS_NAMED
  return named ? ids.map(channelName).join(', ') : t('rules.summary.channels', { count: ids.length })
}

function conditions(rule: RuleDraft, channelName: ChannelName): (string | false | null)[] {
  const quoted = (text: string): string => text && t('rules.summary.quoted', { text })
  const otherZone = rule.timeZone !== localTimeZone() && rule.timeZone
  switch (rule.kind) {
    case 'series':
      return [quoted(rule.title), channelsText(rule.channelIds, channelName)]
    case 'keyword': {
      const hours = rule.startsBetween
      return [
        /["“„＂]/.test(rule.pattern) ? rule.pattern : quoted(rule.pattern),
        rule.genres.map((genre) => t(`guide.genre.${genre}`)).join(', '),
        channelsText(rule.channelIds, channelName),
        rule.weekdays.length > 0 && formatWeekdays(rule.weekdays),
        hours && t('time.range', { from: formatTimeOfDay(hours.from), to: formatTimeOfDay(hours.to) }),
        hours && otherZone,
      ]
    }
    case 'timer': {
      const when = t('time.dayAndTime', { day: formatWeekdays(rule.weekdays), time: formatTimeOfDay(rule.time) })
      return [channelName(rule.channelId), when, otherZone, formatDuration(rule.duration)]
    }
  }
}

/** A rule in one line. */
export function describeRule(rule: RuleDraft, channelName: ChannelName): string {
  return [
    ...conditions(rule, channelName),
    rule.priority !== 'normal' && t(`bookings.priorityBadge.${rule.priority}`),
    rule.keepLast !== null && t('rules.summary.keepLast', { count: rule.keepLast }),
    rule.autoExport &&
      t('recordings.export.automaticSummary', { preset: t(`recordings.export.preset.${rule.autoExport.preset}`) }),
  ]
    .filter(Boolean)
    .join(' · ')
}
