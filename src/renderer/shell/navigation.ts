import { useEventListener } from '@vueuse/core'
import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { ViewId } from './views'

/** The view is named by the address's fragment, so that a browser's reload and Back button work. */
export const useNavigation = defineStore('navigation', () => {
  const current = ref(location.hash.slice(1))
  useEventListener(window, 'hashchange', () => (current.value = location.hash.slice(1)))

  function go(view: ViewId): void {
    location.hash = current.value = view
  }

  return { current, go }
})
