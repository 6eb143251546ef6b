import type { StreamFigures } from '@shared/contract/inspector'
import { message, type Message } from '@shared/messages'
import { PACKET_SIZE } from '../../mpeg/packet'

type Damage = Pick<StreamFigures, 'skippedBytes' | 'continuityErrors' | 'transportErrors' | 'damagedSections'>

/** What was passed over in a source, if anything was. */
export function describeDamage(name: string, damage: Damage): Message | null {
  const { skippedBytes, continuityErrors, transportErrors, damagedSections } = damage
  const count = Math.ceil(skippedBytes / PACKET_SIZE) + continuityErrors + transportErrors + damagedSections
  return count > 0 ? message('stream.damage', { name, count }) : null
}
