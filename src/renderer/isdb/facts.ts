import type { Channel } from '@shared/channel'
import type { ServiceExtra } from '@shared/contract/service-extras'
import type { CopyControl } from '@shared/copy-control'
import type { GuideEvent } from '@shared/event'
import { isLinkedService, type EventLink } from '@shared/event-links'
import { t } from '../i18n'
import { formatDuration } from '../time/format'

export function linkedChannel(link: EventLink | undefined, channels: readonly Channel[]): Channel | undefined {
  return link && channels.find(({ service }) => isLinkedService(link, service))
}

function copyingText({ copying, availability }: CopyControl): string {
  if (!copying) return ''
  if (copying === 'once' && availability?.countedCopies) return t('isdb.copying.counted')
  if (copying !== 'never' || !availability || availability.retention === 0) return t(`isdb.copying.${copying}`)
  const { retention } = availability
  return retention === null
    ? t('isdb.copying.held')
    : t('isdb.copying.heldFor', { time: formatDuration(retention * 60) })
}

function outputText({ availability }: CopyControl): string {
  if (!availability) return ''
  const limits = [
    ...(availability.reducedPicture ? [t('isdb.output.reduced')] : []),
    ...(availability.protectedOutput ? [t('isdb.output.protected')] : []),
  ]
  return limits.join(' · ') || t('isdb.output.free')
}

/** An event's own flags overrule those of what is on air, which overrule the service's usual ones. */
export function isdbFacts(
  event: GuideEvent,
  extra: ServiceExtra | undefined,
  isOnAir: boolean,
  channels: readonly Channel[],
): { name: string; text: string }[] {
  const flags = { ...extra?.usual, ...(isOnAir ? extra?.onAir : null), ...event.copyControl }
  const channelText = (link: EventLink | undefined): string =>
    link ? (linkedChannel(link, channels)?.name ?? t('isdb.otherService', { serviceId: String(link.serviceId) })) : ''
  return [
    { name: t('isdb.facts.relay'), text: channelText(event.relayTo) },
    { name: t('isdb.facts.moved'), text: channelText(event.movedFrom) },
    { name: t('isdb.facts.copying'), text: copyingText(flags) },
    { name: t('isdb.facts.output'), text: outputText(flags) },
  ].filter(({ text }) => text)
}
