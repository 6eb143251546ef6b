import { UserError, type MessageKey } from '@shared/messages'
import { tuningSchema, type DeliverySystem, type Tuning } from '@shared/tuning'

/** A tuning as any list spells it. Values may carry the Linux prefixes, as in FEC_3_4 or QAM/64. */
export interface TuningFields {
  system: Exclude<DeliverySystem, 'named'>
  frequency?: string
  polarisation?: string
  symbolRate?: string
  position?: number
  bandwidth?: string
  modulation?: string
  codeRate?: string
  rollOff?: string
  pilots?: string
  transmissionMode?: string
  guardInterval?: string
  plp?: string
}

const MEGA = 1_000_000
const LONGEST_QUOTE = 60
/** Linux's NO_STREAM_ID_FILTER, signed and unsigned. */
const ANY_STREAM = ['-1', '4294967295']

/** Each by what is left of its spellings once `digitsOf` has taken the rest away. */
const CODE_RATES = byDigits('1/2', '2/3', '3/4', '5/6', '7/8', '8/9', '3/5', '4/5', '9/10')
const GUARD_INTERVALS = byDigits('1/4', '1/8', '1/16', '1/32', '1/128', '19/128', '19/256')
const MODES = byDigits('1k', '2k', '4k', '8k', '16k', '32k')
const ROLL_OFFS = byDigits('0.35', '0.25', '0.20')
const MODULATIONS = ['qpsk', '8psk', '16apsk', '32apsk', '16qam', '32qam', '64qam', '128qam', '256qam', '8vsb']

function digitsOf(text = ''): number {
  return Number(text.replace(/\D/g, ''))
}

function byDigits(...values: string[]): Map<number, string> {
  return new Map(values.map((value) => [digitsOf(value), value]))
}

export function badValue(key: MessageKey, value: string): UserError {
  return new UserError(key, { value: value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value })
}

/** Lists give hertz, kilohertz or megahertz. Every range here is under 1000 to 1, so only one unit can fit. */
function inRange(text: string | undefined, least: number, most: number, key: MessageKey): number {
  const digits = /^(\d+(?:[.,]\d+)?) ?(?:[kmg]?hz)?$/i.exec(text ?? '')?.[1]
  const written = Number(digits?.replace(',', '.'))
  const value = [1, 1e3, 1e6, 1e9].map((unit) => Math.round(written * unit)).find((one) => one >= least && one <= most)
  if (value === undefined) throw badValue(key, text ?? '')
  return value
}

function readModulation(text = ''): string | undefined {
  const name = `${text.replace(/\D/g, '')}${text.replace(/[^a-z]/gi, '').toLowerCase()}`
  return MODULATIONS.find((modulation) => modulation === name)
}

function readPolarisation(text = ''): string {
  if (!/^(h(orizontal)?|v(ertical)?|l(eft)?|r(ight)?)$/i.test(text)) throw badValue('list.polarisation', text)
  return text[0]!.toLowerCase()
}

function readBandwidth(text: string | undefined, usual: number): number {
  if (text === undefined || /^0$|auto/i.test(text)) return usual
  const plain = text.replace(/^bandwidth_|_?mhz$/gi, '').replace('_', '.')
  return inRange(plain, 1.7 * MEGA, 10 * MEGA, 'list.bandwidth')
}

export function readInteger(text: string, most: number, key: MessageKey): number {
  if (!/^(\d+|0x[\da-f]+)$/i.test(text) || Number(text) > most) throw badValue(key, text)
  return Number(text)
}

function readPlp(text: string | undefined): number | undefined {
  return text === undefined || ANY_STREAM.includes(text) ? undefined : readInteger(text, 255, 'list.plp')
}

export function readServiceId(text: string | undefined): number | undefined {
  return text === undefined ? undefined : readInteger(text, 0xffff, 'list.serviceId') || undefined
}

function fieldsOfSystem(fields: TuningFields): Record<string, unknown> {
  const { system } = fields
  const symbolRate = (): number => inRange(fields.symbolRate, 100_000, 99 * MEGA, 'list.symbolRate')
  const codeRate = CODE_RATES.get(digitsOf(fields.codeRate))
  const plp = system.endsWith('2') ? readPlp(fields.plp) : undefined
  if (system === 'dvbs' || system === 'dvbs2') {
    return {
      frequency: inRange(fields.frequency, 2000 * MEGA, 23_000 * MEGA, 'list.frequency'),
      polarisation: readPolarisation(fields.polarisation),
      symbolRate: symbolRate(),
      position: fields.position ?? 1,
      codeRate,
      rollOff: ROLL_OFFS.get(digitsOf(fields.rollOff)),
      pilots: /^(on|off)$/i.test(fields.pilots ?? '') ? /on/i.test(fields.pilots!) : undefined,
      plp,
    }
  }
  const frequency = inRange(fields.frequency, 40 * MEGA, 1002 * MEGA, 'list.frequency')
  if (system === 'atsc') return { frequency }
  if (system === 'dvbc') return { frequency, symbolRate: fields.symbolRate === undefined ? undefined : symbolRate() }
  return {
    frequency,
    bandwidth: readBandwidth(fields.bandwidth, (system === 'isdbt' ? 6 : 8) * MEGA),
    codeRate,
    transmissionMode: MODES.get(digitsOf(fields.transmissionMode)),
    guardInterval: GUARD_INTERVALS.get(digitsOf(fields.guardInterval)),
    plp,
  }
}

/** What a tuner cannot do without must be right. The rest is left for it to find where it is AUTO or unknown. */
export function readTuning(fields: TuningFields): Tuning {
  const all = { system: fields.system, modulation: readModulation(fields.modulation), ...fieldsOfSystem(fields) }
  return tuningSchema.parse(Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined)))
}
