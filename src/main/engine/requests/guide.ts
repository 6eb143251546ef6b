import type { guideRequests, GuideTopics } from '@shared/contract/guide'
import type { App } from '../app'
import type { Feature } from './feature'

export function guideFeature(app: App): Feature<typeof guideRequests, GuideTopics> {
  return {
    handlers: {
      'guide.changes': async ({ since }) => ({
        workspaceId: app.workspace.id,
        ...(await app.shown.guideDays.changes(since)),
      }),
      'guide.days': ({ workspaceId, keys }) => (workspaceId === app.workspace.id ? app.shown.guideDays.days(keys) : []),
    },
    topics: {
      guide: () => ({ workspaceId: app.workspace.id, edition: app.shown.guideDays.edition }),
    },
  }
}
