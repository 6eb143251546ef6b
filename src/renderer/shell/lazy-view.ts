import { defineAsyncComponent, type Component } from 'vue'
import ViewFailed from './ViewFailed.vue'

/** A view whose code is loaded at its first visit, so that the guide does not wait for it. */
export function lazyView(loader: () => Promise<{ default: Component }>): Component {
  return defineAsyncComponent({ loader, errorComponent: ViewFailed })
}
