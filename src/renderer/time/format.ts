import { computed, type ComputedRef } from 'vue'
import { dateFormat } from '@shared/language'
import { MOMENT_FORMATS, type Moment } from '@shared/messages'
import { HOUR, MINUTE, type Instant, type Span } from '@shared/time'
import { t } from '../i18n'
import { habits } from '../i18n/habits'
import { dayAfter, startOfDay } from './local-days'

function formatter(options: Intl.DateTimeFormatOptions): ComputedRef<Intl.DateTimeFormat> {
  return computed(() => dateFormat(habits.value, options))
}

const moments = {
  minute: formatter(MOMENT_FORMATS.minute),
  second: formatter(MOMENT_FORMATS.second),
  date: formatter(MOMENT_FORMATS.date),
}
const date = formatter({ weekday: 'short', day: 'numeric', month: 'short' })
const dateWithYear = formatter({ weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' })
const wallClock = formatter({ ...MOMENT_FORMATS.minute, timeZone: 'UTC' })
const withZone = formatter({ ...MOMENT_FORMATS.minute, timeZoneName: 'short' })
const weekday = formatter({ weekday: 'short', timeZone: 'UTC' })
const dayAndMonth = formatter({ day: 'numeric', month: 'short', timeZone: 'UTC' })

const MOST_KEPT_RANGES = 5000

/** Intl takes a fifth of a millisecond for a range, and the channels of a grid share most of theirs. */
const rangeInOneDay = computed(() => {
  const format = moments.minute.value
  const known = new Map<string, string>()
  return (from: Instant, to: Instant): string => {
    const key = `${from}/${to}`
    if (known.size > MOST_KEPT_RANGES) known.clear()
    return known.get(key) ?? known.set(key, format.formatRange(from, to).replace(/\s*–\s*/, '–')).get(key)!
  }
})

export function formatMoment({ instant, show }: Moment): string {
  return moments[show].value.format(instant)
}

export function formatTime(instant: Instant): string {
  return moments.minute.value.format(instant)
}

/** "2:05–2:50 AM". In the hour after the clocks change, it names the zone (IEC 62216 §9.5.4). */
export function formatTimeRange({ from, to }: Span): string {
  if (new Date(from - HOUR).getTimezoneOffset() !== new Date(to).getTimezoneOffset()) {
    return t('time.range', { from: formatTime(from), to: withZone.value.format(to) })
  }
  // Intl's range would add dates over midnight, and words such as "Uhr" on the 24-hour clock.
  if (habits.value.twelveHours && from <= to && startOfDay(from) === startOfDay(to)) {
    return rangeInOneDay.value(from, to)
  }
  return t('time.range', { from: formatTime(from), to: formatTime(to) })
}

export function formatFullDate(instant: Instant): string {
  return dateWithYear.value.format(instant)
}

/** "Today", "Tomorrow", "Yesterday", or the date, with its year if that is not the present one. */
export function formatDay(instant: Instant, now: Instant): string {
  const day = startOfDay(instant)
  if (day === startOfDay(now)) return t('time.today')
  if (day === dayAfter(now)) return t('time.tomorrow')
  if (day === dayAfter(now, -1)) return t('time.yesterday')
  return (new Date(day).getFullYear() === new Date(now).getFullYear() ? date : dateWithYear).value.format(instant)
}

export function formatDayAndRange(span: Span, now: Instant): string {
  return t('time.dayAndTime', { day: formatDay(span.from, now), time: formatTimeRange(span) })
}

/** A time that belongs to no day or zone, in minutes after midnight. */
export function formatTimeOfDay(minute: number): string {
  return wallClock.value.format(minute * MINUTE)
}

/** A date that belongs to no year or zone. The month counts from 1. */
export function formatDayAndMonth(day: number, month: number): string {
  const leapYear = 2000
  return dayAndMonth.value.format(Date.UTC(leapYear, month - 1, day))
}

/** 1 is Monday. */
export function formatWeekday(day: number): string {
  // 2001 began on a Monday.
  return weekday.value.format(Date.UTC(2001, 0, day))
}

export function formatWeekdays(days: readonly number[]): string {
  return days.length % 7 === 0 ? t('time.everyDay') : days.toSorted().map(formatWeekday).join(', ')
}

/** Seconds are given below ten minutes only. */
export function formatDuration(totalSeconds: number): string {
  const rounded = Math.round(totalSeconds)
  if (rounded < 60) return t('time.seconds', { seconds: rounded })
  if (rounded < 600 && rounded % 60 !== 0) {
    return t('time.minutesSeconds', { minutes: Math.floor(rounded / 60), seconds: rounded % 60 })
  }
  const totalMinutes = Math.round(rounded / 60)
  const [hours, minutes] = [Math.floor(totalMinutes / 60), totalMinutes % 60]
  if (hours === 0) return t('time.minutes', { minutes })
  return minutes === 0 ? t('time.hours', { hours }) : t('time.hoursMinutes', { hours, minutes })
}

/** A place in a recording, as a player shows it: "4:07" or "1:04:07". */
export function formatOffset(totalSeconds: number): string {
  const rounded = Math.round(totalSeconds)
  const [hours, minutes, seconds] = [Math.floor(rounded / 3600), Math.floor(rounded / 60) % 60, rounded % 60]
  const parts = hours > 0 ? [hours, minutes, seconds] : [minutes, seconds]
  return parts.map((part, index) => String(part).padStart(index === 0 ? 1 : 2, '0')).join(':')
}
