import type { GuideEvent } from '@shared/event'
import { t } from '../../i18n'

/** Empty where the broadcaster gives neither a season nor an episode. */
export function episodeText({ season, instalment }: GuideEvent): string {
  const parts = season ? [t('guide.details.season', { season })] : []
  if (instalment) {
    const { number, of } = instalment
    parts.push(of ? t('guide.details.episodeOf', { number, of }) : t('guide.details.episode', { number }))
  }
  return parts.join(' · ')
}
