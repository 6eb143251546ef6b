import { defineStore } from 'pinia'
import type { Rule, RuleDraft } from '@shared/rule'
import { useBookings } from '../bookings/store'
import { useChannels } from '../channels/store'
import { call } from '../engine/bridge'
import { InputError } from '../engine/error-text'
import { t } from '../i18n'
import { useConfirmation } from '../ui/confirmation'
import { useToasts } from '../ui/toasts'
import { suggestedName, whatIsMissing } from './drafts'

export const useRules = defineStore('rules', () => {
  const bookings = useBookings()
  const channels = useChannels()
  const confirmation = useConfirmation()
  const toasts = useToasts()

  function named(draft: RuleDraft): RuleDraft {
    return { ...draft, name: draft.name.trim() || suggestedName(draft, channels.nameOf) }
  }

  function send(id: string | null, rule: RuleDraft): Promise<Rule> {
    return bookings.warnOfNewConflicts(() => call('rules.save', { id, rule }))
  }

  async function save(id: string | null, draft: RuleDraft): Promise<void> {
    const missing = whatIsMissing(draft)
    if (missing) throw new InputError(missing)
    const rule = await send(id, named(draft))
    toasts.show({
      tone: 'good',
      text: t('rules.saved', { name: rule.name, count: bookings.episodesOf(rule.id).length }),
    })
  }

  async function setEnabled({ id, ...draft }: Rule, enabled: boolean): Promise<void> {
    await toasts.attempt(() => send(id, { ...draft, enabled }))
  }

  async function remove({ id, name }: Rule): Promise<void> {
    const confirmed = await confirmation.ask({
      title: t('rules.deleteQuestion.title', { name }),
      body: t('rules.deleteQuestion.body'),
      confirmLabel: t('ui.delete'),
    })
    if (confirmed) await call('rules.remove', { id })
  }

  return { named, save, setEnabled, remove }
})
