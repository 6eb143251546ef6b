import type { Badge } from '@shared/event'
import type { DescriptorOf } from '../si/descriptors'

type Range = [first: number, last: number]

/** EN 300 468 table 26, as component_type ranges under stream_content (and stream_content_ext from 0x9 on). */
const BADGES: Record<number, Partial<Record<Badge, Range[]>>> = {
  0x1: { hd: [[0x09, 0x10]] },
  0x2: {
    surround: [[0x05, 0x05]],
    audioDescription: [
      [0x40, 0x40],
      [0x47, 0x48],
    ],
  },
  0x3: {
    subtitles: [
      [0x01, 0x01],
      [0x10, 0x26],
    ],
    signing: [[0x30, 0x31]],
  },
  0x5: {
    hd: [
      [0x0b, 0x10],
      [0x80, 0x83],
    ],
  },
  0x6: {
    surround: [[0x05, 0x05]],
    audioDescription: [
      [0x40, 0x40],
      [0x44, 0x44],
      [0x47, 0x4a],
    ],
  },
  // HEVC, then VVC and AVS3.
  0x90: {
    hd: [[0x00, 0x03]],
    uhd: [
      [0x04, 0x08],
      [0x10, 0x13],
      [0x20, 0x23],
    ],
    hdr: [
      [0x05, 0x05],
      [0x07, 0x07],
    ],
  },
  // AC-4, then DTS-UHD.
  0x91: {
    surround: [
      [0x04, 0x05],
      [0x0a, 0x0b],
      [0x14, 0x15],
      [0x1a, 0x1b],
    ],
    audioDescription: [
      [0x06, 0x0d],
      [0x16, 0x1d],
    ],
  },
  // HLG10, and the kinds of dynamic mapping information.
  0xbf: {
    hdr: [
      [0x04, 0x04],
      [0x06, 0x08],
    ],
  },
}
const AC3 = 0x4
const DTS = 0x7
const NEXT_GENERATION_AUDIO = 0xbe

/** Tables D.1 and G.11: three bits of service type, then three of channels. */
function bitFieldBadges(componentType: number): Badge[] {
  const badges: Badge[] = []
  if (((componentType >> 3) & 7) === 2) badges.push('audioDescription')
  if ((componentType & 7) === 4 || (componentType & 7) === 5) badges.push('surround')
  return badges
}

/** Table 27 */
function nextGenerationBadges(componentType: number): Badge[] {
  const badges: Badge[] = []
  if (componentType & 0b100) badges.push('audioDescription')
  if (componentType & 0b010) badges.push('surround')
  return badges
}

function findBadges(content: number, componentType: number): Badge[] {
  if (content === AC3 || content === DTS) return bitFieldBadges(componentType)
  if (content === NEXT_GENERATION_AUDIO) return nextGenerationBadges(componentType)
  const ranges = BADGES[content] ?? {}
  return (Object.keys(ranges) as Badge[]).filter((badge) =>
    ranges[badge]?.some(([first, last]) => componentType >= first && componentType <= last),
  )
}

const known = new Map<number, Badge[]>()

export function componentBadges(component: DescriptorOf<'component'>): readonly Badge[] {
  const { streamContent, streamContentExt, componentType } = component
  const content = streamContent < 9 ? streamContent : (streamContent << 4) | streamContentExt
  const key = (content << 8) | componentType
  let badges = known.get(key)
  if (!badges) known.set(key, (badges = findBadges(content, componentType)))
  return badges
}
