import type { App } from '../app'
import type { Log } from '../log'
import { appFeature } from './app'
import { dataFeature } from './data'
import { diagnosticsFeature } from './diagnostics'
import { exportFeature } from './exports'
import type { Handlers, Lifecycle, TopicReaders } from './feature'
import { guideFeature } from './guide'
import { inspectorFeature } from './inspector'
import { playerFeature } from './player'
import { recordingFeature } from './recordings'
import { reminderFeature } from './reminders'
import { scheduleFeature } from './schedule'
import { serviceExtraFeature } from './service-extras'
import { textFeature } from './text'
import { tunerFeature } from './tuners'
import { xmltvFeature } from './xmltv'

type Intersection<Union> = (Union extends unknown ? (member: Union) => void : never) extends (all: infer All) => void
  ? All
  : never

/** The result has every part's members, so the compiler notices a request or topic that no feature implements. */
function merge<Part extends object>(parts: Part[]): Intersection<Part> {
  return Object.assign({}, ...parts) as Intersection<Part>
}

export function combineFeatures(app: App, log: Log): Lifecycle & { handlers: Handlers; topics: TopicReaders } {
  const features = [
    appFeature(app),
    dataFeature(app),
    diagnosticsFeature(app, log),
    exportFeature(app),
    guideFeature(app),
    inspectorFeature(app),
    playerFeature(app),
    recordingFeature(app),
    reminderFeature(app),
    scheduleFeature(app),
    serviceExtraFeature(app),
    textFeature(app),
    tunerFeature(app),
    xmltvFeature(app),
  ]
  return {
    handlers: merge(features.map(({ handlers }) => handlers)),
    topics: merge(features.map(({ topics }) => topics)),
    tick: () => features.forEach((feature) => feature.tick?.()),
    close: async () => void (await Promise.all(features.map(async (feature) => feature.close?.()))),
  }
}
