import { HOUR, MINUTE, type Instant } from '@shared/time'

/** Hours ahead of UTC, for the zone names that grabbers write and that mean one thing. */
const ZONES: Record<string, number> = {
  ...{ Z: 0, UTC: 0, GMT: 0, WET: 0, WEST: 1, BST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3, MSK: 3, JST: 9 },
  ...{ EST: -5, EDT: -4, CDT: -5, MST: -7, MDT: -6, PST: -8, PDT: -7, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13 },
}

const TIME = /^(\d{4})-?(\d\d)-?(\d\d)[T ]?(\d\d):?(\d\d)(?::?(\d\d))?\s*(?:([+-])(\d\d):?(\d\d)?|([A-Z]+))?$/

/** `YYYYMMDDhhmmss +hhmm`, or the same in ISO 8601. With no zone it is UTC, as the DTD says. Null if it is no time. */
export function parseXmltvTime(text: string): Instant | null {
  const match = TIME.exec(text.trim().toUpperCase())
  if (!match) return null
  const [, year, month, day, hour, minute, second = '00', sign, hours = 0, minutes = 0, zone = 'UTC'] = match
  const wall = Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}Z`)
  const offset = sign
    ? Number(`${sign}1`) * (Number(hours) * HOUR + Number(minutes) * MINUTE)
    : (ZONES[zone] ?? NaN) * HOUR
  // The parser rolls 31 February over into March.
  const exists = hour === '24' || new Date(wall).getUTCDate() === Number(day)
  return exists && Number.isFinite(wall - offset) ? wall - offset : null
}
