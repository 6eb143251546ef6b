import { useWindowSize } from '@vueuse/core'
import { ref, watch, type Ref } from 'vue'

/** The root font size in pixels, for rows whose height the script must know. It rises on a very large screen. */
export function useRem(): Readonly<Ref<number>> {
  const { width, height } = useWindowSize()
  const rem = ref(0)
  const measure = (): number => parseFloat(getComputedStyle(document.documentElement).fontSize)
  watch([width, height], () => (rem.value = measure()), { immediate: true })
  return rem
}
