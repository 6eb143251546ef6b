import type { Tuning } from '@shared/tuning'
import type { ListEntry } from './entry'
import { badValue, readInteger, readServiceId, readTuning } from './tuning-fields'

/** The video PID, the audio PID and the service id end every line. */
const SERVICE_FIELDS = 3

function tuningOf([frequency, ...rest]: string[]): Tuning | null {
  if (rest.length === 1) return readTuning({ system: 'atsc', frequency, modulation: rest[0] })
  if (rest.length === 3) {
    const [polarisation, satelliteNumber, symbolRate] = rest
    const position = readInteger(satelliteNumber!, 254, 'list.position') + 1
    return readTuning({ system: 'dvbs', frequency, polarisation, position, symbolRate })
  }
  if (rest.length === 4) return readTuning({ system: 'dvbc', frequency, symbolRate: rest[1], modulation: rest[3] })
  if (rest.length !== 8) return null
  const [, bandwidth, codeRate, , modulation, transmissionMode, guardInterval] = rest
  return readTuning({ system: 'dvbt', frequency, bandwidth, codeRate, modulation, transmissionMode, guardInterval })
}

/** A line for azap, szap, czap or tzap, which only the number of fields tells apart. A name may hold colons. */
export function readZapChannel(text: string): ListEntry {
  const fields = text.split(':').map((field) => field.trim())
  const nameEnd = Math.max(
    fields.findIndex((field, index) => index > 0 && /^\d{3,}/.test(field)),
    1,
  )
  const tuning = tuningOf(fields.slice(nameEnd, -SERVICE_FIELDS))
  if (!tuning) throw badValue('list.notChannel', text)
  return { tuning, name: text.split(':', nameEnd).join(':').trim(), serviceId: readServiceId(fields.at(-1)) }
}
