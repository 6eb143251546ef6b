import { useVirtualizer } from '@tanstack/vue-virtual'
import { computed, watch, type ComputedRef, type Ref } from 'vue'

export interface VirtualRow<Item> {
  item: Item
  index: number
  top: number
}

/** The rows that are in view in the scroller, and a few beyond. All have the same height. */
export function useVirtualRows<Item>(
  scroller: Readonly<Ref<HTMLElement | null>>,
  items: () => readonly Item[],
  rowHeight: () => number,
): ComputedRef<VirtualRow<Item>[]> {
  const virtualizer = useVirtualizer(
    computed(() => ({
      count: items().length,
      getScrollElement: () => scroller.value,
      estimateSize: rowHeight,
      overscan: 4,
    })),
  )
  watch(rowHeight, () => virtualizer.value.measure())
  return computed(() =>
    virtualizer.value.getVirtualItems().flatMap(({ index, start }) => {
      const item = items()[index]
      return item === undefined ? [] : [{ item, index, top: start }]
    }),
  )
}
