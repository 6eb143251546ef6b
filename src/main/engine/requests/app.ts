import type { appRequests, AppTopics } from '@shared/contract/app'
import { UserError } from '@shared/messages'
import { appSettingsSchema, recordingSettingsSchema, type Settings } from '@shared/settings'
import { findFfmpeg } from '../../media/find-ffmpeg'
import type { App } from '../app'
import type { Feature } from './feature'

async function updateSettings(app: App, change: Partial<Settings>): Promise<void> {
  const given = Object.fromEntries(Object.entries(change).filter(([, value]) => value !== undefined))
  const forApp = appSettingsSchema.partial().parse(given)
  const forRecording = recordingSettingsSchema.partial().parse(given)
  const path = forApp.ffmpegPath
  if (path && (await findFfmpeg(path)) !== path) throw new UserError('engine.badFfmpeg', { path })
  if (Object.keys(forRecording).length > 0) {
    await app.preferences.update(forRecording)
    await app.library.scan()
    app.station.schedule.refresh()
  }
  if (Object.keys(forApp).length > 0) await app.settings.set({ ...app.settings.value, ...forApp })
}

export function appFeature(app: App): Feature<typeof appRequests, AppTopics> {
  return {
    handlers: {
      'settings.update': (change) => updateSettings(app, change),
      'notices.dismiss': ({ id }) => app.notices.dismiss(id),
      'capture.open': ({ path }) => app.openCapture(path),
      'capture.close': () => app.closeCapture(),
      'host.choosePath': ({ what }) => app.desktop.choosePath(what),
    },
    topics: {
      workspace: () => app.workspace,
      host: () => ({ desktop: app.options.desktop !== null, version: app.options.version }),
      settings: () => ({ ...app.settings.value, ...app.preferences.value }),
      notices: () => app.notices.list,
    },
  }
}
