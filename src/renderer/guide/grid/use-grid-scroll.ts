import { useElementSize, useEventListener } from '@vueuse/core'
import { computed, onMounted, ref, watch, type ComputedRef, type Ref } from 'vue'
import type { Span } from '@shared/time'
import { useRem } from '../../ui/use-rem'
import { useGuide } from '../store'
import { timeAcross, xOf } from './geometry'
import { startThatReveals } from './navigation'

const NARROW_GRID_REM = 36

export interface GridScroll {
  /** Pixels. */
  sizes: ComputedRef<{ row: number; ruler: number; column: number; narrow: boolean }>
  /** The rows that are wholly in view. */
  wholeRows(): Span
  revealRow(row: number): void
}

/** Ties the scroller's position to the store's view, in both directions. */
export function useGridScroll(scroller: Readonly<Ref<HTMLElement | null>>): GridScroll {
  const guide = useGuide()
  const rem = useRem()
  const { width, height } = useElementSize(scroller)
  const sizes = computed(() => {
    const narrow = width.value < NARROW_GRID_REM * rem.value
    return { row: 3.5 * rem.value, ruler: 2.25 * rem.value, column: (narrow ? 5.5 : 12) * rem.value, narrow }
  })
  const bodyHeight = (): number => height.value - sizes.value.ruler
  /** Tells the user's scrolling from the echo of our own. */
  const placedAt = ref(0)

  function place(): void {
    if (!scroller.value) return
    const x = xOf(guide.timeline, guide.view.from)
    if (Math.abs(x - placedAt.value) < 1) return
    scroller.value.scrollLeft = x
    placedAt.value = scroller.value.scrollLeft
  }

  useEventListener(
    scroller,
    'scroll',
    () => {
      if (!scroller.value) return
      const { scrollLeft, scrollTop } = scroller.value
      guide.scrollTop = scrollTop
      if (scrollLeft === placedAt.value) return
      placedAt.value = scrollLeft
      guide.scrollTo(guide.timeline.from + timeAcross(scrollLeft, guide.timeline))
    },
    { passive: true },
  )
  watch([width, sizes], () => width.value > 0 && (guide.viewPixels = Math.max(1, width.value - sizes.value.column)))
  watch([() => guide.timeline, () => guide.view], place, { flush: 'post' })
  onMounted(() => {
    scroller.value?.scrollTo({ top: guide.scrollTop })
    place()
  })

  return {
    sizes,
    wholeRows() {
      const top = scroller.value?.scrollTop ?? 0
      return { from: Math.ceil(top / sizes.value.row), to: Math.floor((top + bodyHeight()) / sizes.value.row) }
    },
    revealRow(row) {
      const top = scroller.value?.scrollTop ?? 0
      const target = { from: row * sizes.value.row, to: (row + 1) * sizes.value.row }
      scroller.value?.scrollTo({ top: startThatReveals({ from: top, to: top + bodyHeight() }, target) })
    },
  }
}
