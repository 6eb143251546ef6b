import type { Channel } from '@shared/channel'
import { SECTIONS_PER_PAGE, type inspectorRequests, type InspectorTarget } from '@shared/contract/inspector'
import { UserError } from '@shared/messages'
import { SECOND, type Instant } from '@shared/time'
import { describeTuning } from '../../sources/describe-tuning'
import type { App } from '../app'
import { visitCapture, visitMultiplex, type Visit } from '../inspector/visits'
import type { Feature } from './feature'

/** A page that was closed without a word must not keep its tuner. */
const LEFT_AFTER = 10 * SECOND
const NAMES_SHOWN = 3

function channelsOn({ capture, station: { lineup } }: App, targetId: string): Channel[] {
  if (!capture) return lineup.channels().filter(({ id }) => lineup.multiplexOf(id)?.id === targetId)
  return capture.listings.channels().filter(({ service }) => service.transportStreamId === capture.transportStreamId)
}

function targets(app: App): InspectorTarget[] {
  const found = app.capture
    ? [app.capture.workspace]
    : app.station.lineup
        .multiplexes()
        .map(({ id, routes: [route] }) => ({ id, name: route ? describeTuning(route.tuning) : id }))
  return found.map(({ id, name }) => ({
    id,
    name,
    channelNames: channelsOn(app, id)
      .slice(0, NAMES_SHOWN)
      .map((channel) => channel.name),
  }))
}

function begin({ capture, station, text }: App, targetId: string): Visit {
  if (capture?.workspace.id === targetId) return visitCapture(capture.path, text.decodingFor(null))
  const target = station.lineup.multiplexes().find(({ id }) => id === targetId)
  if (!target) throw new UserError('inspector.noSuchMultiplex')
  return visitMultiplex(station.pool, target)
}

export function inspectorFeature(app: App): Feature<typeof inspectorRequests, object> {
  const visits = new Map<string, { visit: Visit; lastAsked: Instant; shown: App['shown'] }>()
  const leave = (targetId: string): void => {
    visits.get(targetId)?.visit.leave()
    visits.delete(targetId)
  }
  const visitTo = (targetId: string): Visit => {
    if (visits.get(targetId)?.shown !== app.shown) leave(targetId)
    const visit = visits.get(targetId)?.visit ?? begin(app, targetId)
    visits.set(targetId, { visit, lastAsked: Date.now(), shown: app.shown })
    return visit
  }

  return {
    handlers: {
      'inspector.targets': () => targets(app),
      'inspector.report': ({ targetId }) => {
        const visit = visitTo(targetId)
        const names = channelsOn(app, targetId).map(({ service, name }) => [service.serviceId, name] as const)
        const serviceNames = Object.fromEntries(names)
        return { ...visit.status(), ...visit.inspection.figures(), serviceNames, tables: visit.shelf.tables() }
      },
      'inspector.sections': ({ targetId, key, from }) => visitTo(targetId).shelf.sections(key, from, SECTIONS_PER_PAGE),
      'inspector.leave': ({ targetId }) => leave(targetId),
    },
    topics: {},
    tick() {
      for (const [targetId, { lastAsked }] of visits) if (Date.now() - lastAsked > LEFT_AFTER) leave(targetId)
    },
    close: () => Promise.resolve([...visits.keys()].forEach(leave)),
  }
}
