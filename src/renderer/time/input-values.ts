import type { Instant } from '@shared/time'

// The values of <input type="date"> and <input type="time">.

const twoDigits = (value: number): string => String(value).padStart(2, '0')

export function toDateValue(instant: Instant): string {
  const date = new Date(instant)
  return `${date.getFullYear()}-${twoDigits(date.getMonth() + 1)}-${twoDigits(date.getDate())}`
}

export function fromDateValue(value: string): Instant {
  // Without a time, the text would be read as UTC.
  return new Date(`${value}T00:00`).getTime()
}

export function toTimeValue(minute: number): string {
  return `${twoDigits(Math.floor(minute / 60))}:${twoDigits(minute % 60)}`
}

export function fromTimeValue(value: string): number {
  return Number(value.slice(0, 2)) * 60 + Number(value.slice(3, 5))
}
