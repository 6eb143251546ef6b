import { formatChannelNumber, type Channel } from '@shared/channel'
import { foldText } from '@shared/fold-text'
import type { XmltvChannel } from '@shared/xmltv'
import { xmltvId } from './write'

const NUMBER_WORDS = ['one', 'two', 'three', 'four', 'five']

/** "BBC One" and "BBC1" agree. A plus stays, since it marks another channel. */
function nameKey(name: string): string {
  return foldText(name)
    .replace(/\b[a-z]+\b/g, (word) => (NUMBER_WORDS.includes(word) ? `${NUMBER_WORDS.indexOf(word) + 1}` : word))
    .replace(/[^\p{L}\p{N}+]/gu, '')
}

function withoutQuality(name: string): string {
  return nameKey(name.replace(/\b(u?hd|sd)\b/gi, ''))
}

type Ours = Pick<Channel, 'id' | 'name' | 'service' | 'number' | 'minorNumber'>

/** Finds each of our channels in an XMLTV file, as the file's channels go by. */
export class ChannelMatcher {
  /** By our channel's id. */
  private readonly best = new Map<string, { xmltvId: string; rank: number }>()
  private readonly byKey = new Map<string, { channelId: string; rank: number }[]>()
  private used: Set<string> | null = null

  /** `chosen` has the user's own choices, where an empty id means none. */
  constructor(channels: readonly Ours[], chosen: Record<string, string>) {
    for (const channel of channels) {
      const choice = chosen[channel.id]
      // A plain channel number differs from one network to the next; ATSC's belongs to the station.
      const number = channel.minorNumber === null ? '' : formatChannelNumber(channel)
      const keys = [
        `id ${xmltvId(channel.service)}`,
        `name ${nameKey(channel.name)}`,
        `like ${withoutQuality(channel.name)}`,
        `number ${number}`,
      ]
      for (const [rank, key] of (choice === undefined ? keys : [`id ${choice}`]).entries()) {
        if (!key.endsWith(' ')) this.byKey.set(key, [...(this.byKey.get(key) ?? []), { channelId: channel.id, rank }])
      }
    }
  }

  offer({ id, names }: XmltvChannel): void {
    const keysOf = (name: string): string[] => [
      `name ${nameKey(name)}`,
      `like ${withoutQuality(name)}`,
      `number ${name.replace('-', '.')}`,
    ]
    for (const key of [`id ${id}`, ...(names.length > 0 ? names : [id]).flatMap(keysOf)]) {
      for (const { channelId, rank } of this.byKey.get(key) ?? []) {
        if (rank >= (this.best.get(channelId)?.rank ?? Infinity)) continue
        this.best.set(channelId, { xmltvId: id, rank })
        this.used = null
      }
    }
  }

  uses(id: string): boolean {
    return (this.used ??= new Set(Object.values(this.matches()))).has(id)
  }

  /** The file's channel id, by ours. */
  matches(): Record<string, string> {
    return Object.fromEntries([...this.best].map(([channelId, match]) => [channelId, match.xmltvId]))
  }
}
