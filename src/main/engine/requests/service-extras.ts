import type { ServiceExtraTopics } from '@shared/contract/service-extras'
import type { App } from '../app'
import type { Feature } from './feature'

/** Logos, copy flags and emergency warnings. The tuners' warnings are raised even while a capture is open. */
export function serviceExtraFeature(app: App): Feature<object, ServiceExtraTopics> {
  return {
    handlers: {},
    topics: { serviceExtras: () => app.shown.extras.byService() },
    tick() {
      app.notices.warnOnly('emergency.station.', app.station.emergencies.list())
      app.notices.warnOnly('emergency.capture.', app.capture?.emergencyWarnings() ?? [])
    },
  }
}
