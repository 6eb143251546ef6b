import type { GuideEvent } from '@shared/event'
import { t } from '../i18n'
import { sharedTitle } from '../isdb/shared-title'

/** Broadcasters do send events with no name. */
export function titleOf({ title, sharedFrom }: Pick<GuideEvent, 'title' | 'sharedFrom'>): string {
  return title.trim() || (sharedFrom ? sharedTitle(sharedFrom) : t('ui.untitled'))
}
