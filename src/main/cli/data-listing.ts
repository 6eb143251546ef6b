import {
  hex,
  type Carousel,
  type CarouselEntry,
  type DataComponent,
  type DataReport,
  type IpPlatform,
} from '@shared/data'
import * as words from '@shared/data-text'
import { formatMessage, message, type Message } from '@shared/messages'

type Part = string | Message

/** Broadcast text must not steer a terminal, or pass for a line of ours. */
export function line(depth: number, ...parts: Part[]): string {
  const text = parts
    .map((part) => (typeof part === 'string' ? part : formatMessage(part)))
    .filter(Boolean)
    .join('; ')
  return '  '.repeat(depth) + text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, '\ufffd')
}

const onPid = (pid: number, key: Message['key']): string => `${formatMessage(message(key))} on PID ${hex(pid, 4)}`

function componentLine(component: DataComponent): string {
  const services = component.services.map(({ serviceId, name }) => name || serviceId).join(', ')
  return line(0, onPid(component.pid, `data.kind.${component.kind}`), services, ...words.componentFacts(component))
}

function entryLine({ path, kind, size, state, notes }: CarouselEntry): string {
  const name = path.join('/') + (kind === 'folder' ? '/' : '')
  const bytes = kind === 'file' && size !== null ? message('data.bytes', { count: size }) : ''
  return line(1, name, bytes, state === 'complete' ? '' : message(`data.state.${state}`), ...notes)
}

function carouselLines(carousel: Carousel): string[] {
  const { id, kind, complete, notes, modules, entries } = carousel
  const state = message(complete ? 'data.state.complete' : 'data.state.incomplete')
  return [
    line(0, id, message(`data.carousel.${kind}`), state, ...words.carouselFacts(carousel), ...notes),
    ...entries.map(entryLine),
    ...modules
      .filter((module) => !module.complete)
      .map((module) => line(1, words.moduleText(module), message('data.state.incomplete'), module.problem ?? '')),
  ]
}

function platformLines(platform: IpPlatform): string[] {
  return [
    line(0, platform.name, ...words.platformFacts(platform)),
    ...platform.routes.map(({ targets, locations }) =>
      line(1, targets.join(', '), ...locations.map(words.locationText)),
    ),
  ]
}

/** The report as lines of text, with an empty one between its parts. */
export function listData(report: DataReport): string {
  const parts = [
    report.components.map(componentLine),
    ...report.carousels.map(carouselLines),
    ...report.ipStreams.map((stream) => [
      line(0, onPid(stream.pid, 'data.kind.mpe'), ...words.ipStreamFacts(stream)),
      ...stream.flows.map(({ id, datagrams, bytes }) =>
        line(1, id, message('data.datagrams', { count: datagrams }), message('data.bytes', { count: bytes })),
      ),
    ]),
    report.byteStreams.map((stream) =>
      line(0, onPid(stream.pid, `data.kind.${stream.kind}`), ...words.byteStreamFacts(stream)),
    ),
    report.streamEvents.map((event) => line(0, words.streamEventText(event), event.data)),
    report.applications.flatMap((one) => [
      line(0, one.name, ...words.applicationFacts(one)),
      ...one.addresses.map((address) => line(1, address)),
    ]),
    ...report.platforms.map(platformLines),
  ]
  return parts
    .filter(({ length }) => length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n')
}
