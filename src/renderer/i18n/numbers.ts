import { formatLocale } from '.'

const BYTE_UNITS = ['kilobyte', 'megabyte', 'gigabyte', 'terabyte']

export function formatBytes(bytes: number): string {
  const power = Math.min(BYTE_UNITS.length, Math.max(1, Math.floor(Math.log10(bytes) / 3)))
  const value = bytes / 1000 ** power
  const maximumFractionDigits = value < 100 ? 1 : 0
  return value.toLocaleString(formatLocale(), { style: 'unit', unit: BYTE_UNITS[power - 1], maximumFractionDigits })
}

export function formatNumber(value: number): string {
  return value.toLocaleString(formatLocale())
}

export function formatPercent(fraction: number): string {
  return fraction.toLocaleString(formatLocale(), { style: 'percent' })
}

/** Never rounds down to nothing. */
export function formatSmallShare(fraction: number): string {
  return fraction.toLocaleString(formatLocale(), { style: 'percent', maximumSignificantDigits: 2 })
}
