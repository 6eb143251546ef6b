export { fillSections, writeDuration, writeTime } from '../../si/field-writers'

/** EN 300 468 Table A.3. */
const UTF8_SELECTOR = 0x15

/**
 * EN 300 468 Annex A: the default table where ASCII is enough, and otherwise UTF-8.
 * Bytes pass unchanged, for text in any other table.
 */
export function writeText(text: string | Uint8Array): Uint8Array {
  if (typeof text !== 'string') return text
  if (/^[ -~\n]*$/.test(text)) return Buffer.from(text.replaceAll('\n', '\x8a'), 'latin1')
  return Uint8Array.of(UTF8_SELECTOR, ...Buffer.from(text.replaceAll('\n', '\ue08a')))
}

/** A three-letter language or country code. */
export function writeCode(code: string): Uint8Array {
  if (code.length !== 3) throw new RangeError(`"${code}" is not a code of three letters`)
  return Buffer.from(code, 'latin1')
}

/** EN 300 468 Table 6. */
export const RunningStatus = { undefined: 0, notRunning: 1, startsSoon: 2, pausing: 3, running: 4, offAir: 5 } as const
