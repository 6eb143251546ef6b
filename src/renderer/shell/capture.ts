import { defineStore } from 'pinia'
import { ref } from 'vue'
import { call } from '../engine/bridge'
import { useEngine } from '../engine/store'
import { useToasts } from '../ui/toasts'
import { useNavigation } from './navigation'

export const useCapture = defineStore('capture', () => {
  const { topics } = useEngine()
  const navigation = useNavigation()
  const toasts = useToasts()
  const askingForPath = ref(false)
  /** The path of the file that is being read. */
  const opening = ref<string | null>(null)

  async function open(path: string): Promise<void> {
    opening.value = path
    try {
      await call('capture.open', { path })
      navigation.go('guide')
    } finally {
      opening.value = null
    }
  }

  async function choose(): Promise<void> {
    askingForPath.value = !topics.host.desktop
    if (askingForPath.value) return
    await toasts.attempt(async () => {
      const path = await call('host.choosePath', { what: 'capture' })
      if (path !== null) await open(path)
    })
  }

  return { askingForPath, opening, open, choose }
})
