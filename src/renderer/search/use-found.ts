import { computed, shallowRef, watch, type Ref } from 'vue'
import { useFinder } from './finder'
import type { Found, Query } from './query'

/** Follows a query and the guide. The last answer stays until the next is ready; it is null before the first. */
export function useFound(ask: () => Query | null): Readonly<Ref<Found | null>> {
  const finder = useFinder()
  const query = computed(ask)
  const found = shallowRef<Found | null>(null)
  let asking = false
  let stale = false

  // One question at a time, so that fast typing builds no queue.
  async function refresh(): Promise<void> {
    stale = true
    if (asking) return
    asking = true
    try {
      while (stale) {
        stale = false
        found.value = query.value && (await finder.find(query.value))
      }
    } finally {
      asking = false
    }
  }

  watch([query, () => finder.edition], refresh, { immediate: true })
  return found
}
