import type { BitReader } from '../../mpeg/bit-reader'
import type { DecodingContext } from '../context'
import { readSizedText } from './fields'

export interface Service {
  serviceType: number
  provider: string
  name: string
}

/** EN 300 468 §6.2.33 */
export function readService(bits: BitReader, context: DecodingContext): Service {
  return { serviceType: bits.read(8), provider: readSizedText(bits, context), name: readSizedText(bits, context) }
}

export interface LogicalChannels {
  channels: { serviceId: number; visible: boolean; number: number }[]
}

/** IEC 62216 §9.2.11.2.2 */
export function readLogicalChannels(bits: BitReader): LogicalChannels {
  return {
    channels: bits.repeat(() => {
      const serviceId = bits.read(16)
      const visible = bits.flag()
      bits.skip(5)
      return { serviceId, visible, number: bits.read(10) }
    }),
  }
}

/** EN 300 468 §6.2.31 */
export function readPrivateDataSpecifier(bits: BitReader): { specifier: number } {
  return { specifier: bits.read(32) }
}
