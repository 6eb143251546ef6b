import { join } from 'node:path'
import { explain, formatMessage, UserError } from '@shared/messages'
import { createStream, type RotatingFileStream } from 'rotating-file-stream'
import { redact } from './redact'

const RECENT_LINES = 200

/** `logs/nownext.log` and its four forerunners, of 1 MB each. A log that cannot be written never stops the engine. */
export class Log {
  readonly recent: string[] = []
  private readonly file: RotatingFileStream

  constructor(dataFolder: string) {
    this.file = createStream('nownext.log', { path: join(dataFolder, 'logs'), size: '1M', rotate: 4 })
    this.file.on('error', () => undefined)
  }

  write(level: string, text: string): void {
    // Indenting keeps broadcast text from posing as an entry.
    const line = `${new Date().toISOString()} ${level} ${redact(text).replace(/[\r\n]+/g, '\n    ')}`
    if (this.recent.push(line) > RECENT_LINES) this.recent.shift()
    if (this.file.writable) this.file.write(`${line}\n`)
  }

  /** What was not foreseen is logged with its stack. */
  failure(during: string, error: unknown): void {
    const unforeseen = error instanceof Error && !(error instanceof UserError)
    this.write('error', `${during}: ${(unforeseen && error.stack) || formatMessage(explain(error))}`)
  }

  close(): Promise<void> {
    return new Promise((resolve) =>
      this.file.writable ? this.file.once('error', () => resolve()).end(resolve) : resolve(),
    )
  }
}
