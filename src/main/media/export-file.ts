import { randomUUID } from 'node:crypto'
import { stat } from 'node:fs/promises'
import { join, parse } from 'node:path'
import type { ExportOrder } from '@shared/export-job'
import { UserError, type Message } from '@shared/messages'
import { FileTimeline } from '../recording/file-timeline'
import { readError, writeError } from '../storage/file-error'
import { exists } from '../storage/folders'
import type { Conversion, ExportDetails } from './conversion'
import { convert, RESULT } from './convert'
import { nfoText } from './nfo'
import { PRESETS } from './presets'
import { subtitlesAsSrt } from './srt'
import { WorkFolder } from './work-folder'

export interface Destination extends ExportOrder {
  path: string
  /** Whether files that are there may be replaced. The recording itself never is. */
  replace: boolean
  /** Names the work folder. */
  id?: string
}

/** The file appears whole under its name, or not at all. Returns what it lacks. */
export async function exportFile(conversion: Conversion, destination: Destination): Promise<Message | null> {
  const { path, replace, id = randomUUID() } = destination
  const preset = PRESETS[destination.preset]
  await checkDestination(conversion.source, path)
  const work = new WorkFolder(path, id)
  await work.make()
  try {
    let caveat: Message | null = null
    if (preset.kind === 'subtitles') await work.write(RESULT, await subtitlesAsSrt(conversion))
    else caveat = await convert(conversion, preset, work)
    await work.flush(RESULT)

    const { dir, name } = parse(path)
    const nfoPath = join(dir, `${name}.nfo`)
    // One that is there may belong to another format of the same recording, and the user may have edited it.
    const wantsNfo = destination.nfo && preset.kind !== 'subtitles' && (replace || !(await exists(nfoPath)))
    if (wantsNfo)
      await work.flush(await work.write('nfo', nfoText(conversion.details ?? namedAfter(conversion.source))))
    conversion.signal.throwIfAborted()
    // A media centre looks for the .nfo as soon as it sees the file.
    if (wantsNfo) await work.deliver('nfo', nfoPath, replace)
    await work.deliver(RESULT, path, replace)
    return caveat
  } finally {
    await work.remove()
  }
}

function namedAfter(source: string): ExportDetails {
  const channel = { id: '', name: '', number: null }
  const { health } = new FileTimeline()
  return { title: parse(source).name, channel, event: null, startedAt: null, programme: [], health }
}

async function checkDestination(source: string, path: string): Promise<void> {
  const original = await stat(source, { bigint: true }).catch((error: unknown) => {
    throw readError(source, error)
  })
  const existing = await stat(path, { bigint: true }).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw writeError(path, error)
  })
  if (existing?.dev === original.dev && existing.ino === original.ino) throw new UserError('export.sameFile', { path })
  if (existing?.isDirectory()) throw new UserError('file.cannotWrite', { path, cause: { key: 'file.isFolder' } })
}
