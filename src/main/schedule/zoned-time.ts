import { UserError } from '@shared/messages'
import { DAY, HOUR, MINUTE, type Instant } from '@shared/time'

/** No zone changes its offset twice within this, or off a quarter-hour. */
const OFFSET_STEP = 15 * MINUTE

const zones = new Map<string, { format: Intl.DateTimeFormat; offsets: Map<number, number> }>()

function formatFor(timeZone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
  } catch {
    throw new UserError('rule.unknownZone', { name: timeZone })
  }
}

/** How far the zone is ahead of UTC at that moment. */
export function zoneOffset(instant: Instant, timeZone: string): number {
  const zone = zones.get(timeZone) ?? { format: formatFor(timeZone), offsets: new Map<number, number>() }
  zones.set(timeZone, zone)
  const step = Math.floor(instant / OFFSET_STEP)
  let offset = zone.offsets.get(step)
  if (offset === undefined) {
    const [, sign = '+', hours = 0, minutes = 0] = /GMT(\D)(\d+):(\d+)/.exec(zone.format.format(instant)) ?? []
    offset = (sign === '+' ? 1 : -1) * (Number(hours) * HOUR + Number(minutes) * MINUTE)
    zone.offsets.set(step, offset)
  }
  return offset
}

/** `day` counts from 1970 on the zone's own calendar, and `minute` from its midnight. */
export function localTime(instant: Instant, timeZone: string): { day: number; minute: number } {
  const wall = instant + zoneOffset(instant, timeZone)
  return { day: Math.floor(wall / DAY), minute: Math.floor((wall % DAY) / MINUTE) }
}

/** 1 is Monday. The first of January 1970 was a Thursday. */
export function weekdayOf(day: number): number {
  return ((day + 3) % 7) + 1
}

/** A time that comes twice is taken the first time; one that the clocks skip, as if they had not yet changed. */
export function instantOf(day: number, minute: number, timeZone: string): Instant {
  const wall = day * DAY + minute * MINUTE
  const [before, after] = [zoneOffset(wall - DAY, timeZone), zoneOffset(wall + DAY, timeZone)]
  return wall - ([before, after].find((offset) => zoneOffset(wall - offset, timeZone) === offset) ?? before)
}
