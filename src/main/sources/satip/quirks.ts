import { z } from 'zod'
import type { QuirkMemory } from '../source'
import { TRANSPORTS } from './feed'

const VERSION = 1
/** Firmware and firewalls change, and a lesson may have been chance, so it is learnt again after this long. */
const LIFETIME = 30 * 24 * 3600_000

const quirksSchema = z.object({
  transport: z.enum(TRANSPORTS).optional(),
  pidLimit: z.number().int().min(1).optional(),
  lacksAllPids: z.boolean().optional(),
  needsPid21: z.boolean().optional(),
  /** How often in a row, and when last, a second stream was refused. */
  secondStreamRefused: z.object({ times: z.number().int().min(1), at: z.number() }).optional(),
})
const storedSchema = z.object({ version: z.literal(VERSION), learntAt: z.number(), quirks: quirksSchema })

/** Where a server departs from what is tried first. */
export type Quirks = z.infer<typeof quirksSchema>

/** What has been found out about one server. All of it can be found out again, so a failing memory stops nothing. */
export class KnownQuirks {
  private quirks: Quirks = {}
  private learntAt = 0

  constructor(private readonly memory?: QuirkMemory) {
    try {
      const { quirks, learntAt } = storedSchema.parse(memory?.load())
      this.quirks = quirks
      this.learntAt = learntAt
    } catch {
      this.quirks = {}
    }
  }

  get current(): Quirks {
    return Math.abs(Date.now() - this.learntAt) < LIFETIME ? this.quirks : {}
  }

  learn(lesson: Quirks): void {
    const quirks = { ...this.current, ...lesson }
    if (JSON.stringify(quirks) === JSON.stringify(this.current)) return
    this.quirks = quirks
    this.learntAt = Date.now()
    try {
      this.memory?.save({ version: VERSION, learntAt: this.learntAt, quirks })
    } catch {
      return
    }
  }
}
