import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import { errorText } from '../engine/error-text'
import type { Tone } from './tone'

const MOST_AT_ONCE = 3

export interface Toast {
  text: string
  tone: Tone
  /** A toast takes the place of one about the same thing, and keeps its action. */
  about?: string
  action?: { label: string; run: () => unknown }
}

export const useToasts = defineStore('toasts', () => {
  const shown = shallowRef<(Toast & { id: number })[]>([])
  let nextId = 1

  function show(toast: Toast): void {
    const twin = shown.value.find(({ about }) => about !== undefined && about === toast.about)
    shown.value = [
      ...shown.value.filter((other) => other !== twin && (other.action || other.text !== toast.text)),
      { ...toast, action: toast.action ?? twin?.action, id: nextId++ },
    ].slice(-MOST_AT_ONCE)
  }

  function dismiss(id: number): void {
    shown.value = shown.value.filter((toast) => toast.id !== id)
  }

  async function attempt(work: () => unknown): Promise<void> {
    try {
      await work()
    } catch (error) {
      show({ tone: 'danger', text: errorText(error) })
    }
  }

  return { shown, show, dismiss, attempt }
})
