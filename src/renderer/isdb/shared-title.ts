import type { EventLink } from '@shared/event-links'
import { useEngine } from '../engine/store'
import { t } from '../i18n'
import { linkedChannel } from './facts'

/** What stands in the place of a programme that another channel's row shows. */
export function sharedTitle(link: EventLink): string {
  const channel = linkedChannel(link, useEngine().topics.channels)
  return channel ? t('isdb.sharedWith', { channel: channel.name }) : t('isdb.shared')
}
