import { defineStore } from 'pinia'
import { shallowRef, watch } from 'vue'
import type { PlayerSubject } from '@shared/contract/player'
import { useEngine } from '../engine/store'
import { useNavigation } from '../shell/navigation'

/** What the player shows. It lies over the whole window while there is something. */
export const usePlayer = defineStore('player', () => {
  const { topics } = useEngine()
  const navigation = useNavigation()
  const subject = shallowRef<PlayerSubject | null>(null)
  const close = (): void => void (subject.value = null)

  watch([() => topics.workspace.id, () => navigation.current], close, { flush: 'sync' })
  return { subject, close, open: (next: PlayerSubject) => void (subject.value = next) }
})
