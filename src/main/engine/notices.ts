import { randomUUID } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import type { Notice } from '@shared/contract/app'
import { Emitter } from '@shared/emitter'
import type { Message } from '@shared/messages'
import { MINUTE } from '@shared/time'

const MOST_NOTICES = 50
const EVENT_LIFETIME = MINUTE

/** What the engine has to tell the user, oldest first. */
export class Notices {
  list: Notice[] = []
  readonly added = new Emitter<Notice>()
  /** A lasting condition is told once, even if it is dismissed and found again. */
  private readonly conditions = new Set<string>()

  tell(level: Notice['level'], message: Message): void {
    if (level !== 'event' && this.list.some((notice) => isDeepStrictEqual(notice.message, message))) return
    this.append({ id: randomUUID(), level, time: Date.now(), message })
  }

  /** Raises a warning for as long as a condition lasts; null says that it is over. */
  warn(id: string, message: Message | null): void {
    if (!message) {
      if (this.conditions.delete(id)) this.dismiss(id)
    } else if (this.conditions.has(id)) {
      const shown = this.list.find((notice) => notice.id === id)
      if (!shown || isDeepStrictEqual(shown.message, message)) return
      this.list = this.list.map((notice) => (notice === shown ? { ...notice, message } : notice))
    } else {
      this.conditions.add(id)
      this.append({ id, level: 'warning', time: Date.now(), message })
    }
  }

  /** Makes these the only warnings whose ids begin with the prefix. */
  warnOnly(prefix: string, warnings: [id: string, message: Message][]): void {
    const current = new Map(warnings.map(([id, message]) => [prefix + id, message]))
    for (const id of this.conditions) if (id.startsWith(prefix) && !current.has(id)) this.warn(id, null)
    for (const [id, message] of current) this.warn(id, message)
  }

  dismiss(id: string): void {
    this.list = this.list.filter((notice) => notice.id !== id)
  }

  expireEvents(): void {
    const expired = this.list.filter(({ level, time }) => level === 'event' && Date.now() - time > EVENT_LIFETIME)
    for (const { id } of expired) this.dismiss(id)
  }

  private append(notice: Notice): void {
    this.list = [...this.list, notice].slice(-MOST_NOTICES)
    this.added.emit(notice)
  }
}
