import type { Recording } from '@shared/recording'
import { call } from '../../engine/bridge'
import type { FrameOrder } from './fetch-frame'

/** The user is waiting for an exact frame, so it goes first. */
export function frameAt({ id }: Recording, position: number, exact: boolean): FrameOrder {
  const input = { id, position, exact }
  return { key: JSON.stringify(input), request: () => call('recordings.frame', input), urgent: exact }
}
