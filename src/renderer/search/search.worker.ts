import { GuideDatabase } from '../db/database'
import { GuideIndex } from './guide-index'
import type { FromWorker, ToWorker } from './worker-protocol'

/** A search waits for one batch at most. */
const DAYS_PER_BATCH = 20

const index = new GuideIndex()
const outdated = new Set<string>()
let database: GuideDatabase | null = null
let reading = false

const send = (message: FromWorker): void => self.postMessage(message)

function takeBatch(): string[] {
  const keys: string[] = []
  for (const key of outdated) {
    outdated.delete(key)
    if (keys.push(key) === DAYS_PER_BATCH) break
  }
  return keys
}

async function catchUp(): Promise<void> {
  if (reading || !database) return
  reading = true
  try {
    do {
      const keys = takeBatch()
      const days = await database.days.bulkGet(keys)
      days.forEach((day, position) => (day ? index.put(day) : index.remove(keys[position]!)))
      send({ kind: 'indexed', daysLeft: outdated.size })
    } while (outdated.size > 0)
  } catch (error) {
    send({ kind: 'failed', cause: error instanceof Error ? error.message : String(error) })
  } finally {
    reading = false
  }
}

self.onmessage = ({ data }: MessageEvent<ToWorker>) => {
  if (data.kind === 'open') {
    database = new GuideDatabase(data.workspace)
  } else if (data.kind === 'changed') {
    for (const key of data.keys) outdated.add(key)
    void catchUp()
  } else {
    send({ kind: 'found', id: data.id, found: index.find(data.query) })
  }
}
