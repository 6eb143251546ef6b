export type Unsubscribe = () => void

/** One kind of event. Listeners may come and go while it is being emitted. */
export class Emitter<Value = void> {
  private listeners: readonly ((value: Value) => void)[] = []

  get isHeard(): boolean {
    return this.listeners.length > 0
  }

  on(listener: (value: Value) => void): Unsubscribe {
    this.listeners = [...this.listeners, listener]
    return () => {
      this.listeners = this.listeners.filter((other) => other !== listener)
    }
  }

  emit(value: Value): void {
    for (const listener of this.listeners) listener(value)
  }
}
