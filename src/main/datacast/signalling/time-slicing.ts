import { message, type Message } from '@shared/messages'
import type { DescriptorOf } from '../../si/descriptors'
import type { Nit } from '../../si/tables/nit'
import { firstOf } from '../descriptor-space'
import type { Int, IntDescriptor } from '../int/table'

export type TimeSliceFec = DescriptorOf<'timeSliceFecIdentifier'>
type Location = Extract<IntDescriptor, { kind: 'streamLocation' }>

/** EN 301 192 §9.6 */
export const TIME_SLICED_STREAM_TYPE = 0x90
const REED_SOLOMON = 1
const LARGEST_FRAME_SIZE = 3
const LARGEST_RATE = 7

/** For the streams of type 0x90 of one transport stream; its own loop overrides the network's (EN 301 192 §9.5). */
export function timeSlicingInNit(nits: Nit[], transportStreamId: number | null): TimeSliceFec | undefined {
  const own = nits.flatMap((nit) => nit.transportStreams).filter((one) => one.transportStreamId === transportStreamId)
  return firstOf(
    [...own, ...nits].flatMap(({ descriptors }) => descriptors),
    'timeSliceFecIdentifier',
  )
}

/** In an operational loop it holds for the locations that follow it, and overrides that of the platform loop. */
export function timeSlicingInInt(ints: Int[]): { location: Location; parameters: TimeSliceFec }[] {
  return ints.flatMap(({ descriptors, devices }) =>
    [descriptors, ...devices.map(({ operations }) => operations)].flatMap((loop) => {
      let parameters = firstOf(descriptors, 'timeSliceFecIdentifier')
      return loop.flatMap((one) => {
        if (one.kind === 'timeSliceFecIdentifier') parameters = one
        return one.kind === 'streamLocation' && parameters ? { location: one, parameters } : []
      })
    }),
  )
}

export function hasRealTimeParameters({ timeSlicing, mpeFec }: TimeSliceFec): boolean {
  return timeSlicing || mpeFec === REED_SOLOMON
}

/** EN 301 192 tables 39 to 41 */
export function timeSlicingNotes(parameters: TimeSliceFec): Message[] {
  const { timeSlicing, mpeFec, frameSize, maxBurstDuration, maxAverageRate, timeSliceFecId } = parameters
  if (timeSliceFecId !== 0 || frameSize > LARGEST_FRAME_SIZE || !hasRealTimeParameters(parameters)) return []
  return [
    ...(timeSlicing
      ? [message('data.timeSliced', { size: (frameSize + 1) * 512, duration: (maxBurstDuration + 1) * 20 })]
      : []),
    ...(mpeFec === REED_SOLOMON ? [message('data.fecRows', { rows: (frameSize + 1) * 256 })] : []),
    ...(maxAverageRate <= LARGEST_RATE ? [message('data.averageRate', { rate: 16 << maxAverageRate })] : []),
  ]
}
