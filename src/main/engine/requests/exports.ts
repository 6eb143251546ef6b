import type { exportRequests, ExportTopics } from '@shared/contract/exports'
import type { App } from '../app'
import type { Feature } from './feature'

export function exportFeature(app: App): Feature<typeof exportRequests, ExportTopics> {
  const { exports, library } = app
  return {
    handlers: {
      'exports.start': ({ recordingId }) => exports.start(library.get(recordingId)),
      'exports.cancel': ({ id }) => exports.cancel(id),
      'exports.showInFolder': ({ id }) => {
        const job = exports.list().find((candidate) => candidate.id === id)
        if (job) app.desktop.showInFolder(job.path)
      },
    },
    topics: { exports: () => exports.list() },
  }
}
