import type { BitReader } from '../../../mpeg/bit-reader'
import type { DecodingContext } from '../../context'
import { latin1, readCode, readSized, readSizedText, times } from '../../descriptors/fields'
import { descriptor } from '../../descriptors/registry'
import { readIpv4, readIpv6 } from '../fields'

/** ISO/IEC 13818-6 §6.1: the receivers that a download is for. */
function readCompatibility(outer: BitReader): object[] {
  const bits = outer.slice(outer.read(16))
  return times(bits.bytesLeft > 0 ? bits.read(16) : 0, () => {
    const type = bits.read(8)
    const entry = bits.slice(bits.read(8))
    return {
      type,
      specifierType: entry.read(8),
      specifierData: entry.read(24),
      model: entry.read(16),
      version: entry.read(16),
      subdescriptors: times(entry.read(8), () => ({ type: entry.read(8), data: readSized(entry) })),
    }
  })
}

function readTextInfo(bits: BitReader, context: DecodingContext): { language: string; text: string } {
  return { language: readCode(bits), text: readSizedText(bits, context) }
}

/** By address_type. */
const SERVER_ADDRESSES: Record<number, (bits: BitReader) => object> = {
  0x00: (bits) => ({ address: readIpv4(bits), port: bits.read(16) }),
  0x01: (bits) => ({ address: readIpv6(bits), port: bits.read(16) }),
  0x02: (bits) => ({ url: latin1(readSized(bits)) }),
}

/** Software for receivers, which the SDTT announces (STD-B21). */
export const DOWNLOAD_DESCRIPTORS = {
  downloadContent: descriptor(0xc9, (bits, context) => {
    const head = { reboot: bits.flag(), addOn: bits.flag() }
    const [hasCompatibility, hasModules, hasText] = [bits.flag(), bits.flag(), bits.flag()]
    bits.skip(3)
    const sizes = { componentSize: bits.read(32), downloadId: bits.read(32), timeOut: bits.read(32) }
    const leakRate = bits.read(22)
    bits.skip(2)
    return {
      ...head,
      ...sizes,
      leakRate,
      componentTag: bits.read(8),
      compatibility: hasCompatibility ? readCompatibility(bits) : [],
      modules: times(hasModules ? bits.read(16) : 0, () => ({
        moduleId: bits.read(16),
        size: bits.read(32),
        info: readSized(bits),
      })),
      privateData: readSized(bits),
      textInfo: hasText ? readTextInfo(bits, context) : undefined,
    }
  }),

  networkDownloadContent: descriptor(0xe2, (bits, context) => {
    const head = { reboot: bits.flag(), addOn: bits.flag() }
    const [hasCompatibility, hasText] = [bits.flag(), bits.flag()]
    bits.skip(4)
    return {
      ...head,
      componentSize: bits.read(32),
      sessionProtocolNumber: bits.read(8),
      sessionId: bits.read(32),
      retry: bits.read(8),
      connectTimer: bits.read(24),
      server: SERVER_ADDRESSES[bits.read(8)]?.(bits),
      compatibility: hasCompatibility ? readCompatibility(bits) : [],
      privateData: readSized(bits),
      textInfo: hasText ? readTextInfo(bits, context) : undefined,
    }
  }),
}
