import { totalLength } from '@shared/marks'
import type { Health, Recording } from '@shared/recording'
import { t } from '../i18n'
import { formatNumber, formatSmallShare } from '../i18n/numbers'
import { formatDuration } from '../time/format'

/** A file that was put in the folder with no sidecar. Nothing says that it is damaged. */
export function isUndescribed({ timeline }: Recording): boolean {
  return timeline[0]?.message.key === 'timeline.noSidecar'
}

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
