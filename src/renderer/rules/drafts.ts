import type { RuleDraft } from '@shared/rule'
import { t } from '../i18n'
import { localTimeZone } from '../time/local-days'

export type RuleKind = RuleDraft['kind']
export type DraftOf<Kind extends RuleKind> = Extract<RuleDraft, { kind: Kind }>

export const RULE_KINDS: readonly RuleKind[] = ['keyword', 'series', 'timer']
export const EVERY_DAY = [1, 2, 3, 4, 5, 6, 7]

export function newRule<Kind extends RuleKind>(kind: Kind): DraftOf<Kind> {
  const timeZone = localTimeZone()
  const common = { name: '', enabled: true, priority: 'normal', margins: null, keepLast: null, timeZone } as const
  const fromGuide = { ...common, channelIds: [], skipRecorded: true }
  const drafts: { [Each in RuleKind]: DraftOf<Each> } = {
    series: { ...fromGuide, kind: 'series', seriesCrid: null, title: '' },
    keyword: {
      ...fromGuide,
      kind: 'keyword',
      pattern: '',
      regularExpression: false,
      searchText: false,
      genres: [],
      weekdays: [],
      startsBetween: null,
    },
    timer: { ...common, kind: 'timer', channelId: '', weekdays: [...EVERY_DAY], time: 20 * 60, duration: 3600 },
  }
  return drafts[kind]
}

/** What the user has yet to fill in, or null. A keyword rule with no terms would book the whole guide. */
export function whatIsMissing(draft: RuleDraft): string | null {
  switch (draft.kind) {
    case 'series':
      return draft.title.trim() || draft.seriesCrid ? null : t('rules.missing.series')
    case 'keyword':
      return draft.pattern.trim() || draft.genres.length + draft.channelIds.length > 0
        ? null
        : t('rules.missing.keyword')
    case 'timer':
      if (!draft.channelId) return t('rules.missing.channel')
      return draft.weekdays.length > 0 ? null : t('rules.missing.weekdays')
  }
}

/** The name that a rule gets when the user gives it none. */
export function suggestedName(draft: RuleDraft, channelName: (id: string) => string): string {
  const longest = 300
  if (draft.kind === 'timer') return draft.channelId && channelName(draft.channelId)
  if (draft.kind === 'series') return (draft.title.trim() || (draft.seriesCrid ?? '')).slice(0, longest)
  const genres = draft.genres.map((genre) => t(`guide.genre.${genre}`)).join(', ')
  return (draft.pattern.trim() || genres || draft.channelIds.map(channelName).join(', ')).slice(0, longest)
}
