import { createReadStream, createWriteStream } from 'node:fs'
import { rename } from 'node:fs/promises'
import { createInterface } from 'node:readline'
import { pipeline } from 'node:stream/promises'
import type { TimedEvent } from '@shared/event'
import type { ServiceKey } from '@shared/service'
import { z } from 'zod'
import { timedEventSchema } from '../event-schema'

/** A JSON line for each service follows. The next import remakes it, so another version is passed over. */
const SIGNATURE = 'NowNext XMLTV cache 1'
const lineSchema = z.tuple([z.string(), z.array(timedEventSchema)])

/** Null if it is missing or unreadable. */
export async function loadXmltvCache(path: string): Promise<Map<ServiceKey, TimedEvent[]> | null> {
  const input = createReadStream(path)
  let events: Map<ServiceKey, TimedEvent[]> | null = null
  try {
    for await (const line of createInterface({ input })) {
      if (events) events.set(...lineSchema.parse(JSON.parse(line)))
      else if (line === SIGNATURE) events = new Map()
      else break
    }
    return events
  } catch {
    return null
  } finally {
    input.destroy()
  }
}

export async function saveXmltvCache(path: string, events: Map<ServiceKey, TimedEvent[]>): Promise<void> {
  function* lines(): Iterable<string> {
    yield `${SIGNATURE}\n`
    for (const entry of events) yield `${JSON.stringify(entry)}\n`
  }
  await pipeline(lines(), createWriteStream(`${path}.part`))
  await rename(`${path}.part`, path)
}
