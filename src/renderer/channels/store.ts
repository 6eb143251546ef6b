import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { idsOf } from '@shared/channel'
import { useEngine } from '../engine/store'
import type { Selection } from '../guide/selection'
import { t } from '../i18n'
import { NO_FILTER, passes } from './filter'
import { findChannels } from './find'

export const useChannels = defineStore('channels', () => {
  const { topics } = useEngine()
  const query = ref('')
  const selection = shallowRef<Selection | null>(null)
  const filter = ref({ ...NO_FILTER })
  const editing = ref(false)

  /** With the hidden and the lost, which bookings and rules may name. */
  const byId = computed(() => {
    const all = topics.workspace.kind === 'capture' ? topics.channels : topics.lineup.entries
    return new Map(all.flatMap((channel) => idsOf(channel).map((id) => [id, channel])))
  })
  const bouquet = computed(() => {
    const chosen = topics.channelGroups.find(({ id }) => id === filter.value.group)
    return chosen && new Set(chosen.channelIds)
  })
  const filtered = computed(() =>
    topics.channels.filter((channel) => passes(channel, filter.value) && (bouquet.value?.has(channel.id) ?? true)),
  )
  const found = computed(() => findChannels(filtered.value, query.value))

  function showAll(): void {
    filter.value = { ...NO_FILTER }
  }

  function nameOf(id: string): string {
    return byId.value.get(id)?.name ?? t('channels.unknown')
  }

  watch(
    () => topics.workspace.id,
    () => {
      query.value = ''
      selection.value = null
      editing.value = false
      showAll()
    },
  )

  return { query, selection, filter, editing, byId, filtered, found, nameOf, showAll }
})
