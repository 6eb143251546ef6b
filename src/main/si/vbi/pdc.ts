import type { PdcLabel } from '@shared/event'
import { BitReader } from '../../mpeg/bit-reader'
import { BitWriter } from '../../mpeg/bit-writer'
import { readPdcLabel } from '../descriptors/event'
import { DataUnitId, forEachDataUnit } from './data-units'
import { decodeHamming84 } from './hamming'

/** EN 300 231 §6.2: labels with day 0, month 15 and minute 63, told apart by their hour. */
const SERVICE_CODES = { 31: 'timerControl', 30: 'inhibit', 29: 'interruption', 28: 'continue' } as const
export type PdcServiceCode = (typeof SERVICE_CODES)[keyof typeof SERVICE_CODES]

export interface PdcSignal {
  /** Teletext has four label channels, 0 to 3, which run side by side; VPS counts as a fifth. */
  channel: number
  label: PdcLabel | PdcServiceCode
  /** The programme is about to begin, and is not on yet. */
  prepare: boolean
}

const VPS_CHANNEL = 4
const VPS_SIZE = 13
/** Offsets behind the framing code, in a teletext packet (EN 300 706 §9.8.2). */
const ADDRESS = 1
const DESIGNATION = 3
const LABEL_DATA = 10
const LABEL_NIBBLES = 13

function readLabel(bits: BitReader): PdcSignal['label'] {
  const label = readPdcLabel(bits)
  const isCode = label.day === 0 && label.month === 15 && label.minute === 63 && label.hour in SERVICE_CODES
  return isCode ? SERVICE_CODES[label.hour as keyof typeof SERVICE_CODES] : label
}

function readVps(data: Uint8Array): PdcSignal | null {
  if (data.length < VPS_SIZE) return null
  const bits = new BitReader(data)
  // The unit begins at the line's byte 3, and the label two bits into byte 11 (EN 300 231 figure 9).
  bits.skip(8 * 8 + 2)
  return { channel: VPS_CHANNEL, label: readLabel(bits), prepare: false }
}

function isPacket830Format2(data: Uint8Array): boolean {
  if (decodeHamming84(data[ADDRESS]) !== 0 || decodeHamming84(data[ADDRESS + 1]) !== 15) return false
  const designation = decodeHamming84(data[DESIGNATION])
  return designation === 2 || designation === 3
}

/** EN 300 231 §8.2.1 */
function readPacket830(data: Uint8Array): PdcSignal | null {
  if (!isPacket830Format2(data)) return null
  const sent = new BitWriter()
  for (let index = 0; index < LABEL_NIBBLES; index++) {
    const nibble = decodeHamming84(data[LABEL_DATA + index])
    if (nibble === null) return null
    for (let bit = 0; bit < 4; bit++) sent.write(1, (nibble >> bit) & 1)
  }
  const bits = new BitReader(sent.finish())
  const channel = bits.read(2)
  const announcesLaterLabel = bits.flag()
  const prepare = bits.flag()
  bits.skip(10)
  return announcesLaterLabel ? null : { channel, label: readLabel(bits), prepare }
}

export function readPdcSignals(pes: Uint8Array): PdcSignal[] {
  const signals: PdcSignal[] = []
  forEachDataUnit(pes, (id, data) => {
    const isTeletext = id === DataUnitId.teletext || id === DataUnitId.teletextSubtitles
    const signal = isTeletext ? readPacket830(data) : id === DataUnitId.vps ? readVps(data) : null
    if (signal) signals.push(signal)
  })
  return signals
}
