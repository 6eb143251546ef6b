import { defineStore } from 'pinia'
import { shallowRef } from 'vue'

export interface Question {
  title: string
  body: string
  confirmLabel: string
}

export const useConfirmation = defineStore('confirmation', () => {
  const question = shallowRef<Question | null>(null)
  let resolveAnswer: ((confirmed: boolean) => void) | null = null

  function answer(confirmed: boolean): void {
    resolveAnswer?.(confirmed)
    resolveAnswer = question.value = null
  }

  function ask(next: Question): Promise<boolean> {
    answer(false)
    question.value = next
    return new Promise((resolve) => (resolveAnswer = resolve))
  }

  return { question, ask, answer }
})
