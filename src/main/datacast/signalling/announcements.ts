import type { DataComponent, DataKind } from '@shared/data'
import type { DecodingContext } from '../../si/context'
import type { Descriptor } from '../../si/descriptors'
import { streamKind } from '../../si/stream-kind'
import type { ElementaryStream } from '../../si/tables/psi'
import { allOf, firstOf } from '../descriptor-space'
import { DataBroadcastId, selectorNotes } from './selectors'
import { TIME_SLICED_STREAM_TYPE } from './time-slicing'

const KIND_BY_BROADCAST_ID: Record<number, DataKind> = {
  [DataBroadcastId.pipe]: 'pipe',
  [DataBroadcastId.asynchronous]: 'asynchronous',
  [DataBroadcastId.synchronous]: 'synchronous',
  [DataBroadcastId.synchronised]: 'synchronised',
  [DataBroadcastId.mpe]: 'mpe',
  [DataBroadcastId.dataCarousel]: 'carousel',
  [DataBroadcastId.objectCarousel]: 'carousel',
  [DataBroadcastId.higherProtocol]: 'higherProtocol',
  [DataBroadcastId.softwareUpdate]: 'carousel',
  [DataBroadcastId.int]: 'int',
  [DataBroadcastId.mhpCarousel]: 'carousel',
  [DataBroadcastId.mhpMpe]: 'mpe',
  [DataBroadcastId.mheg]: 'carousel',
  [DataBroadcastId.hbbtvCarousel]: 'carousel',
}

/** ISO/IEC 13818-6 §9.2.3. Type 0x0D may carry any DSM-CC section. */
const KIND_BY_STREAM_TYPE: Record<number, DataKind> = {
  0x0a: 'mpe',
  0x0b: 'carousel',
  0x0c: 'streamEvents',
  0x0d: 'other',
  [TIME_SLICED_STREAM_TYPE]: 'mpe',
}

/** What the tables say of one PID. */
export interface Announcement extends Pick<
  DataComponent,
  'services' | 'componentTag' | 'dataBroadcastId' | 'label' | 'notes'
> {
  /** Null where they do not say that it is data. */
  kind: DataKind | null
  /** It is picture, sound, subtitles or teletext, whatever its content looks like. */
  isProgramme: boolean
}

export function componentTagOf({ descriptors }: ElementaryStream): number | null {
  return firstOf(descriptors, 'streamIdentifier')?.componentTag ?? null
}

/** `described` has the service's descriptors from the SDT, and those of its present event. */
export function announce(
  stream: ElementaryStream,
  described: Descriptor[],
  context: DecodingContext,
): Omit<Announcement, 'services'> {
  const componentTag = componentTagOf(stream)
  const inSi = allOf(described, 'dataBroadcast').find((one) => one.componentTag === componentTag)
  const inPmt = firstOf(stream.descriptors, 'dataBroadcastId')
  const dataBroadcastId = (inPmt ?? inSi)?.dataBroadcastId ?? null
  const isProgramme = (streamKind(stream) ?? 'data') !== 'data'
  const byDescriptor = firstOf(stream.descriptors, 'applicationSignalling')
    ? 'ait'
    : KIND_BY_BROADCAST_ID[dataBroadcastId ?? 0]
  const kind = byDescriptor ?? KIND_BY_STREAM_TYPE[stream.streamType] ?? (dataBroadcastId === null ? null : 'other')
  const notes =
    [inSi, inPmt].map((one) => (one ? selectorNotes(one, context) : [])).find(({ length }) => length > 0) ?? []
  return { kind: isProgramme ? null : kind, isProgramme, componentTag, dataBroadcastId, label: inSi?.text ?? '', notes }
}
