import { DAY, HOUR, SECOND, type Instant } from '@shared/time'
import { modulo } from '../arithmetic'
import { NETWORK_ID, type Channel } from '../guide/network'
import type { Programme } from '../guide/programme'
import type { VideoCodec } from '../media/format'
import * as si from '../tables'
import { codecVersion, componentsOf } from './components'
import { ANY_COUNTRY } from './network-tables'

const LANGUAGE = 'eng'
/** The schedule moves on by one segment at a time. */
const EDITION_SPAN = 3 * HOUR
const DAYS_AHEAD = 7

/** One version of a table. Its actual and other forms are written when first needed. */
interface Edition {
  key: string
  version: number
  write(service: si.EitService): Uint8Array[]
  actual?: Uint8Array[]
  other?: Uint8Array[]
}

function eventOf(programme: Programme, components: si.Component[]): si.EitEvent & { start: Instant } {
  const { eventId, announced, minimumAge, programmeCrid, seriesCrid } = programme
  const local = new Date(announced.from)
  const label = {
    day: local.getDate(),
    month: local.getMonth() + 1,
    hour: local.getHours(),
    minute: local.getMinutes(),
  }
  const crids = [
    ...(programmeCrid ? [{ type: si.CridType.programme, crid: programmeCrid }] : []),
    ...(seriesCrid ? [{ type: si.CridType.series, crid: seriesCrid }] : []),
  ]
  const descriptors = [
    si.shortEventDescriptor(LANGUAGE, programme.title, programme.summary),
    ...si.extendedEventDescriptors(LANGUAGE, programme.description),
    si.contentDescriptor(programme.genre),
    ...components.map(si.componentDescriptor),
    ...(minimumAge ? [si.parentalRatingDescriptor(ANY_COUNTRY, minimumAge)] : []),
    // A news flash or a placeholder has neither: its label could be that of the programme around it.
    ...(crids.length > 0 ? [si.pdcDescriptor(label), si.contentIdentifierDescriptor(crids)] : []),
  ]
  return { eventId, start: announced.from, duration: (announced.to - announced.from) / SECOND, descriptors }
}

/** A channel's EIT. All tuners share it, so they agree on versions. */
export class EventTables {
  private nowAndNext: Edition | undefined
  private week: Edition | undefined

  constructor(
    readonly channel: Channel,
    private readonly studio: { readonly codec: VideoCodec },
    private readonly epoch: Instant,
  ) {}

  /** Times stay as announced; only the running status tells what is really on the air. */
  presentFollowing(now: Instant, actual: boolean): Uint8Array[] {
    const { present, following, followingStatus } = this.channel.timetable.onAir(now)
    const { codec } = this.studio
    const key = `${present.eventId} ${following.eventId} ${followingStatus} ${codec}`
    if (this.nowAndNext?.key !== key) {
      const components = componentsOf(this.channel, codec)
      const first = { ...eventOf(present, components), runningStatus: si.RunningStatus.running }
      const second = { ...eventOf(following, components), runningStatus: si.RunningStatus[followingStatus] }
      const version = (this.nowAndNext?.version ?? Math.floor(now / SECOND)) + 1
      this.nowAndNext = { key, version, write: (service) => si.writePresentFollowing(service, first, second) }
    }
    return this.sections(this.nowAndNext, actual)
  }

  /** Whether `schedule` has nothing to write first. */
  hasScheduleReady(now: Instant, actual: boolean): boolean {
    return this.scheduleEdition(now)[actual ? 'actual' : 'other'] !== undefined
  }

  schedule(now: Instant, actual: boolean): Uint8Array[] {
    return this.sections(this.scheduleEdition(now), actual)
  }

  /** The version follows from all that the content does, so it holds over a restart. */
  private scheduleEdition(now: Instant): Edition {
    const { codec } = this.studio
    const count = Math.floor(now / EDITION_SPAN)
    const key = `${count} ${codec}`
    if (this.week?.key === key) return this.week
    const start = count * EDITION_SPAN
    const write = (service: si.EitService): Uint8Array[] => {
      const span = { from: start - EDITION_SPAN, to: start + EDITION_SPAN + DAYS_AHEAD * DAY }
      const components = componentsOf(this.channel, codec)
      const events = this.channel.timetable.schedule(span).map((programme) => eventOf(programme, components))
      return si.writeSchedule(service, events, now)
    }
    const zone = Math.round(new Date(this.epoch).getTimezoneOffset() / 60)
    return (this.week = { key, version: count + codecVersion(codec) + this.epoch / SECOND + zone, write })
  }

  private sections(edition: Edition, actual: boolean): Uint8Array[] {
    const { transportStreamId, serviceId } = this.channel
    const version = modulo(edition.version, 32)
    const service = { originalNetworkId: NETWORK_ID, transportStreamId, serviceId, actual, version }
    return (edition[actual ? 'actual' : 'other'] ??= edition.write(service))
  }
}
