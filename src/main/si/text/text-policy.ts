import { coversText, type CharsetRule } from '@shared/text-settings'
import type { TextPolicy } from '../context'
import type { TextOptions } from './dvb-text'
import { guessFor } from './network-defaults'

function narrowness({ scope }: CharsetRule): number {
  return 'sourceId' in scope ? 0 : scope.serviceId === undefined ? 1 : 2
}

/** The narrowest rule that covers a text decides; failing that `common` does, and then the network's default. */
export function createTextPolicy(
  common: TextOptions = {},
  rules: readonly CharsetRule[] = [],
  sourceId: string | null = null,
): TextPolicy {
  const narrowestFirst = [...rules].sort((a, b) => narrowness(b) - narrowness(a))
  const made = new Map<object, TextOptions>()
  return (ids) => {
    const rule = narrowestFirst.find(({ scope }) => coversText(scope, sourceId, ids))
    const guess = guessFor(ids.originalNetworkId)
    let options = made.get(rule ?? guess)
    if (!options) {
      options = rule ? { ...common, [rule.mode]: rule.charset } : { ...common, guess }
      made.set(rule ?? guess, options)
    }
    return options
  }
}
