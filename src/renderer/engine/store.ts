import { defineStore } from 'pinia'
import { computed, ref, shallowReactive } from 'vue'
import type { Topics } from '@shared/contract'
import { bridge } from './bridge'
import { SocketBridge } from './socket-bridge'

/** The engine's topics. Each is replaced whole, so nothing below the top level is reactive. */
export const useEngine = defineStore('engine', () => {
  const received = shallowReactive<Partial<Topics>>({})
  const connectionLost = ref(false)

  bridge.subscribe((topics) => void Object.assign(received, topics))
  if (bridge instanceof SocketBridge) bridge.connected.on((connected) => (connectionLost.value = !connected))

  /** The first delivery holds every topic, and no view is shown before it. */
  const ready = computed(() => received.workspace !== undefined)
  return { topics: received as Readonly<Topics>, ready, connectionLost }
})
