import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { useEngine } from '../engine/store'
import type { Selection } from '../guide/selection'
import { t } from '../i18n'
import { findChannels } from './find'

export const useChannels = defineStore('channels', () => {
  const { topics } = useEngine()
  const query = ref('')
  const selection = shallowRef<Selection | null>(null)

  const byId = computed(() => new Map(topics.channels.map((channel) => [channel.id, channel])))
  const found = computed(() => findChannels(topics.channels, query.value))

  function nameOf(id: string): string {
    return byId.value.get(id)?.name ?? t('channels.unknown')
  }

  watch(
    () => topics.workspace.id,
    () => {
      query.value = ''
      selection.value = null
    },
  )

  return { query, selection, byId, found, nameOf }
})
