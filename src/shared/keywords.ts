import type { GuideEvent } from './event'
import { foldText } from './fold-text'

export interface Term {
  /** Folded. */
  text: string
  /** False for a word that must not appear. */
  wanted: boolean
}

/** Words, "quoted phrases" and -unwanted words, as a search and a keyword rule both take them. */
export function parseKeywords(pattern: string): Term[] {
  // Phones and Japanese keyboards type other quotes and minus signs.
  const plain = pattern.replace(/[“”„＂]/g, '"').replace(/[－−]/g, '-')
  return [...plain.matchAll(/(-?)(?:"([^"]*)"?|(\S+))/g)]
    .map(([, minus, phrase, word]) => ({ wanted: minus === '', text: foldText(phrase ?? word ?? '') }))
    .filter(({ text }) => text !== '')
}

/** All of an event's words, folded, with a line for each field so that no phrase runs from one into the next. */
export function foldEventText({ title, summary, description, items }: GuideEvent): string {
  return [title, summary, description, ...items.map(({ text }) => text)].map(foldText).join('\n')
}
