import { join } from 'node:path'
import type { recordingRequests, RecordingTopics } from '@shared/contract/recordings'
import type { Recording } from '@shared/recording'
import { findFfmpeg } from '../../media/find-ffmpeg'
import { Thumbnails } from '../../media/thumbnails'
import type { Library } from '../../recording/library'
import { sidecarPath } from '../../recording/sidecar'
import type { App } from '../app'
import type { Feature } from './feature'

/** Milliseconds for each recording in the library. */
const GROWTH_LAG = 10

/** The list is sent whole, so the longer it is, the less often it is sent only because a running recording has grown. */
export function pacedList(library: Library, now: () => number): () => Recording[] {
  let sent = { list: library.list(), revision: library.revision, time: now() }
  return () => {
    const { revision } = library
    if (revision !== sent.revision || Math.abs(now() - sent.time) >= sent.list.length * GROWTH_LAG) {
      sent = { list: library.list(), revision, time: now() }
    }
    return sent.list
  }
}

export function recordingFeature(app: App): Feature<typeof recordingRequests, RecordingTopics> {
  const { library } = app
  // Looking for ffmpeg takes as long as making a thumbnail.
  let found: { setting: string | null; program: string | null } | undefined
  const thumbnails = new Thumbnails(join(app.options.dataFolder, 'thumbnails'), async () => {
    const setting = app.settings.value.ffmpegPath
    if (!found?.program || found.setting !== setting) found = { setting, program: await findFfmpeg(setting) }
    return found.program
  })
  const base64 = (picture: Buffer | null): string | null => picture?.toString('base64') ?? null

  return {
    handlers: {
      'recordings.delete': ({ ids }) => library.delete(...ids),
      'recordings.restore': ({ ids }) => library.restore(...ids),
      'recordings.setViewing': ({ id, viewing }) => library.setViewing(id, viewing),
      'recordings.markWatched': ({ ids, watched }) =>
        library.setViewings(ids, watched ? { position: 0, watched } : null),
      'recordings.setMarks': ({ id, programme }) => library.setMarks(id, programme),
      'recordings.thumbnail': ({ id }) => thumbnails.poster(library.get(id)).then(base64),
      'recordings.frame': ({ id, position, exact }) => thumbnails.frame(library.get(id), position, exact).then(base64),
      'recordings.showInFolder': ({ id }) => {
        const { path, size } = library.get(id)
        app.desktop.showInFolder(size > 0 ? path : sidecarPath(path))
      },
    },
    topics: { recordings: pacedList(library, Date.now), runningRecordings: () => library.running() },
    close: () => thumbnails.close(),
  }
}
