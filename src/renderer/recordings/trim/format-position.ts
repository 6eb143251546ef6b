import { formatOffset } from '../../time/format'

/** A place in a recording to the hundredth of a second: "4:07.52". */
export function formatPosition(seconds: number): string {
  const hundredths = Math.round(seconds * 100)
  return `${formatOffset(Math.floor(hundredths / 100))}.${String(hundredths % 100).padStart(2, '0')}`
}
