import { open, readdir, stat } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { explain, message, type Message } from '@shared/messages'
import type { Recording } from '@shared/recording'
import { PACKET_SIZE, SYNC_BYTE } from '../mpeg/packet'
import { FileTimeline } from './file-timeline'
import { readSidecar } from './read-sidecar'
import { sidecarPath, type Sidecar } from './sidecar'

/** Deeper than any file name template is likely to go. */
const DEEPEST_FOLDER = 6
/** An exported `.ts` begins with an SDT that names this provider, which keeps it out of the library. */
export const EXPORT_PROVIDER = 'NowNext export'

/** The paths of the recordings under a folder: each `.ts` file, and each that only its sidecar tells of. */
export async function findRecordings(folder: string, depth = 0): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => [])
  const paths = new Set<string>()
  for (const entry of entries.filter(({ name }) => !name.startsWith('.'))) {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) {
      if (depth < DEEPEST_FOLDER) for (const found of await findRecordings(path, depth + 1)) paths.add(found)
    } else if (/\.ts(\.json)?$/i.test(entry.name)) paths.add(path.replace(/\.json$/i, ''))
  }
  return [...paths]
}

export interface FileFacts {
  size: number
  modified: number
  /** Changes whenever either file does. */
  stamp: string
}

export async function fileFacts(path: string): Promise<FileFacts> {
  const [file, sidecar] = await Promise.all([path, sidecarPath(path)].map((one) => stat(one).catch(() => null)))
  const [size, modified] = [file?.size ?? 0, file?.mtimeMs ?? 0]
  return { size, modified, stamp: `${size}/${modified}/${sidecar?.mtimeMs}` }
}

/** Other things are named `.ts` too, exports among them. */
async function isBroadcast(path: string): Promise<boolean> {
  const file = await open(path).catch(() => null)
  try {
    const head = (await file?.read(Buffer.alloc(256), 0, 256, 0))?.buffer
    return head?.[0] === SYNC_BYTE && head[PACKET_SIZE] === SYNC_BYTE && !head.includes(EXPORT_PROVIDER)
  } finally {
    await file?.close()
  }
}

function describeBareFile(path: string, { modified, size }: FileFacts, why: Message): Sidecar {
  return {
    id: path,
    title: basename(path).replace(/\.ts$/i, ''),
    channel: { id: '', name: '', number: null },
    service: { originalNetworkId: 0, transportStreamId: 0, serviceId: 0 },
    event: null,
    bookingId: null,
    ruleId: null,
    startedAt: Math.round(modified),
    duration: 0,
    status: 'partial',
    programme: [],
    timeline: [{ time: Math.round(modified), message: why }],
    health: { ...new FileTimeline().health, packets: Math.floor(size / PACKET_SIZE) },
  }
}

/** The first sidecar of a recording that has none. */
export function sidecarOf(recording: Recording): Sidecar {
  const sidecar: Sidecar & Partial<Recording> = { ...recording }
  delete sidecar.path
  delete sidecar.size
  return sidecar
}

/** Null for a file that is no recording. */
export async function readRecording(path: string, facts: FileFacts): Promise<Recording | null> {
  let why = message('timeline.noSidecar')
  const sidecar = await readSidecar(path).catch((error: unknown) => void (why = explain(error)))
  // A recording whose file the user has removed is gone; one that failed never had a file.
  if (sidecar && facts.size === 0 && sidecar.health.packets > 0 && sidecar.status !== 'failed') return null
  if (!sidecar && !(await isBroadcast(path).catch(() => false))) return null
  const details = { ...(sidecar ?? describeBareFile(path, facts, why)) }
  delete details.progress
  return { ...details, path, size: facts.size, viewing: details.viewing ?? null }
}
