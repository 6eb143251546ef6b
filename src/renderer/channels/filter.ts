import type { Channel } from '@shared/channel'

export const GROUPS = ['all', 'favourites', 'tv', 'radio'] as const

export interface ChannelFilter {
  /** A number is a bouquet's id. */
  group: (typeof GROUPS)[number] | number
  withoutScrambled: boolean
}

export const NO_FILTER: ChannelFilter = { group: 'all', withoutScrambled: false }

/** Whether it is in the bouquet, if one is chosen, is left to the caller. */
export function passes({ kind, favourite, scrambled }: Channel, { group, withoutScrambled }: ChannelFilter): boolean {
  if (scrambled && withoutScrambled) return false
  return group === 'all' || typeof group === 'number' || (group === 'favourites' ? favourite === true : kind === group)
}
