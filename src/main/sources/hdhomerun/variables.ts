import type { DeliverySystem, Tuning } from '@shared/tuning'
import type { PidList } from '../source'

/** Older devices hold no more. */
const MAX_FILTER_RANGES = 16
/** The strength, in per cent, from which the vendor's library takes a signal to be present. */
const SIGNAL_PRESENT = 45
const USUAL_SYMBOL_RATES = [6_900_000, 6_875_000]

export interface TunerReport {
  locked: boolean
  signalPresent: boolean
  /** Whether packets are leaving the device, as far as it says. */
  sending: boolean
  strength: number | null
  quality: number | null
}

/** Reads `/tunerN/status`, such as `ch=auto:506000000 lock=t8qam64 ss=83 snq=90 seq=100 bps=0 pps=0`. */
export function readStatus(text: string): TunerReport {
  const field = (name: string): string => new RegExp(`(?:^| )${name}=(\\S*)`).exec(text)?.[1] ?? ''
  const share = (name: string): number | null =>
    /^\d+/.test(field(name)) ? Math.min(parseInt(field(name)) / 100, 1) : null
  const strength = share('ss')
  return {
    // A lock in brackets is on a signal that the device cannot demodulate.
    locked: !/^(none$|\(|$)/.test(field('lock')),
    signalPresent: strength === null || strength >= SIGNAL_PRESENT / 100,
    sending: field('pps') !== '0',
    strength,
    quality: share('snq'),
  }
}

/** Reads the delivery systems from `/sys/model` and `/sys/features`. */
export function readSystems(model: string, features: string): DeliverySystem[] {
  if (/isdb/i.test(model)) return ['isdbt']
  const modulations = /^modulation:(.*)/m.exec(features)?.[1] ?? ''
  const evidence: [DeliverySystem, boolean][] = [
    ['dvbt', /\bt[678]q/.test(modulations) || /dvbt/.test(model)],
    ['dvbt2', /\btt[678]q/.test(modulations)],
    ['dvbc', /\ba[678]qam/.test(modulations) || /dvbt?c/.test(model)],
    ['atsc', /\b8vsb/.test(modulations) || /atsc/.test(model)],
  ]
  return evidence.filter(([, found]) => found).map(([system]) => system)
}

/** The value of `/tunerN/filter`. The narrowest gaps are closed until the ranges are few enough. */
export function formatFilter(pids: PidList): string {
  if (pids === 'all') return '0x0000-0x1fff'
  const sorted = [...new Set(pids.length > 0 ? pids : [0])].sort((a, b) => a - b)
  const breaks = sorted
    .map((pid, index) => ({ index, gap: pid - (sorted[index - 1] ?? pid) }))
    .filter(({ gap }) => gap > 1)
    .sort((a, b) => b.gap - a.gap)
    .slice(0, MAX_FILTER_RANGES - 1)
    .map(({ index }) => index)
    .sort((a, b) => a - b)
  const hex = (index: number): string => `0x${sorted[index]!.toString(16).padStart(4, '0')}`
  return [0, ...breaks]
    .map((first, range) => {
      const last = (breaks[range] ?? sorted.length) - 1
      return first === last ? hex(first) : `${hex(first)}-${hex(last)}`
    })
    .join(' ')
}

/** `64qam` is `qam64` to an HDHomeRun. */
const deviceName = (modulation: string): string => modulation.replace(/^(\d+)qam$/, 'qam$1')

function explicitModulations(tuning: Tuning): string[] {
  const stated = (usual: string[]): string[] =>
    'modulation' in tuning && tuning.modulation ? [deviceName(tuning.modulation), ...usual] : usual
  const megahertz = Math.round((('bandwidth' in tuning && tuning.bandwidth) || 8e6) / 1e6)
  switch (tuning.system) {
    case 'dvbt':
      return [`auto${megahertz}t`, ...stated(['qam64', 'qam16']).map((name) => `t${megahertz}${name}`)]
    case 'dvbt2':
      return [`auto${megahertz}t`, ...stated(['qam256', 'qam64']).map((name) => `tt${megahertz}${name}`)]
    case 'dvbc':
      return (tuning.symbolRate ? [tuning.symbolRate] : USUAL_SYMBOL_RATES).flatMap((rate) =>
        stated(['qam256', 'qam64']).map((name) => `a${megahertz}${name}-${Math.round(rate / 1000)}`),
      )
    case 'atsc':
      return stated(['8vsb'])
    case 'named':
      return ['t8qam64', 'tt8qam256', 'a8qam256-6900', 'a8qam64-6900', 'a8qam256-6875', 'a8qam64-6875']
    default:
      return []
  }
}

/** Null for what no HDHomeRun receives. A multiplex of unknown system is named `ch<Hz>`. */
export function frequencyOf(tuning: Tuning): number | null {
  if (tuning.system === 'named') return Number(/^ch(\d+)$/.exec(tuning.name)?.[1]) || null
  return ['dvbs', 'dvbs2', 'dvbc2'].includes(tuning.system) ? null : tuning.frequency
}

/** What `/tunerN/channel` may be told, in the order to try: some devices lock only when told the modulation. */
export function modulationsFor(tuning: Tuning): string[] {
  return [...new Set(['auto', ...explicitModulations(tuning)])]
}
