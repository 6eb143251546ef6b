import type { Signal } from '@shared/source'

/** The levels that SAT>IP 1.2.2 §3.5.7 puts at the two ends of its scale, so that all tuners read alike. */
const WEAKEST_DBM = -72
const STRONGEST_DBM = -19
const BEST_CARRIER_TO_NOISE_DB = 30
const QUALITIES: Record<string, number> = { Poor: 0.3, Ok: 0.6, Good: 1 }
/** FE_HAS_LOCK in the kernel's frontend.h. */
const HAS_LOCK = 0x10

/** Reads a line such as `Lock   (0x1f) Quality= Good Signal= -33.50dBm C/N= 35.80dB UCB= 0`. Null for any other. */
export function readZapStatus(line: string): Signal | null {
  const flags = /^\w* *\(0x([\da-f]{2})\)/.exec(line)?.[1]
  if (flags === undefined) return null
  const measure = (name: string, lowest: number, highest: number): number | null => {
    const [, value, unit] = new RegExp(`${name}= *(-?\\d{1,4}(?:\\.\\d+)?)(%|dB)`).exec(line) ?? []
    if (value === undefined) return null
    const share = unit === '%' ? Number(value) / 100 : (Number(value) - lowest) / (highest - lowest)
    return Math.min(Math.max(share, 0), 1)
  }
  const verdict = /Quality= *(Poor|Ok|Good)/.exec(line)?.[1] ?? ''
  return {
    locked: (parseInt(flags, 16) & HAS_LOCK) !== 0,
    strength: measure('Signal', WEAKEST_DBM, STRONGEST_DBM),
    quality: measure('C/N', 0, BEST_CARRIER_TO_NOISE_DB) ?? QUALITIES[verdict] ?? null,
  }
}
