import type { ElementaryStream } from './tables/psi'

export type StreamKind = 'video' | 'audio' | 'subtitles' | 'teletext' | 'data'

/** ISO/IEC 13818-1 table 2-34; 0x81 and 0x87 are ATSC's AC-3 and E-AC-3. */
const VIDEO_TYPES = [0x01, 0x02, 0x10, 0x1b, 0x20, 0x24, 0x25, 0x33, 0x42, 0xd4]
const AUDIO_TYPES = [0x03, 0x04, 0x0f, 0x11, 0x1c, 0x2d, 0x2e, 0x81, 0x87]
/** Private sections, and the four kinds of DSM-CC. */
const DATA_TYPES = [0x05, 0x0a, 0x0b, 0x0c, 0x0d]

/** EN 300 468 table 12: AC-3, E-AC-3, DTS and AAC; VBI data, VBI teletext and teletext; subtitling. */
const AUDIO_TAGS = [0x6a, 0x7a, 0x7b, 0x7c]
const TELETEXT_TAGS = [0x45, 0x46, 0x56]
const SUBTITLING_TAG = 0x59

/** Null for a stream that cannot be told. */
export function streamKind({ streamType, descriptors }: ElementaryStream): StreamKind | null {
  const hasTag = (tags: number[]): boolean => descriptors.some(({ tag }) => tags.includes(tag))
  if (VIDEO_TYPES.includes(streamType)) return 'video'
  if (AUDIO_TYPES.includes(streamType) || hasTag(AUDIO_TAGS)) return 'audio'
  if (hasTag(TELETEXT_TAGS)) return 'teletext'
  if (hasTag([SUBTITLING_TAG])) return 'subtitles'
  return DATA_TYPES.includes(streamType) ? 'data' : null
}
