import { readRtspUnit } from '@main/sources/satip/rtsp-parser'
import { check } from '../checks'

export function fuzz(input: Buffer): void {
  for (let at = 0; ;) {
    const unit = readRtspUnit(input, at)
    if (!('end' in unit)) return
    check(unit.end > at && unit.end <= input.length, 'a unit takes some of the bytes that have come')
    if (unit.kind !== 'text') {
      check(readRtspUnit(input.subarray(0, unit.end - 1), at).kind === 'incomplete', 'a unit waits for its last byte')
    }
    at = unit.end
  }
}
