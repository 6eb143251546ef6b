import { join } from 'node:path'
import type { exportRequests, ExportTopics } from '@shared/contract/exports'
import { isUnfinished, type ExportJob } from '@shared/export-job'
import { explain, message, UserError, type Message } from '@shared/messages'
import type { Recording } from '@shared/recording'
import { ExportQueue, type QueueSurroundings } from '../../media/export-queue'
import { findFfmpeg } from '../../media/find-ffmpeg'
import { exists, freeSpace } from '../../storage/folders'
import type { App } from '../app'
import type { Feature } from './feature'

const NO_JOBS: ExportJob[] = []

export function exportFeature(app: App): Feature<typeof exportRequests, ExportTopics> {
  const { library, notices } = app
  const report = (problem: Message): void => notices.tell('error', problem)
  const tellFailure = (failure: { title: string; cause: Message }): void =>
    notices.tell('warning', message('export.failed', failure))
  const surroundings: QueueSurroundings = {
    recording: (id) => library.get(id),
    findFfmpeg: () => findFfmpeg(app.settings.value.ffmpegPath),
    languages: () => app.text.value.languages,
    isRecording: () => library.running().length > 0,
    freeSpace,
    reservedSpace: () => app.station.lookout.space.neededSoon,
  }

  let opened: ExportQueue | undefined
  const queue = ExportQueue.open(join(app.options.dataFolder, 'exports.json'), surroundings, report)
  const opening = queue.then(follow, (error: unknown) => report(explain(error)))

  function follow(exports: ExportQueue): void {
    const protectSources = (): void => {
      library.exporting = new Set(exports.list().flatMap((job) => (isUnfinished(job) ? job.recordingId : [])))
    }
    opened = exports
    protectSources()
    exports.changed.on(protectSources)
    exports.failed.on(tellFailure)
  }

  async function exportByRule(recording: Recording): Promise<void> {
    const order = app.station.schedule.rules.find(({ id }) => id === recording.ruleId)?.autoExport
    if (order && recording.status !== 'failed') await (await queue).start([recording], order)
  }
  library.finished.on((recording) => {
    exportByRule(recording).catch((error: unknown) => tellFailure({ title: recording.title, cause: explain(error) }))
  })

  async function locate(id: string): Promise<string> {
    const job = (await queue).list().find((candidate) => candidate.id === id)
    if (job?.state !== 'done' || !(await exists(job.path))) throw new UserError('export.noFile')
    return job.path
  }

  return {
    handlers: {
      'exports.start': async ({ recordingIds, ...order }) => (await queue).start(library.getMany(recordingIds), order),
      'exports.cancel': async ({ ids }) => (await queue).cancel(ids),
      'exports.locate': ({ id }) => locate(id),
      'exports.showInFolder': async ({ id }) => app.desktop.showInFolder(await locate(id)),
    },
    topics: { exports: () => opened?.list() ?? NO_JOBS },
    close: () => opening.then(() => opened?.close()),
  }
}
