import type { Channel } from '../guide/network'
import type { VideoCodec } from '../media/format'
import type { Component } from '../tables'

export interface ChannelComponent extends Component {
  pid: number
  streamType: number
  isSound: boolean
}

/** ISO/IEC 13818-1 Table 2-34 and EN 300 468 Table 26: 16:9 at 25 Hz, and Layer II in stereo. */
const KINDS = {
  h264: { streamType: 0x1b, streamContent: 0x5, componentType: 0x03, isSound: false },
  mpeg2: { streamType: 0x02, streamContent: 0x1, componentType: 0x03, isSound: false },
  sound: { streamType: 0x03, streamContent: 0x2, componentType: 0x03, isSound: true },
}

/** A channel's streams, as both the PMT and the EIT describe them. */
export function componentsOf({ videoPid, sounds }: Channel, codec: VideoCodec): ChannelComponent[] {
  const video = videoPid === null ? [] : [{ ...KINDS[codec], pid: videoPid, language: 'eng' }]
  const all = [...video, ...sounds.map((sound) => ({ ...KINDS.sound, ...sound }))]
  return all.map((component, index) => ({ ...component, componentTag: index + 1 }))
}

/** What a table adds to its version when it names the codec, which can change once. */
export function codecVersion(codec: VideoCodec): number {
  return codec === 'h264' ? 0 : 1
}
