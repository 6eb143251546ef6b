import { UserError } from '@shared/messages'
import type { Tuning } from '@shared/tuning'
import { describeTuning } from '../describe-tuning'

const PLACEHOLDERS = [
  'channel',
  'frequency',
  'khz',
  'mhz',
  'system',
  'bandwidth',
  'symbolRate',
  'modulation',
  'polarisation',
  'position',
  'plp',
  'tuner',
] as const
type Placeholder = (typeof PLACEHOLDERS)[number]
const PLACEHOLDER = /\{([a-z]+)\}/gi

/** ARIB STD-B31: Japan's UHF channels 13 to 62 are 6 MHz apart. */
const JAPAN = { first: 13, last: 62, firstCentre: 473_142_857, spacing: 6e6 }

/** Cuts a typed command into words. Quotes keep spaces; nothing else is special, so Windows paths stay whole. */
export function splitCommand(line: string): string[] {
  const unquoted = line.replace(/"[^"]*"|'[^']*'/g, '_')
  if (/["']/.test(unquoted)) throw new UserError('source.commandQuote')
  const operator = /(?:^|\s)(\|\|?|&&|;|\d?>\S*|<)(?=\s|$)/.exec(unquoted)?.[1]
  if (operator) throw new UserError('source.commandShell', { operator })
  const words = line.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? []
  return words.map((word) => word.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'))
}

function placeholderNamed(name: string): Placeholder {
  const known = PLACEHOLDERS.find((candidate) => candidate.toLowerCase() === name.toLowerCase())
  if (!known) throw new UserError('source.placeholderUnknown', { name, choices: PLACEHOLDERS.join(', ') })
  return known
}

/** Those that say which multiplex is wanted. It refuses unknown ones. */
export function tuningPlaceholdersIn(args: string[]): Placeholder[] {
  const names = args.flatMap((arg) => [...arg.matchAll(PLACEHOLDER)].map(([, name]) => placeholderNamed(name!)))
  return names.filter((name) => name !== 'tuner')
}

function valuesOf(tuning: Tuning): Partial<Record<Placeholder, string | number>> {
  if (tuning.system === 'named') return { channel: tuning.name }
  const { frequency } = tuning
  const channel = JAPAN.first + Math.round((frequency - JAPAN.firstCentre) / JAPAN.spacing)
  const isJapanese = tuning.system === 'isdbt' && channel >= JAPAN.first && channel <= JAPAN.last
  return {
    ...tuning,
    khz: Math.round(frequency / 1000),
    mhz: frequency / 1e6,
    modulation: tuning.modulation ?? 'auto',
    plp: ('plp' in tuning && tuning.plp) || 0,
    channel: isJapanese ? channel : undefined,
  }
}

/** A value stays inside its argument, and is not searched for placeholders itself. `tuner` counts from 0. */
export function fillArguments(args: string[], tuning: Tuning, tuner: number): string[] {
  const values = { ...valuesOf(tuning), tuner }
  return args.map((arg) =>
    arg.replace(PLACEHOLDER, (_, name: string) => {
      const value = values[placeholderNamed(name)]
      if (value !== undefined) return String(value)
      throw new UserError('source.placeholderEmpty', { name, multiplex: describeTuning(tuning) })
    }),
  )
}
