import { UserError } from '@shared/messages'
import type { Tuning } from '@shared/tuning'
import { PID_COUNT } from '../../mpeg/packet'
import type { PidList } from '../source'

/* SAT>IP 1.2.2 §3.5.11 for satellite, Appendix C for terrestrial and Appendix D for cable. */

const SYSTEMS = ['dvbs', 'dvbs2', 'dvbt', 'dvbt2', 'dvbc', 'dvbc2'] as const
const POLARISATIONS = ['h', 'v', 'l', 'r'] as const
const SATELLITE_MODULATIONS = ['qpsk', '8psk', '16apsk', '32apsk'] as const
const TERRESTRIAL_MODULATIONS = ['qpsk', '16qam', '64qam', '256qam'] as const
const CABLE_MODULATIONS = ['16qam', '32qam', '64qam', '128qam', '256qam'] as const
const CODE_RATES = ['1/2', '2/3', '3/4', '5/6', '7/8', '8/9', '3/5', '4/5', '9/10'] as const
const ROLL_OFFS = ['0.35', '0.25', '0.20'] as const
const MODES = ['1k', '2k', '4k', '8k', '16k', '32k'] as const
const GUARD_INTERVALS = ['1/4', '1/8', '1/16', '1/32', '1/128', '19/128', '19/256'] as const

const MEGA = 1_000_000
const KILO = 1000
const USUAL_BANDWIDTH = 8 * MEGA

type Attributes = Record<string, string | number | undefined>

/** A query writes 3/4 as 34. */
function withoutSlash(fraction: string | undefined): string | undefined {
  return fraction?.replace('/', '')
}

function attributesOf(tuning: Tuning): Attributes {
  switch (tuning.system) {
    case 'dvbs':
    case 'dvbs2': {
      const s2 = tuning.system === 'dvbs2'
      return {
        src: tuning.position,
        freq: tuning.frequency / MEGA,
        pol: tuning.polarisation,
        // Several servers do not lock unless roll-off and pilots are stated, though their demodulators find both.
        ro: (s2 && tuning.rollOff) || '0.35',
        msys: tuning.system,
        mtype: s2 ? tuning.modulation : 'qpsk',
        plts: s2 && tuning.pilots !== false ? 'on' : 'off',
        sr: Math.round(tuning.symbolRate / KILO),
        fec: withoutSlash(tuning.codeRate),
        // The specification has no input stream; this is the name that minisatip and Digital Devices give it.
        isi: s2 ? tuning.plp : undefined,
      }
    }
    case 'dvbt':
    case 'dvbt2':
      return {
        freq: tuning.frequency / MEGA,
        bw: tuning.bandwidth / MEGA,
        msys: tuning.system,
        tmode: tuning.transmissionMode,
        mtype: tuning.modulation,
        gi: withoutSlash(tuning.guardInterval),
        fec: withoutSlash(tuning.codeRate),
        plp: tuning.system === 'dvbt2' ? tuning.plp : undefined,
      }
    case 'dvbc':
      return {
        freq: tuning.frequency / MEGA,
        msys: tuning.system,
        mtype: tuning.modulation,
        sr: tuning.symbolRate && Math.round(tuning.symbolRate / KILO),
      }
    case 'dvbc2':
      return {
        freq: tuning.frequency / MEGA,
        bw: (tuning.bandwidth ?? USUAL_BANDWIDTH) / MEGA,
        msys: tuning.system,
        c2tft: 0,
        ds: tuning.dataSlice,
        plp: tuning.plp,
      }
    case 'isdbt':
    case 'atsc':
    case 'named':
      throw new UserError('source.satipSystem', { system: tuning.system })
  }
}

/** The query without its PIDs. */
export function formatTuningQuery(tuning: Tuning): string {
  return Object.entries(attributesOf(tuning))
    .flatMap(([name, value]) => (value === undefined ? [] : `${name}=${value}`))
    .join('&')
}

export function formatPids(pids: PidList): string {
  return `pids=${pids === 'all' ? pids : pids.join(',') || 'none'}`
}

/** Reads a query's attributes in any order and case. An empty value, or `auto`, counts as left out. */
class QueryReader {
  private readonly values = new Map<string, string[]>()

  constructor(query: string) {
    for (const [name, value] of new URLSearchParams(query.toLowerCase())) {
      const text = value.trim()
      if (text === '' || text === 'auto') continue
      const earlier = this.values.get(name.trim())
      if (earlier) earlier.push(text)
      else this.values.set(name.trim(), [text])
    }
  }

  text(name: string): string | undefined {
    const [first, ...others] = this.values.get(name) ?? []
    if (others.some((other) => other !== first)) throw new UserError('source.parameterRepeated', { name })
    return first
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const value = this.text(name)
    if (value === undefined) return undefined
    const found = choices.find((choice) => [choice, withoutSlash(choice), String(Number(choice))].includes(value))
    if (found && value !== 'nan') return found
    throw new UserError('source.parameterChoice', { name, value, choices: choices.map(withoutSlash).join(', ') })
  }

  /** A decimal number between two bounds, multiplied by its unit. */
  scaled(name: string, min: number, max: number, unit: typeof MEGA | typeof KILO): number | undefined {
    const value = this.text(name)
    if (value === undefined) return undefined
    if (/^\d+(\.\d*)?$/.test(value) && +value >= min && +value <= max) return Math.round(+value * unit)
    const key = unit === MEGA ? 'source.parameterMegahertz' : 'source.parameterSymbolRate'
    throw new UserError(key, { name, value, min, max })
  }

  integer(name: string, min: number, max: number): number | undefined {
    const value = this.text(name)
    return value === undefined ? undefined : readInteger(name, value, min, max)
  }
}

function readInteger(name: string, value: string, min: number, max: number): number {
  if (/^\d+$/.test(value) && +value >= min && +value <= max) return +value
  throw new UserError('source.parameterInteger', { name, value, min, max })
}

function missing(name: string): never {
  throw new UserError('source.parameterMissing', { name })
}

function readTuning(query: QueryReader): Tuning {
  const system = query.choice('msys', SYSTEMS) ?? missing('msys')
  const frequency = (min: number, max: number): number => query.scaled('freq', min, max, MEGA) ?? missing('freq')
  const symbolRate = (): number | undefined => query.scaled('sr', 100, 100_000, KILO)
  const bandwidth = (): number | undefined => query.scaled('bw', 1.712, 10, MEGA)
  const plp = query.integer('plp', 0, 255)
  switch (system) {
    case 'dvbs':
    case 'dvbs2': {
      const pilots = query.choice('plts', ['on', 'off'])
      return {
        system,
        frequency: frequency(250, 40_000),
        polarisation: query.choice('pol', POLARISATIONS) ?? missing('pol'),
        symbolRate: symbolRate() ?? missing('sr'),
        position: query.integer('src', 1, 255) ?? 1,
        modulation: query.choice('mtype', SATELLITE_MODULATIONS),
        codeRate: query.choice('fec', CODE_RATES),
        rollOff: query.choice('ro', ROLL_OFFS),
        pilots: pilots && pilots === 'on',
        plp: query.integer('isi', 0, 255) ?? plp,
      }
    }
    case 'dvbt':
    case 'dvbt2':
      return {
        system,
        frequency: frequency(30, 2000),
        bandwidth: bandwidth() ?? USUAL_BANDWIDTH,
        modulation: query.choice('mtype', TERRESTRIAL_MODULATIONS),
        codeRate: query.choice('fec', CODE_RATES),
        transmissionMode: query.choice('tmode', MODES),
        guardInterval: query.choice('gi', GUARD_INTERVALS),
        plp,
      }
    case 'dvbc':
      return {
        system,
        frequency: frequency(30, 2000),
        symbolRate: symbolRate(),
        modulation: query.choice('mtype', CABLE_MODULATIONS),
      }
    case 'dvbc2':
      return {
        system,
        frequency: frequency(30, 2000),
        bandwidth: bandwidth(),
        dataSlice: query.integer('ds', 0, 255),
        plp,
      }
  }
}

function readPids(value: string | undefined): PidList | null {
  if (value === undefined) return null
  if (value === 'all') return value
  if (value === 'none') return []
  return [...new Set(value.split(',').map((pid) => readInteger('pids', pid.trim(), 0, PID_COUNT - 1)))]
}

/** Unknown attributes are passed over, as a server does. `pids` is null where the query names none. */
export function parseQuery(text: string): { tuning: Tuning; pids: PidList | null } {
  const query = new QueryReader(text)
  const stated = Object.entries(readTuning(query)).filter(([, value]) => value !== undefined)
  return { tuning: Object.fromEntries(stated) as Tuning, pids: readPids(query.text('pids')) }
}
