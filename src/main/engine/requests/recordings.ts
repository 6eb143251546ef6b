import type { recordingRequests, RecordingTopics } from '@shared/contract/recordings'
import { sidecarPath } from '../../recording/sidecar'
import type { App } from '../app'
import type { Feature } from './feature'

export function recordingFeature(app: App): Feature<typeof recordingRequests, RecordingTopics> {
  const { library } = app
  return {
    handlers: {
      'recordings.delete': ({ id }) => library.delete(id),
      'recordings.restore': ({ id }) => library.restore(id),
      'recordings.setViewing': ({ id, viewing }) => library.setViewing(id, viewing),
      'recordings.showInFolder': ({ id }) => {
        const { path, size } = library.get(id)
        app.desktop.showInFolder(size > 0 ? path : sidecarPath(path))
      },
    },
    topics: { recordings: () => library.list() },
  }
}
