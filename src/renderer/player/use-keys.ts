import { useEventListener } from '@vueuse/core'

/** By `KeyboardEvent.key`, letters in lower case; `digit` takes 0 to 9. One that gives false leaves the key to others. */
export type KeyActions = Record<string, ((key: string) => unknown) | undefined>

/** Keys that the focused control needs for itself. */
function belongsTo(target: EventTarget | null, key: string): boolean {
  if (!(target instanceof HTMLElement)) return false
  if (target.closest('[role="dialog"]:not(.player), [role="alertdialog"]')) return true
  if (key === 'Escape') return false
  if (target.matches('input[type="radio"], input.volume')) return key.startsWith('Arrow') || key === ' '
  return target.matches('button') ? key === ' ' || key === 'Enter' : target.matches('input:not([type="range"]), select')
}

/** The keys work wherever the focus is. Those of a part that is `inFront` come before the others. */
export function useKeys(actions: KeyActions, inFront = false): void {
  const onKey = (event: KeyboardEvent): void => {
    const { key, ctrlKey, metaKey, altKey, defaultPrevented } = event
    if (ctrlKey || metaKey || altKey || defaultPrevented || belongsTo(event.target, key)) return
    const name = /^\d$/.test(key) ? 'digit' : key.length === 1 ? key.toLowerCase() : key
    const action = actions[name]
    if (action && action(key) !== false) event.preventDefault()
  }
  useEventListener(window, 'keydown', onKey, { capture: inFront })
}
