import { ref, watch, type Ref } from 'vue'
import { chooseHabits, type Habits } from '@shared/language'
import { loadMessages, OFFERED_LANGUAGES } from '@shared/messages/translations'
import { showTranslation, type Translation } from '.'
import { useEngine } from '../engine/store'
import { useToasts } from '../ui/toasts'
import { engineTranslation, habits, systemLanguages } from './habits'

const loaders = import.meta.glob<Translation>('./*/index.ts', { import: 'default' })

/** Follows the settings. The result turns true with the first language, so that no English flashes by before it. */
export function useLanguage(): Readonly<Ref<boolean>> {
  const engine = useEngine()
  const toasts = useToasts()
  const settled = ref(false)
  let latest: Habits | null = null

  async function adopt(chosen: Habits): Promise<void> {
    latest = chosen
    const { language } = chosen
    const [translation, messages] = await Promise.all([loaders[`./${language}/index.ts`]?.(), loadMessages(language)])
    if (latest !== chosen) return
    showTranslation(language, translation ?? {})
    engineTranslation.value = messages
    habits.value = chosen
    document.documentElement.lang = language
  }

  watch(
    () => engine.ready && `${engine.topics.settings.language} ${engine.topics.settings.clock}`,
    async (known) => {
      if (!known) return
      await toasts.attempt(() => adopt(chooseHabits(engine.topics.settings, systemLanguages(), OFFERED_LANGUAGES)))
      settled.value = true
    },
    { immediate: true },
  )
  return settled
}
