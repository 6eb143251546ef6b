import type { xmltvRequests, XmltvTopics } from '@shared/contract/xmltv'
import type { App } from '../app'
import type { Feature } from './feature'

export function xmltvFeature(app: App): Feature<typeof xmltvRequests, XmltvTopics> {
  return {
    handlers: {
      'xmltv.import': ({ location }) => app.station.xmltv.import(location),
      'xmltv.match': ({ channelId, xmltvId }) => app.station.xmltv.match(channelId, xmltvId),
      'xmltv.remove': () => app.station.xmltv.remove(),
    },
    topics: { xmltv: () => app.station.xmltv.state },
  }
}
