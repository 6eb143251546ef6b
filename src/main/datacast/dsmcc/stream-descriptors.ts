import { readAfter, readSigned } from '../../si/descriptors/fields'
import { descriptor } from '../../si/descriptors/registry'
import { descriptorSpace } from '../descriptor-space'

/** ISO/IEC 13818-6 §8. Normal play time counts at 90 kHz. */
export const readStreamDescriptors = descriptorSpace({
  nptReference: descriptor(0x17, (bits) => ({
    postDiscontinuity: bits.flag(),
    contentId: bits.read(7),
    stcReference: readAfter(bits, 7, 33),
    nptReference: readAfter(bits, 31, 33),
    scaleNumerator: readSigned(bits, 16),
    scaleDenominator: bits.read(16),
  })),
  nptEndpoint: descriptor(0x18, (bits) => ({ startNpt: readAfter(bits, 15, 33), stopNpt: readAfter(bits, 31, 33) })),
  streamMode: descriptor(0x19, (bits) => ({ mode: bits.read(8) })),
  streamEvent: descriptor(0x1a, (bits) => ({
    eventId: bits.read(16),
    npt: readAfter(bits, 31, 33),
    privateData: bits.rest(),
  })),
})
