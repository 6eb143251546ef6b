import { readAfter, readBefore, readSized, readSizedText, times } from '../../descriptors/fields'
import { descriptor } from '../../descriptors/registry'

/** Conditional access. STD-B10 allots the tags; STD-B25 and STD-B61 have the syntax of all but one. */
export const ACCESS_DESCRIPTORS = {
  caEmmTs: descriptor(0xca, (bits) => ({
    caSystemId: bits.read(16),
    transportStreamId: bits.read(16),
    originalNetworkId: bits.read(16),
    powerSupplyPeriod: bits.read(8),
  })),

  caContractInfo: descriptor(0xcb, (bits, context) => ({
    caSystemId: bits.read(16),
    caUnitId: bits.read(4),
    componentTags: [...bits.bytes(bits.read(4))],
    verificationInfo: readSized(bits),
    feeName: readSizedText(bits, context),
  })),

  caService: descriptor(0xcc, (bits) => ({
    caSystemId: bits.read(16),
    broadcasterGroupId: bits.read(8),
    messageControl: bits.read(8),
    serviceIds: bits.repeat(() => bits.read(16)),
  })),

  downloadProtection: descriptor(0xe3, (bits) => ({
    downloadSystemId: bits.read(8),
    pid: readAfter(bits, 3, 13),
    encryptProtocolNumber: bits.read(8),
    encryptInfo: bits.rest(),
  })),

  caStartup: descriptor(0xe4, (bits) => {
    const head = { caSystemId: bits.read(16), programId: readAfter(bits, 3, 13) }
    const hasSecond = bits.flag()
    return {
      ...head,
      loadIndicator: bits.read(7),
      secondProgramId: hasSecond ? readAfter(bits, 3, 13) : undefined,
      secondLoadIndicator: hasSecond ? readAfter(bits, 1, 7) : undefined,
      excludedProgramIds: times(bits.read(8), () => readAfter(bits, 3, 13)),
      loadSecurityInfo: readSized(bits),
      privateData: bits.rest(),
    }
  }),

  scrambler: descriptor(0xf5, (bits) => ({ scramblerId: bits.read(8), data: bits.rest() })),

  /** STD-B10 part 2 §6.2.54 */
  accessControl: descriptor(0xf6, (bits) => ({
    caSystemId: bits.read(16),
    transmissionType: bits.read(3),
    pid: bits.read(13),
    privateData: bits.rest(),
  })),

  conditionalPlayback: descriptor(0xf8, (bits) => ({
    caSystemId: readBefore(bits, 16, 3),
    pid: bits.read(13),
    privateData: bits.rest(),
  })),
}
