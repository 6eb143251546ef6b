import type { Instant } from '@shared/time'

/** Lets periodic work ride on a tick. The first call is due, and so is any after the clock has been set back. */
export function every(interval: number): (now: Instant) => boolean {
  let last = -Infinity
  return (now) => {
    if (Math.abs(now - last) < interval) return false
    last = now
    return true
  }
}
