import { rename } from 'node:fs/promises'
import { explain, message, type Message } from '@shared/messages'
import { writeError } from './file-error'
import { readVersionedJson, writeVersionedJson, type JsonFormat } from './versioned-json'

export type Report = (problem: Message) => void

/** An address may hold a password. */
const OWNER_ONLY = 0o600

/** Something the user made, in a JSON file that is written atomically and has a last good copy beside it. */
export class StateFile<Value extends object> {
  private writing: Promise<void> = Promise.resolve()
  private waiting: Promise<void> | null = null

  private constructor(
    private readonly path: string,
    private readonly version: number,
    private readonly report: Report,
    private held: Value,
  ) {}

  /** Rejects, touching nothing, if the file is from a newer NowNext. */
  static async open<Value extends object>(
    path: string,
    format: JsonFormat<Value>,
    initial: Value,
    report: Report,
  ): Promise<StateFile<Value>> {
    const main = await readVersionedJson(path, format)
    if (main.state === 'read') return new StateFile(path, format.version, report, main.value)

    const copy = await readVersionedJson(`${path}.bak`, format)
    const file = new StateFile(path, format.version, report, copy.state === 'read' ? copy.value : initial)
    if (copy.state === 'damaged') await setAside(`${path}.bak`)
    if (main.state === 'damaged') {
      const aside = await setAside(path)
      report(message(copy.state === 'read' ? 'storage.restored' : 'storage.startedEmpty', { path, aside }))
    }
    if (copy.state === 'read') file.setSoon(copy.value)
    return file
  }

  get value(): Value {
    return this.held
  }

  /** The value holds at once. The promise tells whether it reached the disk. */
  set(value: Value): Promise<void> {
    this.held = value
    this.waiting ??= this.writing.then(async () => {
      this.waiting = null
      const snapshot = this.held
      await writeVersionedJson(this.path, this.version, snapshot, OWNER_ONLY)
      await writeVersionedJson(`${this.path}.bak`, this.version, snapshot, OWNER_ONLY)
    })
    this.writing = this.waiting.catch(() => undefined)
    return this.waiting
  }

  /** For a change that no request is waiting on: a failure is reported. */
  setSoon(value: Value): void {
    this.set(value).catch((error: unknown) => this.report(explain(error)))
  }

  settled(): Promise<void> {
    return this.writing
  }
}

async function setAside(path: string): Promise<string> {
  const aside = `${path}.damaged-${Date.now()}`
  await rename(path, aside).catch((error: unknown) => Promise.reject(writeError(aside, error)))
  return aside
}
