import type { ListEntry } from './entry'
import { badValue, readServiceId, readTuning, type TuningFields } from './tuning-fields'

/* The fields and their codes are those of vdr(5). */

const FIELD_COUNT = 13
const MODULATIONS: Record<string, string> = { 2: 'qpsk', 5: '8psk', 6: '16apsk', 7: '32apsk', 10: '8vsb' }
const SATELLITE = /^s(\d+(?:\.\d+)?)([ew])$/i

export function looksLikeVdr(fields: string[]): boolean {
  return fields.length >= FIELD_COUNT - 3 && /^([a-z]|s[\d.]+[ew]?)$/i.test(fields[3]!)
}

/** The 201 of the group line `:@201 News`, from which the next channels count. */
export function nextNumberIn(groupLine: string): number | null {
  return Number(/^: *@(\d{1,4})(?!\d)/.exec(groupLine)?.[1]) || null
}

function systemOf(source: string, secondGeneration: boolean): TuningFields['system'] {
  if (/^s/i.test(source)) return secondGeneration ? 'dvbs2' : 'dvbs'
  if (/^t$/i.test(source)) return secondGeneration ? 'dvbt2' : 'dvbt'
  if (/^c$/i.test(source)) return 'dvbc'
  if (/^a$/i.test(source)) return 'atsc'
  throw badValue('list.system', source)
}

/** `Name,short name;provider:frequency:parameters:source:symbol rate:video:audio:text:CA:service:…` */
export function readVdrChannel(fields: string[]): ListEntry {
  const [names = '', frequency, parameterText = '', source = '', symbolRate] = fields
  const pairs = [...parameterText.toLowerCase().matchAll(/([a-z])(\d*)/g)]
  const parameters = new Map(pairs.map(([, letter, value]) => [letter!, value!]))
  const modulation = parameters.get('m') ?? ''
  const guard = parameters.get('g') ?? ''
  const system = systemOf(source, parameters.get('s') === '1')
  const tuning = readTuning({
    system,
    frequency,
    symbolRate,
    polarisation: [...'hvlr'].find((letter) => parameters.has(letter)),
    bandwidth: parameters.get('b')?.replace(/^999$/, 'auto'),
    modulation: MODULATIONS[modulation] ?? `${modulation}qam`,
    codeRate: parameters.get('c'),
    rollOff: parameters.get('o'),
    pilots: { 0: 'off', 1: 'on' }[parameters.get('n') ?? ''],
    transmissionMode: parameters.get('t'),
    guardInterval: guard.length > 3 ? guard : `1/${guard}`,
    // VDR writes P0 on every DVB-S2 channel, also where there is only one stream.
    plp: system === 'dvbs2' && parameters.get('p') === '0' ? undefined : parameters.get('p'),
  })
  const [, degrees, side] = SATELLITE.exec(source) ?? []
  const name = names.split(';', 1)[0]!
  return {
    tuning,
    satellite: 'polarisation' in tuning ? (side ? `${Number(degrees)}${side.toUpperCase()}` : '') : undefined,
    name: (name.includes(',') ? name.slice(0, name.lastIndexOf(',')) : name).replaceAll('|', ':').trim(),
    serviceId: readServiceId(fields[9]),
  }
}
