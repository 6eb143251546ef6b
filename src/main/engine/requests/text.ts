import type { Channel } from '@shared/channel'
import type { ChannelGroup, textRequests, TextTopics } from '@shared/contract/text'
import { message } from '@shared/messages'
import { serviceKey } from '@shared/service'
import { COMPRESSION_TABLE_IDS, withRule } from '@shared/text-settings'
import type { Bouquet } from '../../guide/bouquets'
import { previewText } from '../../guide/text-preview'
import type { App } from '../app'
import type { Feature } from './feature'

/** Operators send many bouquets for their own boxes; those with no name or none of the user's channels are left out. */
function groupChannels(bouquets: Bouquet[], channels: Channel[]): ChannelGroup[] {
  const byService = new Map(channels.map(({ id, service }) => [serviceKey(service), id]))
  return bouquets
    .map(({ id, name, services }) => ({ id, name, channelIds: services.flatMap((key) => byService.get(key) ?? []) }))
    .filter(({ name, channelIds }) => name !== '' && channelIds.length > 0)
    .sort((a, b) => a.name.localeCompare(b.name))
}

export function textFeature(app: App): Feature<typeof textRequests, TextTopics> {
  const { text } = app
  const apply = async (saved: Promise<void>): Promise<void> => {
    await saved
    await Promise.all([app.station.decodeAgain(), app.capture?.decodeAgain(text.contexts())])
  }
  let grouped: { bouquets: Bouquet[]; channels: Channel[]; groups: ChannelGroup[] } | undefined

  return {
    handlers: {
      'text.update': (change) =>
        apply(text.update(Object.fromEntries(Object.entries(change).filter(([, value]) => value !== undefined)))),
      'text.preview': (rule) => {
        const charsetRules = withRule(text.value.charsetRules, rule)
        return previewText(app.shown.guide, rule.scope, text.contexts(), text.contexts({ charsetRules }))
      },
      'text.setTable': ({ id, name, base64 }) => apply(text.setTable(id, name, Buffer.from(base64, 'base64'))),
      'text.removeTable': ({ id }) => apply(text.removeTable(id)),
    },
    topics: {
      text: () => text.value,
      channelGroups: () => {
        const [bouquets, channels] = [app.shown.guide.directory.bouquets(), app.shown.listings.channels()]
        if (grouped?.bouquets !== bouquets || grouped.channels !== channels) {
          grouped = { bouquets, channels, groups: groupChannels(bouquets, channels) }
        }
        return grouped.groups
      },
    },
    tick() {
      const [id] = COMPRESSION_TABLE_IDS.filter((one) => text.missingTables.has(one))
      app.notices.warn('text.table', id ? message('text.tableMissing', { id }) : null)
    },
  }
}
