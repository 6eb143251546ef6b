import { formatChannelNumber, type Channel } from '@shared/channel'

const plain = (text: string): string => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase().trim()

/** By part of the name, blind to case and accents, or by the whole number. */
export function findChannels<Item extends Channel>(channels: readonly Item[], query: string): readonly Item[] {
  const wanted = plain(query)
  return wanted
    ? channels.filter((channel) => plain(channel.name).includes(wanted) || formatChannelNumber(channel) === wanted)
    : channels
}
