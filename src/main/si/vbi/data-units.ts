import { pesPayload } from '../../mpeg/pes-assembler'

/** EN 301 775 table 3 */
export const DataUnitId = { teletext: 0x02, teletextSubtitles: 0x03, vps: 0xc3 } as const

/** Calls back with each unit of a teletext or VBI PES packet, less the byte that gives its line (EN 301 775 §4.4). */
export function forEachDataUnit(pes: Uint8Array, onUnit: (id: number, data: Uint8Array) => void): void {
  const payload = pesPayload(pes)
  for (let at = 1; at + 2 <= payload.length;) {
    const end = at + 2 + payload[at + 1]!
    if (end > payload.length) return
    onUnit(payload[at]!, payload.subarray(at + 3, end))
    at = end
  }
}
