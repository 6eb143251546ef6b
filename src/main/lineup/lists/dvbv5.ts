import { isComment, withoutComment, type ListEntry, type ListItem } from './entry'
import type { Line } from './text-lines'
import { badValue, readInteger, readServiceId, readTuning, type TuningFields } from './tuning-fields'

/** By the letters and digits of DELIVERY_SYSTEM. Annex B is North American cable, which ATSC tuners receive. */
const SYSTEMS = new Map<string, TuningFields['system']>([
  ['dvbs', 'dvbs'],
  ['dvbs2', 'dvbs2'],
  ['dvbt', 'dvbt'],
  ['dvbt2', 'dvbt2'],
  ['dvbc', 'dvbc'],
  ['dvbcannexa', 'dvbc'],
  ['dvbcannexc', 'dvbc'],
  ['dvbc2', 'dvbc2'],
  ['dvbcannexb', 'atsc'],
  ['atsc', 'atsc'],
  ['isdbt', 'isdbt'],
])

const PROPERTY = /^(\w+) *=(.*)$/

export function looksLikeDvbv5(lines: Line[]): boolean {
  return lines.some(({ text }) => /^(delivery_system|frequency) *=/i.test(text))
}

function readSection(title: string, values: Map<string, string>): ListEntry {
  const systemName = values.get('delivery_system') ?? ''
  const system = SYSTEMS.get(systemName.toLowerCase().replace(/^sys_|[^a-z\d]/g, ''))
  if (!system) throw badValue('list.system', systemName)
  const satelliteNumber = values.get('sat_number') ?? '-1'
  const position = satelliteNumber === '-1' ? undefined : readInteger(satelliteNumber, 254, 'list.position') + 1
  const tuning = readTuning({
    system,
    position,
    frequency: values.get('frequency'),
    polarisation: values.get('polarization'),
    symbolRate: values.get('symbol_rate'),
    bandwidth: values.get('bandwidth_hz'),
    modulation: values.get('modulation'),
    codeRate: values.get('inner_fec') ?? values.get('code_rate_hp'),
    rollOff: values.get('rolloff'),
    pilots: values.get('pilot'),
    transmissionMode: values.get('transmission_mode'),
    guardInterval: values.get('guard_interval'),
    plp: values.get('stream_id'),
  })
  const serviceId = readServiceId(values.get('service_id'))
  const [, major, minor] = /^(\d{1,4})(?:\.(\d{1,4}))?$/.exec(values.get('vchannel') ?? '') ?? []
  return {
    tuning,
    satellite: 'polarisation' in tuning && position === undefined ? '' : undefined,
    // A scan file's titles name multiplexes, not channels.
    name: serviceId === undefined ? undefined : title,
    serviceId,
    number: Number(major) || undefined,
    minorNumber: minor === undefined ? undefined : Number(minor),
  }
}

/** The scan and channel files of dvbv5-scan: a `[title]`, then a `KEY = value` a line. */
export function dvbv5Items(lines: Line[]): ListItem[] {
  const items: ListItem[] = []
  let values: Map<string, string> | null = null
  const refuse = ({ number, text }: Line, key: 'list.notProperty' | 'list.repeated'): void => {
    const read = (): never => {
      throw badValue(key, text)
    }
    items.push({ line: number, read })
  }
  for (const line of lines.filter((one) => !isComment(one))) {
    const { number, text } = line
    if (text.startsWith('[')) {
      const section = (values = new Map<string, string>())
      const title = text.slice(1, text.includes(']') ? text.lastIndexOf(']') : undefined).trim()
      items.push({ line: number, read: () => readSection(title, section) })
      continue
    }
    const [, key, value] = PROPERTY.exec(withoutComment(text)) ?? []
    if (!values || key === undefined || value === undefined) refuse(line, 'list.notProperty')
    else if ((values.get(key.toLowerCase()) ?? value.trim()) !== value.trim()) refuse(line, 'list.repeated')
    else values.set(key.toLowerCase(), value.trim())
  }
  return items
}
