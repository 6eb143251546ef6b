import { useEventListener } from '@vueuse/core'
import { ref, watchEffect, type Ref } from 'vue'
import type { MenuBridge, MenuCommand } from '@shared/ipc'
import { t } from '../i18n'
import { useSearch } from '../search/store'
import { useCapture } from './capture'
import { useNavigation } from './navigation'
import type { View } from './views'

declare global {
  interface Window {
    /** Set by Electron's preload script. */
    nownextMenu?: MenuBridge
  }
}

function commandFor({ key, ctrlKey, metaKey, altKey, target }: KeyboardEvent): MenuCommand | null {
  if (ctrlKey || metaKey) return key === 'k' && !altKey ? { kind: 'search' } : null
  if (target instanceof Element && target.closest('input:not([type=radio], [type=checkbox]), textarea, select'))
    return null
  return key === '/' ? { kind: 'search' } : key === '?' ? { kind: 'shortcuts' } : null
}

/** Carries out the native menu's commands and the keys that work everywhere. */
export function useCommands(views: () => readonly View[]): { showingShortcuts: Ref<boolean> } {
  const capture = useCapture()
  const navigation = useNavigation()
  const search = useSearch()
  const showingShortcuts = ref(false)

  function perform(command: MenuCommand): void {
    // A dialog or the player is in front, and leaving would lose what was typed or paused there.
    if (document.querySelector('[role=dialog]')) return
    if (command.kind === 'view') {
      const view = views().find(({ id }) => id === command.id)
      if (view) navigation.go(view.id)
    } else if (command.kind === 'search') search.begin()
    else if (command.kind === 'openCapture') void capture.choose()
    else showingShortcuts.value = true
  }

  useEventListener(window, 'keydown', (event) => {
    const command = commandFor(event)
    if (!command || event.defaultPrevented) return
    event.preventDefault()
    perform(command)
  })
  window.nownextMenu?.onCommand(perform)
  watchEffect(() => window.nownextMenu?.listViews(views().map(({ id, title }) => ({ id, label: t(title) }))))

  return { showingShortcuts }
}
