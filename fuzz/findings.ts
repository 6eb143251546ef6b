import { createHash } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'

export function cpuSeconds(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1e6
}

/** Keeps the shortest input of each kind of finding, with its cause beside it. */
export class Findings {
  private readonly shortest = new Map<string, number>()

  constructor(private readonly folder: string) {}

  add(input: Buffer, cause: string): void {
    const kind = cause.split('\n', 2).join().replace(/\d+/g, '')
    const known = this.shortest.get(kind)
    if (known !== undefined && known <= input.length) return
    this.shortest.set(kind, input.length)
    const path = join(this.folder, createHash('sha1').update(kind).digest('hex').slice(0, 8))
    writeFileSync(path, input)
    writeFileSync(`${path}.txt`, cause)
  }
}

export function causeOf(error: unknown): string {
  return (error instanceof Error ? error.stack : undefined) ?? String(error)
}
