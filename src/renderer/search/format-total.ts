import { t } from '../i18n'
import { formatNumber } from '../i18n/numbers'
import type { Found } from './query'

export function formatTotal({ total, uncounted }: Found): string {
  return uncounted ? t('search.moreThan', { number: formatNumber(total) }) : formatNumber(total)
}
