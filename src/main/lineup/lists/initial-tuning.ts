import { withoutComment, type ListEntry } from './entry'
import { readTuning } from './tuning-fields'

export function looksLikeInitialTuning(text: string): boolean {
  return /^(a|c|s[12]?|t2?) +\d[^:]*$/i.test(withoutComment(text))
}

/** A line of the older scan files, such as `C 330000000 6900000 NONE QAM256`. */
export function readInitialTuning(text: string): ListEntry {
  const [kind, frequency, ...rest] = withoutComment(text).toLowerCase().split(/ +/)
  if (kind === 'a') return { tuning: readTuning({ system: 'atsc', frequency, modulation: rest[0] }) }
  if (kind === 'c') {
    const [symbolRate, , modulation] = rest
    return { tuning: readTuning({ system: 'dvbc', frequency, symbolRate, modulation }) }
  }
  if (kind === 't' || kind === 't2') {
    const [bandwidth, codeRate, , modulation, transmissionMode, guardInterval, , plp] = rest
    const details = { bandwidth, codeRate, modulation, transmissionMode, guardInterval, plp }
    return { tuning: readTuning({ system: `dvb${kind}`, frequency, ...details }) }
  }
  const [polarisation, symbolRate, codeRate, rollOff, modulation, plp] = rest
  const details = { polarisation, symbolRate, codeRate, rollOff, modulation, plp }
  return { tuning: readTuning({ system: kind === 's2' ? 'dvbs2' : 'dvbs', frequency, ...details }), satellite: '' }
}
