import { readAfter } from './fields'
import { descriptor, extension } from './registry'

/** Conditional access and copy protection. Clauses are those of EN 300 468. */
export const PROTECTION_DESCRIPTORS = {
  /** §6.2.5 */
  caIdentifier: descriptor(0x53, (bits) => ({ caSystemIds: bits.repeat(() => bits.read(16)) })),

  /** §6.2.32 */
  scrambling: descriptor(0x65, (bits) => ({ scramblingMode: bits.read(8) })),

  /** EN 301 192 §9.7. The rate is in milliseconds. */
  ecmRepetitionRate: descriptor(0x78, (bits) => ({
    caSystemId: bits.read(16),
    ecmRepetitionRate: bits.read(16),
    privateData: bits.rest(),
  })),

  /** §6.2.18 */
  ftaContentManagement: descriptor(0x7e, (bits) => ({
    userDefined: bits.flag(),
    doNotScramble: readAfter(bits, 3, 1) === 1,
    controlRemoteAccessOverInternet: bits.read(2),
    doNotApplyRevocation: bits.flag(),
  })),

  /** §6.4.5. TS 102 825-9 defines the selector for each version. */
  cpcmDeliverySignalling: extension(0x01, (bits) => ({ cpcmVersion: bits.read(8), selector: bits.rest() })),

  /** §6.4.3 */
  cp: extension(0x02, (bits) => ({
    cpSystemId: bits.read(16),
    cpPid: readAfter(bits, 3, 13),
    privateData: bits.rest(),
  })),

  /** §6.4.4 */
  cpIdentifier: extension(0x03, (bits) => ({ cpSystemIds: bits.repeat(() => bits.read(16)) })),
}
