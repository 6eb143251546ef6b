import { clamp } from '@shared/clamp'
import { useLocalStorage } from '@vueuse/core'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import type { Genre } from '@shared/event'
import type { Instant } from '@shared/time'
import { useGuideData } from '../db/store'
import { useEngine } from '../engine/store'
import { useClock } from '../time/clock'
import { atMinuteOfDay, dayAfter, minuteOfDay, startOfDay } from '../time/local-days'
import { contains, fractionOf } from '../time/spans'
import { guideDays, scrollableSpan, timeAcross, USUAL_ZOOM_LEVEL, viewFrom, zoomAt, ZOOMS } from './grid/geometry'
import type { Timeline } from './grid/geometry'
import type { Selection } from './selection'

/** Where the Now button puts the now line. Not a share of the width, or opening the details would shift the grid. */
const NOW_AT_PIXELS = { usual: 130, narrow: 50 }
const NARROW_VIEW_PIXELS = 380

/** Where the user is in the guide. It outlives the view, so that a visit elsewhere does not lose the place. */
export const useGuide = defineStore('guide', () => {
  const { topics } = useEngine()
  const clock = useClock()
  const data = useGuideData()

  const zoomLevel = useLocalStorage('nownext/1/guide-zoom', USUAL_ZOOM_LEVEL, { listenToStorageChanges: false })
  const selection = shallowRef<Selection | null>(null)
  /** The grid dims other genres, and lists leave them out. */
  const genre = ref<Genre | null>(null)
  const scrollTop = ref(0)
  const viewPixels = ref(1000)
  /** Null until the user scrolls; the view then keeps up with the clock. */
  const chosenStart = ref<Instant | null>(null)

  const days = computed(() => {
    void data.edition
    return guideDays([...(data.guide?.stamps.values() ?? [])], clock.minute)
  })
  const awaited = computed(
    () => data.wholeGuide !== null && days.value.length === 0 && topics.workspace.kind !== 'capture',
  )
  const timeline = computed<Timeline>((old) => {
    const next = { ...scrollableSpan(days.value, clock.minute), ...zoomAt(zoomLevel.value) }
    return old && JSON.stringify(old) === JSON.stringify(next) ? old : next
  })

  /** Stands still until the now line is well across the view, so that cells do not slide from under the pointer. */
  const followedNow = ref(clock.now)
  const viewLength = computed(() => timeAcross(viewPixels.value, timeline.value))
  const lead = computed(() =>
    timeAcross(NOW_AT_PIXELS[viewPixels.value < NARROW_VIEW_PIXELS ? 'narrow' : 'usual'], timeline.value),
  )
  const view = computed(() =>
    viewFrom(timeline.value, chosenStart.value ?? followedNow.value - lead.value, viewPixels.value),
  )
  const shownDay = computed(() => startOfDay(view.value.from + lead.value + 1))

  function scrollTo(start: Instant): void {
    chosenStart.value = start
  }

  function showNow(): void {
    chosenStart.value = null
    followedNow.value = clock.now
  }

  /** The same time of day, on another day. */
  function showDay(day: Instant): void {
    scrollTo(atMinuteOfDay(day, minuteOfDay(view.value.from + lead.value + 1)) - lead.value)
  }

  function moveDays(count: number): void {
    const day = dayAfter(shownDay.value, count)
    if (contains(timeline.value, day)) showDay(day)
  }

  /** The anchor keeps its place on the screen. By default it is now, if that is in view. */
  function zoomTo(level: number, anchor?: Instant): void {
    const fixed = anchor ?? (contains(view.value, clock.now) ? clock.now : view.value.from)
    const across = fractionOf(view.value, fixed)
    zoomLevel.value = clamp(level, 0, ZOOMS.length - 1)
    if (chosenStart.value === null && fixed === clock.now) showNow()
    else scrollTo(fixed - across * viewLength.value)
  }

  watch(
    () => clock.now,
    (now) => Math.abs(now - followedNow.value) > viewLength.value / 2 && (followedNow.value = now),
  )
  watch(
    () => topics.workspace.id,
    () => {
      selection.value = genre.value = null
      scrollTop.value = 0
      showNow()
    },
  )

  return {
    zoomLevel,
    selection,
    genre,
    scrollTop,
    viewPixels,
    days,
    awaited,
    timeline,
    view,
    shownDay,
    scrollTo,
    showNow,
    showDay,
    moveDays,
    zoomTo,
  }
})
