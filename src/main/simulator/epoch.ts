import { mkdir } from 'node:fs/promises'
import { join } from 'node:path'
import { SECOND, type Instant } from '@shared/time'
import { z } from 'zod'
import { writeError } from '../storage/file-error'
import { readVersionedJson, writeVersionedJson } from '../storage/versioned-json'

const FORMAT = { version: 1, schema: z.object({ epoch: z.iso.datetime() }) }

const wholeSecond = (instant: Instant): Instant => Math.floor(instant / SECOND) * SECOND

/** The moment of the demo's first start in this folder. Where its file is missing or damaged, that is now. */
export async function loadEpoch(folder: string, now: Instant): Promise<Instant> {
  await mkdir(folder, { recursive: true }).catch((error: unknown) => Promise.reject(writeError(folder, error)))
  const path = join(folder, 'epoch.json')
  const stored = await readVersionedJson(path, FORMAT)
  if (stored.state === 'read') return wholeSecond(Date.parse(stored.value.epoch))
  await writeVersionedJson(path, FORMAT.version, { epoch: new Date(wholeSecond(now)) })
  return wholeSecond(now)
}
