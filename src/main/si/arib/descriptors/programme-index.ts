import type { BitReader } from '../../../mpeg/bit-reader'
import {
  flagAfter,
  flagBefore,
  latin1,
  readAfter,
  readCode,
  readSized,
  readSizedText,
  times,
} from '../../descriptors/fields'
import { descriptor } from '../../descriptors/registry'
import { readDuration } from '../../time'

/** Tables 5-7 and 5-13. Modes 2 and 3 count from the programme's start; 4 and 5 from midnight. */
const NPT_MODE = 1
const CLOCK_MODES = [2, 3, 4, 5]
const STC_CLOCK_MODES = [3, 5]

const readTicks = (bits: BitReader): number => readAfter(bits, 7, 33)

function readMilliseconds(bits: BitReader): number {
  const milliseconds = bits.bcd(3)
  bits.skip(4)
  return milliseconds
}

/** Times are in seconds. */
function readSegmentation(mode: number, bits: BitReader): object {
  if (mode === NPT_MODE) return { startNpt: readTicks(bits), endNpt: readTicks(bits) }
  if (!CLOCK_MODES.includes(mode)) return { reserved: bits.rest() }
  const seconds = { startsAfter: readDuration(bits), duration: readDuration(bits) }
  if (bits.bytesLeft === 0) return seconds
  return { ...seconds, startMilliseconds: readMilliseconds(bits), durationMilliseconds: readMilliseconds(bits) }
}

function readStcRelation(mode: number, bits: BitReader): object {
  if (mode === NPT_MODE) return { npt: readTicks(bits), stc: readTicks(bits) }
  if (!STC_CLOCK_MODES.includes(mode)) return { reserved: bits.rest() }
  return { seconds: readDuration(bits), milliseconds: bits.bcd(3), stc: readAfter(bits, 11, 33) }
}

/** The index of scenes within and between programmes. Clauses are those of STD-B10 part 3. */
export const INDEX_DESCRIPTORS = {
  /** §5.2.6 */
  materialInformation: descriptor(0x67, (bits, context) => ({
    number: bits.read(4),
    lastNumber: bits.read(4),
    materials: times(bits.read(8), () => ({
      type: bits.read(8),
      name: readSizedText(bits, context),
      codeType: bits.read(8),
      code: readSizedText(bits, context),
      period: flagBefore(bits, 7) ? readDuration(bits) : undefined,
      urlType: bits.read(8),
      url: latin1(readSized(bits)),
      reserved: readSized(bits),
    })),
  })),

  /** §5.2.1 */
  basicLocalEvent: descriptor(0xd0, (bits) => {
    const mode = readAfter(bits, 4, 4)
    return { mode, segmentation: readSegmentation(mode, bits.slice(bits.read(8))), componentTags: [...bits.rest()] }
  }),

  /** §5.2.2 */
  reference: descriptor(0xd1, (bits) => ({
    informationProviderId: bits.read(16),
    eventRelationId: bits.read(16),
    references: bits.repeat(() => ({ nodeId: bits.read(16), number: bits.read(8), lastNumber: bits.read(8) })),
  })),

  /** §5.2.3 */
  nodeRelation: descriptor(0xd2, (bits) => {
    const referenceType = bits.read(4)
    const external = flagBefore(bits, 3)
    return {
      referenceType,
      informationProviderId: external ? bits.read(16) : undefined,
      eventRelationId: external ? bits.read(16) : undefined,
      nodeId: bits.read(16),
      referenceNumber: bits.read(8),
    }
  }),

  /** §5.2.4 */
  shortNodeInformation: descriptor(0xd3, (bits, context) => ({
    language: readCode(bits),
    name: readSizedText(bits, context),
    text: readSizedText(bits, context),
  })),

  /** §5.2.5 */
  stcReference: descriptor(0xd4, (bits) => {
    const isExternal = flagAfter(bits, 3)
    const mode = bits.read(4)
    const external = isExternal
      ? { eventId: bits.read(16), serviceId: bits.read(16), networkId: bits.read(16) }
      : undefined
    return { mode, external, relation: readStcRelation(mode, bits) }
  }),
}
