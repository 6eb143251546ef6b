import type { Channel } from '@shared/channel'

export const GROUPS = ['all', 'favourites', 'tv', 'radio'] as const

export interface ChannelFilter {
  group: (typeof GROUPS)[number]
  withoutScrambled: boolean
}

export const NO_FILTER: ChannelFilter = { group: 'all', withoutScrambled: false }

export function passes({ kind, favourite, scrambled }: Channel, { group, withoutScrambled }: ChannelFilter): boolean {
  if (scrambled && withoutScrambled) return false
  return group === 'all' || (group === 'favourites' ? favourite === true : kind === group)
}
