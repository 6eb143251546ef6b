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
  0x90: {
    hd: [[0x00, 0x03]],
    uhd: [[0x04, 0x08]],
    hdr: [
      [0x05, 0x05],
      [0x07, 0x07],
    ],
  },
}
const AC3 = 0x4

/** Table D.1: three bits of service type, then three of channels. */
function ac3Badges(componentType: number): Badge[] {
  const badges: Badge[] = []
  if (((componentType >> 3) & 7) === 2) badges.push('audioDescription')
  if ((componentType & 7) >= 4) badges.push('surround')
  return badges
}

export function componentBadges({
  streamContent,
  streamContentExt,
  componentType,
}: DescriptorOf<'component'>): Badge[] {
  if (streamContent === AC3) return ac3Badges(componentType)
  const ranges = BADGES[streamContent < 9 ? streamContent : (streamContent << 4) | streamContentExt] ?? {}
  return (Object.keys(ranges) as Badge[]).filter((badge) =>
    ranges[badge]?.some(([first, last]) => componentType >= first && componentType <= last),
  )
}
