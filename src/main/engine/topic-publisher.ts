import type { Topics } from '@shared/contract'
import { Emitter, type Unsubscribe } from '@shared/emitter'
import type { TopicReaders } from './requests/feature'

/** Sends the topics that have changed. It compares values, so no part of the engine has to announce its changes. */
export class TopicPublisher {
  private readonly changed = new Emitter<Partial<Topics>>()
  private readonly sent = new Map<string, { value: unknown; json: string }>()
  private listeners = 0

  constructor(private readonly readers: TopicReaders) {}

  subscribe(listener: (topics: Partial<Topics>) => void): Unsubscribe {
    this.compare()
    this.listeners++
    listener(Object.fromEntries([...this.sent].map(([name, { value }]) => [name, value])))
    const stop = this.changed.on(listener)
    return () => {
      this.listeners--
      stop()
    }
  }

  publish(): void {
    if (this.listeners > 0) this.compare()
  }

  private compare(): void {
    const changes: [string, unknown][] = []
    for (const [name, read] of Object.entries(this.readers)) {
      const value: unknown = read()
      const previous = this.sent.get(name)
      if (previous?.value === value) continue
      const json = JSON.stringify(value)
      this.sent.set(name, { value, json })
      if (json !== previous?.json) changes.push([name, value])
    }
    if (changes.length > 0) this.changed.emit(Object.fromEntries(changes))
  }
}
