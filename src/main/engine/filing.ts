import { randomUUID } from 'node:crypto'
import type { Booking } from '@shared/booking'
import type { Channel } from '@shared/channel'
import { message, type Message } from '@shared/messages'
import type { RecordingSettings } from '@shared/settings'
import { SECOND } from '@shared/time'
import { createNumberedFile, nameRecording } from '../recording/file-name'
import type { Library } from '../recording/library'
import type { Recorded, Subject } from '../recording/recorder'
import type { OpenedFile } from '../recording/recording-file'
import type { Limits } from '../recording/trigger/state'
import type { Notices } from './notices'

export function subjectOf(booking: Booking, channel: Pick<Channel, 'number' | 'service'>): Subject {
  const { title, event, ruleId } = booking
  return {
    id: randomUUID(),
    title,
    channel: { id: booking.channelId, name: booking.channelName, number: channel.number },
    service: channel.service,
    event,
    bookingId: booking.id,
    ruleId,
  }
}

export function limitsOf(
  booking: Pick<Booking, 'margins'>,
  settings: Pick<RecordingSettings, 'margins' | 'overrunCap'>,
): Limits {
  const { before, after } = booking.margins ?? settings.margins
  return { before: before * SECOND, after: after * SECOND, overrunCap: settings.overrunCap * SECOND }
}

export function createFileFor(
  {
    title,
    channelName: channel,
    start,
    event,
  }: Pick<Booking, 'channelName' | 'start'> & Pick<Subject, 'title' | 'event'>,
  settings: RecordingSettings,
): Promise<OpenedFile> {
  const name = nameRecording(settings.fileNameTemplate, { title, channel, start, summary: event?.summary ?? '' })
  return createNumberedFile(settings.recordingsFolder, name)
}

function outcomeMessage({ details: { status, title }, fault }: Recorded): Message {
  if (status === 'complete') return message('recording.complete', { title })
  return message(status === 'failed' ? 'recording.failed' : 'recording.partial', { title, cause: fault ?? '' })
}

/** Puts a recording that has ended in the library, and tells the user how it went. */
export async function fileRecording(
  recorded: Recorded,
  library: Library,
  notices: Notices,
  expected = false,
): Promise<void> {
  const { details, path, size, unsaved } = recorded
  library.hold({ ...details, path: path ?? '', size })
  if (path !== null && !unsaved) await library.release(details.id)
  const filed = library.list().find(({ id }) => id === details.id)
  if (filed) library.finished.emit(filed)
  if (unsaved) notices.tell('error', unsaved)
  const level = details.status === 'complete' || expected ? 'event' : details.status === 'failed' ? 'error' : 'warning'
  notices.tell(level, outcomeMessage(recorded))
}
