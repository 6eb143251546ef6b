import type { PlannedBooking } from '@shared/booking'
import { isUnfinished, type ExportJob } from '@shared/export-job'
import { message, type Message } from '@shared/messages'
import { HOUR, MINUTE, type Instant } from '@shared/time'

/** The engine begins to watch a channel ten minutes ahead, and the network needs a moment after a sleep. */
const WAKE_LEAD = 12 * MINUTE
/** Longer than the wake lead, so that a computer that was woken stays awake. */
const AWAKE_LEAD = 15 * MINUTE
const DUE_LEAD = HOUR

/** What the bookings mean for the computer at one moment. */
export interface Agenda {
  recording: PlannedBooking[]
  /** Those that will be recorded and have not begun, the earliest first. */
  upcoming: PlannedBooking[]
  keepAwake: boolean
  wakeAt: Instant | null
}

export function readAgenda(bookings: PlannedBooking[], now: Instant): Agenda {
  const opens = (booking: PlannedBooking): Instant => booking.placement.window.from
  const recording = bookings.filter(({ activity }) => activity === 'recording')
  const upcoming = bookings
    .filter(({ activity, placement }) => activity !== 'recording' && placement.tunerId !== null)
    .filter(({ activity, placement }) => activity === 'watching' || placement.window.to > now)
    .sort((a, b) => opens(a) - opens(b))
  const near = (booking: PlannedBooking): boolean =>
    booking.activity === 'watching' || opens(booking) - now <= AWAKE_LEAD
  // Closing the lid still puts the computer to sleep, so an alarm that is too late for the lead is set for the window.
  const alarms = upcoming.flatMap((booking) => [opens(booking) - WAKE_LEAD, opens(booking) - MINUTE])
  const wakeAt = alarms.filter((time) => time > now + MINUTE).sort((a, b) => a - b)[0] ?? null
  return { recording, upcoming, keepAwake: recording.length > 0 || upcoming.some(near), wakeAt }
}

export function describeAgenda({ recording, upcoming: [next] }: Agenda): Message[] {
  const lines = recording.map(({ title, channelName }) => message('desktop.recording', { title, channel: channelName }))
  if (next) {
    const start = { instant: next.placement.programme.from, show: 'date' } as const
    lines.push(message('desktop.next', { title: next.title, channel: next.channelName, start }))
  }
  return lines.length > 0 ? lines : [message('desktop.nothingBooked')]
}

/** What quitting now would cost, or null. */
export function quitWarning({ recording, upcoming: [next] }: Agenda, jobs: ExportJob[], now: Instant): Message | null {
  if (recording[0]) return message('desktop.quitWhileRecording', { title: recording[0].title })
  if (next && next.placement.window.from - now <= DUE_LEAD) {
    const start = { instant: next.placement.programme.from, show: 'minute' } as const
    return message('desktop.quitWhileDue', { title: next.title, start })
  }
  const job = jobs.find(isUnfinished)
  return job ? message('desktop.quitWhileExporting', { title: job.title }) : null
}
