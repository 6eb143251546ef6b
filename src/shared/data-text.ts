import { hex, isWholeFile } from './data'
import type {
  Application,
  Bursts,
  ByteStream,
  Carousel,
  CarouselModule,
  DataComponent,
  IpLocation,
  IpPlatform,
  IpStream,
  StreamEvent,
} from './data'
import { message, type Message } from './messages'

// The Data page and the command line say these in the same words.

/** TS 102 809 §5.2.2 and §5.2.4 */
const APPLICATION_TYPES: Record<number, string> = {
  0x01: 'DVB-J',
  0x02: 'DVB-HTML',
  0x08: 'MHEG-5',
  0x09: 'Ginga',
  0x10: 'HbbTV',
}
const CONTROLS = { 1: 'data.autostart', 2: 'data.present', 7: 'data.disabled' } as const

function counted(key: Message['key'], count: number): Message[] {
  return count > 0 ? [message(key, { count })] : []
}

export function componentFacts(component: DataComponent): Message[] {
  const { services, componentTag, dataBroadcastId, label, notes, packets, scrambled, damagedSections } = component
  return [
    ...(label ? [message('data.quoted', { text: label })] : []),
    ...(services.length === 0 ? [message('data.byContent')] : []),
    ...(componentTag === null ? [] : [message('data.componentTag', { tag: hex(componentTag, 2) })]),
    ...(dataBroadcastId === null ? [] : [message('data.broadcastId', { id: hex(dataBroadcastId, 4) })]),
    message('data.packets', { count: packets }),
    ...counted('data.lostPackets', component.lostPackets),
    ...(scrambled ? [message('data.scrambled')] : []),
    ...counted('data.damagedSections', damagedSections),
    ...notes,
  ]
}

export function carouselFacts({ modules, entries }: Carousel): Message[] {
  const files = entries.filter(({ kind }) => kind === 'file')
  return [
    message('data.modules', { whole: modules.filter(({ complete }) => complete).length, all: modules.length }),
    message('data.files', { whole: files.filter(isWholeFile).length, all: files.length }),
  ]
}

function burstFacts(bursts: Bursts): Message[] {
  return [
    message('data.bursts', { count: bursts.count, size: bursts.largestBytes }),
    ...counted('data.deltaT', bursts.longestDeltaT ?? 0),
    ...counted('data.repairedFrames', bursts.repairedFrames),
    ...counted('data.recoveredDatagrams', bursts.recoveredDatagrams),
    ...counted('data.framesBeyondRepair', bursts.framesBeyondRepair),
  ]
}

export function ipStreamFacts({ datagrams, brokenDatagrams, scrambledSections, bursts }: IpStream): Message[] {
  return [
    message('data.datagrams', { count: datagrams }),
    ...counted('data.brokenDatagrams', brokenDatagrams),
    ...counted('data.scrambledSections', scrambledSections),
    ...(bursts ? burstFacts(bursts) : []),
  ]
}

export function byteStreamFacts({ bytes, gaps, firstTimestamp, lastTimestamp, outputRate }: ByteStream): Message[] {
  const timed = firstTimestamp !== null && lastTimestamp !== null
  return [
    message('data.bytes', { count: bytes }),
    ...counted('data.gaps', gaps),
    ...(timed ? [message('data.timestamps', { from: firstTimestamp.toFixed(3), to: lastTimestamp.toFixed(3) })] : []),
    ...counted('data.outputRate', outputRate ?? 0),
  ]
}

export function applicationFacts({ type, controlCode, organisationId, applicationId, pid }: Application): Message[] {
  const ids = `${organisationId.toString(16)}.${applicationId.toString(16)}`
  return [
    message('data.application', { type: APPLICATION_TYPES[type] ?? hex(type, 4), ids, pid: hex(pid, 4) }),
    message(CONTROLS[controlCode as keyof typeof CONTROLS] ?? 'data.controlCode', { code: controlCode }),
  ]
}

export function locationText({ serviceId, serviceName, componentTag, transportStreamId, pid }: IpLocation): Message {
  const params = { service: serviceName ? `${serviceId} (${serviceName})` : serviceId, tag: hex(componentTag, 2) }
  return pid === null
    ? message('data.locationElsewhere', { ...params, transportStreamId })
    : message('data.locationHere', { ...params, pid: hex(pid, 4) })
}

export function moduleText({ moduleId, version, received, size }: CarouselModule): Message {
  const params = { id: hex(moduleId, 4), version, received }
  return size === null ? message('data.undescribedModule', params) : message('data.module', { ...params, size })
}

export function streamEventText({ eventId, pid, npt }: StreamEvent): Message {
  return message('data.streamEvent', { eventId, pid: hex(pid, 4), npt })
}

export function platformFacts({ platformId, provider, linkedFrom }: IpPlatform): Message[] {
  return [
    message('data.platform', { id: hex(platformId, 6) }),
    ...(provider ? [message('data.quoted', { text: provider })] : []),
    ...linkedFrom.map((link) => message('data.linkedFrom', { ...link })),
  ]
}
