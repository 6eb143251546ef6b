import type { BitReader } from '../../mpeg/bit-reader'
import { flagAfter, readAfter, readCode, readRestText, readSizedText, sizedLoop, times } from './fields'
import { privateDescriptor } from './registry'

/** Values of private_data_specifier (TS 101 162). Australia has one for each of its networks. */
const EACEM = 0x28
const NORDIG = 0x29
const UK = 0x233a
const AUSTRALIA = times(16, (index) => 0x3200 + index)

export interface LogicalChannel {
  serviceId: number
  visible: boolean
  number: number
}

function readChannel(bits: BitReader, numberWidth: number): LogicalChannel {
  return { serviceId: bits.read(16), visible: bits.flag(), number: readAfter(bits, 15 - numberWidth, numberWidth) }
}

function readChannels(bits: BitReader): { channels: LogicalChannel[] } {
  return { channels: bits.repeat(() => readChannel(bits, 10)) }
}

/** IEC 62216 §9.2.11.2, and what the UK's D-Book adds to it. */
export const PRIVATE_DESCRIPTORS = {
  /** §9.2.11.2.2 */
  logicalChannels: privateDescriptor([EACEM, UK, ...AUSTRALIA], 0x83, readChannels),

  /** §9.2.11.2.3 */
  preferredNameList: privateDescriptor([EACEM, UK], 0x84, (bits, context) => ({
    languages: bits.repeat(() => ({
      language: readCode(bits),
      names: times(bits.read(8), () => ({ nameId: bits.read(8), name: readSizedText(bits, context) })),
    })),
  })),

  /** §9.2.11.2.4 */
  preferredNameIdentifier: privateDescriptor([EACEM, UK], 0x85, (bits) => ({ nameId: bits.read(8) })),

  /** §9.2.11.2.1 */
  eacemStreamIdentifier: privateDescriptor([EACEM], 0x86, (bits) => ({ version: bits.read(8) })),

  /** §9.2.11.2.5 */
  hdSimulcastLogicalChannels: privateDescriptor([EACEM, UK], 0x88, readChannels),

  serviceAttribute: privateDescriptor([UK], 0x86, (bits) => ({
    services: bits.repeat(() => ({
      serviceId: bits.read(16),
      numericSelection: flagAfter(bits, 6),
      visible: bits.flag(),
    })),
  })),

  shortServiceName: privateDescriptor([UK], 0x87, (bits, context) => ({ name: readRestText(bits, context) })),

  /** A warning about a programme's content. */
  guidance: privateDescriptor([UK], 0x89, (bits, context) => {
    const guidanceType = readAfter(bits, 6, 2)
    const hasText = guidanceType <= 1
    return {
      guidanceType,
      guidanceMode: guidanceType === 1 ? flagAfter(bits, 7) : undefined,
      language: hasText ? readCode(bits) : undefined,
      text: hasText ? readRestText(bits, context) : undefined,
      reserved: bits.rest(),
    }
  }),
}

/** NorDig Unified Requirements §12.2.9. Version 1 differs from EACEM's only in its wider number. */
export const NORDIG_DESCRIPTORS = {
  logicalChannels: privateDescriptor([NORDIG], 0x83, (bits) => ({
    channels: bits.repeat(() => readChannel(bits, 14)),
  })),

  /** Version 2 */
  logicalChannelLists: privateDescriptor([NORDIG], 0x87, (bits, context) => ({
    lists: bits.repeat(() => ({
      listId: bits.read(8),
      name: readSizedText(bits, context),
      country: readCode(bits),
      channels: sizedLoop(bits, (entry) => readChannel(entry, 10)),
    })),
  })),
}
