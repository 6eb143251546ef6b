import { shallowRef } from 'vue'
import { chooseHabits, type Habits, type SystemLanguages } from '@shared/language'
import type { MessageTranslation } from '@shared/messages/translations'

export function systemLanguages(): SystemLanguages {
  const { locale } = new Intl.DateTimeFormat().resolvedOptions()
  return { preferred: globalThis.navigator?.languages ?? [locale], locale }
}

/** Whatever is worded or formatted through these is drawn again when they change. */
export const habits = shallowRef<Habits>(chooseHabits({ language: 'en', clock: 'system' }, systemLanguages(), ['en']))
export const engineTranslation = shallowRef<MessageTranslation>({})
