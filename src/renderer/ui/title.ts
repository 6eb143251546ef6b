import { t } from '../i18n'

/** Broadcasters do send events with no name. */
export function titleOf({ title }: { title: string }): string {
  return title.trim() || t('ui.untitled')
}
