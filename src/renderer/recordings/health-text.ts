import type { Health } from '@shared/recording'
import { t } from '../i18n'
import { formatNumber, formatSmallShare } from '../i18n/numbers'
import { formatDuration } from '../time/format'
import { totalLength } from './bar-parts'

/** What went wrong with the reception, in words. Empty when nothing did. */
export function healthFaults({ packets, lostPackets, gaps, scrambledSeconds }: Health): string[] {
  const faults: string[] = []
  if (packets === 0) faults.push(t('recordings.health.empty'))
  if (lostPackets > 0) {
    const share = formatSmallShare(lostPackets / (packets + lostPackets))
    faults.push(t('recordings.health.lost', { count: lostPackets, number: formatNumber(lostPackets), share }))
  }
  if (gaps.length > 0) {
    faults.push(t('recordings.health.gaps', { count: gaps.length, duration: formatDuration(totalLength(gaps)) }))
  }
  if (scrambledSeconds > 0)
    faults.push(t('recordings.health.scrambled', { duration: formatDuration(scrambledSeconds) }))
  return faults
}
