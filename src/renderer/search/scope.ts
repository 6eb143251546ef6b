import { defineStore } from 'pinia'
import { computed } from 'vue'
import { serviceKey } from '@shared/service'
import { useChannels } from '../channels/store'
import { useEngine } from '../engine/store'
import { useGuide } from '../guide/store'
import { useClock } from '../time/clock'
import type { Query } from './query'

/** The channels and the genre that the filters let through. They are the same in the grid and in every list. */
export const useScope = defineStore('scope', () => {
  const { topics } = useEngine()
  const channels = useChannels()
  const clock = useClock()
  const guide = useGuide()

  const channelsByService = computed(() => new Map(topics.channels.map((one) => [serviceKey(one.service), one])))
  const services = computed(() => [...new Set(channels.filtered.map(({ service }) => serviceKey(service)))])
  const query = computed<Query>(() => ({ services: services.value, genre: guide.genre, now: clock.minute }))
  const fewerChannels = computed(() => channels.filtered.length < topics.channels.length)
  const narrowed = computed(() => guide.genre !== null || fewerChannels.value)

  function widen(): void {
    guide.genre = null
    channels.showAll()
  }

  return { channelsByService, query, fewerChannels, narrowed, widen }
})
