import type { Message } from './messages'

/** What a multiplex carries by EN 301 192, as far as it has been received. */
export interface DataReport {
  components: DataComponent[]
  carousels: Carousel[]
  ipStreams: IpStream[]
  byteStreams: ByteStream[]
  streamEvents: StreamEvent[]
  applications: Application[]
  platforms: IpPlatform[]
  /** Limits that were reached, and pointers to other multiplexes. */
  notes: Message[]
}

export type ByteStreamKind = 'pipe' | 'asynchronous' | 'synchronous' | 'synchronised' | 'higherProtocol'
export type DataKind = ByteStreamKind | 'mpe' | 'carousel' | 'streamEvents' | 'int' | 'ait' | 'other'

/** One PID that carries data, or is announced to. */
export interface DataComponent {
  pid: number
  kind: DataKind
  /** Empty where no PMT lists it, so that it was found by its content. */
  services: { serviceId: number; name: string }[]
  componentTag: number | null
  dataBroadcastId: number | null
  /** The broadcaster's own words. */
  label: string
  /** What its selector bytes and descriptors say. */
  notes: Message[]
  packets: number
  lostPackets: number
  scrambled: boolean
  damagedSections: number
}

export interface Carousel {
  /** Also the name of its folder. */
  id: string
  /** `unknown` has blocks, and so far nothing that describes them. */
  kind: 'object' | 'oneLayer' | 'twoLayer' | 'unknown'
  pid: number
  downloadId: number
  complete: boolean
  /** Why it is not complete, where its modules do not show that. */
  notes: Message[]
  modules: CarouselModule[]
  /** A folder comes before what it holds. */
  entries: CarouselEntry[]
}

export interface CarouselModule {
  moduleId: number
  version: number
  /** As broadcast; null while no DownloadInfoIndication describes it. */
  size: number | null
  received: number
  complete: boolean
  problem: Message | null
}

/** `outdated` is whole, but a newer version is on its way. `elsewhere` is in another service's carousel. */
export type EntryState = 'complete' | 'outdated' | 'incomplete' | 'refused' | 'elsewhere'

export interface CarouselEntry {
  /** Unique in its carousel, and the same from one report to the next. */
  id: string
  /** The names as broadcast, from the carousel's top. They are not safe as file names. */
  path: string[]
  kind: 'folder' | 'file' | 'stream' | 'streamEvent'
  state: EntryState
  size: number | null
  mediaType: string | null
  notes: Message[]
}

export function isWholeFile({ kind, state }: CarouselEntry): boolean {
  return kind === 'file' && (state === 'complete' || state === 'outdated')
}

/** The multiprotocol encapsulation on one PID. */
export interface IpStream {
  pid: number
  datagrams: number
  bytes: number
  scrambledSections: number
  /** Those with a section missing, as far as that can be told. */
  brokenDatagrams: number
  /** Null where the stream has no real-time parameters. */
  bursts: Bursts | null
  flows: Flow[]
}

/** EN 301 192 §9 */
export interface Bursts {
  count: number
  largestBytes: number
  /** The longest announced wait for the next burst, in milliseconds; null without time slicing. */
  longestDeltaT: number | null
  repairedFrames: number
  framesBeyondRepair: number
  recoveredDatagrams: number
}

export interface Flow {
  id: string
  /** "UDP", "TCP", "IP 47", or "EtherType 0x0806" for what is not IP. */
  protocol: string
  /** Addresses, with ports where the protocol has them. */
  source: string
  destination: string
  datagrams: number
  bytes: number
}

export interface ByteStream {
  pid: number
  kind: ByteStreamKind
  bytes: number
  /** Breaks in continuity, at each of which bytes are missing. */
  gaps: number
  /** Seconds on the stream's clock. */
  firstTimestamp: number | null
  lastTimestamp: number | null
  /** Bits a second. */
  outputRate: number | null
}

export interface StreamEvent {
  pid: number
  eventId: number
  /** Normal play time in 90 kHz ticks. */
  npt: number
  data: string
}

export interface Application {
  id: string
  pid: number
  /** TS 102 809 §5.2.2; HbbTV is 0x0010. */
  type: number
  organisationId: number
  applicationId: number
  controlCode: number
  name: string
  addresses: string[]
}

/** Where an IP/MAC stream is broadcast. `pid` and `serviceName` are known only on the multiplex being read. */
export interface IpLocation {
  platformId: number
  originalNetworkId: number
  transportStreamId: number
  serviceId: number
  componentTag: number
  pid: number | null
  serviceName: string | null
}

export interface IpPlatform {
  platformId: number
  name: string
  provider: string
  /** The services that the NIT or a BAT names as carrying its INT. */
  linkedFrom: { originalNetworkId: number; transportStreamId: number; serviceId: number }[]
  routes: { targets: string[]; locations: IpLocation[] }[]
}

export function hex(value: number, digits: number): string {
  return `0x${value.toString(16).toUpperCase().padStart(digits, '0')}`
}
