import { createHash } from 'node:crypto'
import { basename } from 'node:path'
import type { PlannedBooking } from '@shared/booking'
import type { Channel } from '@shared/channel'
import type { Workspace } from '@shared/contract/app'
import { explain, message, UserError, type Message } from '@shared/messages'
import { serviceKey } from '@shared/service'
import type { Guide } from '../guide/guide'
import { GuideDays } from '../guide/guide-days'
import type { ServiceExtras } from '../guide/service-extras'
import { byNumberThenName } from '../lineup/service-catalogue'
import type { Library } from '../recording/library'
import type { Recorder } from '../recording/recorder'
import { bookingSpan, type StoredBooking } from '../schedule/stored'
import type { ContextMaker } from '../si/context'
import type { DecodingOptions } from '../si/multiplex'
import { fileCapture } from '../sources/file/capture'
import { ChannelListings } from './channel-listings'
import { createFileFor, fileRecording, limitsOf } from './filing'
import type { Notices } from './notices'
import type { Order } from './offline/order'
import { recordCapture } from './offline/record-capture'
import type { Survey } from './offline/survey'
import { surveyCapture } from './offline/survey-source'
import type { RecordingPreferences } from './preferences'

interface Surroundings {
  preferences: RecordingPreferences
  library: Library
  notices: Notices
}

interface CaptureJob {
  booking: PlannedBooking
  abort: AbortController
  done: Promise<void>
}

/** A capture file as a workspace: its channels and guide at its own date, and recordings made from it. */
export class OpenCapture {
  readonly workspace: Workspace
  readonly listings: ChannelListings
  readonly guideDays: GuideDays
  private readonly jobs = new Map<string, CaptureJob>()

  private constructor(
    readonly path: string,
    private readonly survey: Survey,
    private readonly surroundings: Surroundings,
  ) {
    const id = `capture-${createHash('sha1').update(path).digest('hex').slice(0, 12)}`
    this.workspace = {
      id,
      kind: 'capture',
      name: basename(path),
      frozenAt: survey.time ?? Date.now(),
      clockCorrection: 0,
    }
    this.guideDays = new GuideDays(survey.guide)
    this.listings = new ChannelListings(survey.guide)
    this.listChannels()
  }

  get guide(): Guide {
    return this.survey.guide
  }

  get transportStreamId(): number | null {
    return this.survey.multiplex.transportStreamId()
  }

  async decodeAgain(makeContext: ContextMaker): Promise<void> {
    await this.survey.decodeAgain(makeContext)
    this.listChannels()
  }

  private listChannels(): void {
    const services = this.survey.services().filter(({ kind }) => kind !== 'data')
    services.sort(byNumberThenName)
    // Its ids must not be taken for those of the same channels on the user's tuners.
    this.listings.setChannels(
      services.map((info) => ({
        ...info,
        id: `capture:${serviceKey(info.service)}`,
        guideOnly: !this.carries(info),
        name: info.name || `${info.service.serviceId}`,
      })),
    )
  }

  static async open(path: string, surroundings: Surroundings, decoding?: DecodingOptions): Promise<OpenCapture> {
    const survey = await surveyCapture(fileCapture(path), { decoding })
    const damage = survey.damage(basename(path))
    if (damage) surroundings.notices.tell('event', damage)
    return new OpenCapture(path, survey, surroundings)
  }

  get extras(): ServiceExtras {
    return this.survey.extras
  }

  /** Those that were in force at the capture's end. */
  emergencyWarnings(): [id: string, message: Message][] {
    const { name } = this.workspace
    return this.survey.emergencies
      .list()
      .map(([id, warning]) => [id, message('emergency.inCapture', { name, warning })])
  }

  /** A capture also lists the channels of other multiplexes. */
  carries({ service }: Pick<Channel, 'service'>): boolean {
    const { carried, multiplex } = this.survey
    return (
      multiplex.framer.packets > 0 &&
      service.transportStreamId === this.transportStreamId &&
      carried.has(service.serviceId)
    )
  }

  /** The recordings under way. */
  bookings(): PlannedBooking[] {
    return [...this.jobs.values()].map(({ booking }) => booking)
  }

  /** Resolves once recording has begun. A booking with no event takes `duration` seconds, or the whole file. */
  record(booking: StoredBooking, duration?: number): Promise<PlannedBooking> {
    const { preferences, library, notices } = this.surroundings
    const { channelId, channelName, event } = booking
    const { service } = this.listings.channel(channelId)!
    const { name } = this.workspace
    if (!this.carries({ service })) {
      throw new UserError('capture.otherMultiplex', { name, channel: channelName })
    }
    const settings = preferences.value
    const abort = new AbortController()
    const order: Order = {
      serviceId: service.serviceId,
      event: event ?? undefined,
      duration,
      limits: limitsOf(booking, settings),
      keepData: settings.keepData,
      folder: settings.recordingsFolder,
      abort: abort.signal,
      openFile: (subject, start) => createFileFor({ ...subject, channelName, start }, settings),
    }

    return new Promise((resolve, reject) => {
      const onStart = (recorder: Recorder): void => {
        const programme = bookingSpan(booking)
        const eventId = event?.eventId ?? null
        const placement = {
          outcome: 'whole',
          reason: null,
          tunerId: null,
          channelId,
          eventId,
          programme,
          window: programme,
        } as const
        const planned = { ...booking, placement, activity: 'recording', recordingId: recorder.id } as const
        this.jobs.set(booking.id, { booking: planned, abort, done })
        resolve(planned)
      }
      const done = recordCapture(fileCapture(this.path), order, onStart)
        .then(async (recorded) => {
          for (const followOn of recorded.followOns) await fileRecording(followOn, library, notices)
          if (recorded.path !== null) return fileRecording(recorded, library, notices)
          notices.tell('error', message('recording.failed', { title: booking.title, cause: recorded.fault ?? '' }))
        })
        .catch((error: Error) => (this.jobs.has(booking.id) ? notices.tell('error', explain(error)) : reject(error)))
        .finally(() => this.jobs.delete(booking.id))
    })
  }

  /** Returns whether the booking was one of this capture's. */
  async stop(bookingId: string): Promise<boolean> {
    const job = this.jobs.get(bookingId)
    job?.abort.abort()
    await job?.done
    return job !== undefined
  }

  async close(): Promise<void> {
    await Promise.all([...this.jobs.keys()].map((id) => this.stop(id)))
  }
}
