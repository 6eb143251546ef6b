import { message, type Message } from '.'

/** A length of time, as a parameter of another message. */
export function lengthOfTime(totalSeconds: number): Message {
  const whole = Math.round(totalSeconds)
  const [hours, minutes, seconds] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60]
  if (hours > 0) return message('length.hours', { hours, minutes })
  if (minutes === 0) return message('length.seconds', { seconds })
  return message(seconds === 0 ? 'length.minutes' : 'length.minutesSeconds', { minutes, seconds })
}
