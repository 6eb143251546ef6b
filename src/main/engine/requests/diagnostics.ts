import { release } from 'node:os'
import type { diagnosticsRequests } from '@shared/contract/diagnostics'
import { formatMessage } from '@shared/messages'
import { findFfmpeg } from '../../media/find-ffmpeg'
import type { App } from '../app'
import type { Log } from '../log'
import { redact } from '../redact'
import type { Feature } from './feature'

const RECORDINGS_TOLD = 5

function tally(values: string[]): string {
  const counts = new Map<string, number>()
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1)
  return [...counts].map(([value, count]) => `${count} ${value}`).join(', ') || 'none'
}

/** Each fact is picked by name, so that a secret added to a setting or a source later cannot slip in. */
async function report(
  { options, station, devices, library, settings, preferences, workspace }: App,
  log: Log,
): Promise<string> {
  const { margins, overrunCap } = preferences.value
  const recordings = library.list()
  const lines = [
    `NowNext ${options.version} (${options.desktop ? `Electron ${process.versions.electron}` : 'serve'}, Node ${process.version})`,
    `System: ${process.platform} ${release()} ${process.arch}, zone ${new Intl.DateTimeFormat().resolvedOptions().timeZone}`,
    `ffmpeg: ${(await findFfmpeg(settings.value.ffmpegPath)) ?? 'none'}`,
    `Workspace: ${workspace.kind}, clock correction ${station.clock.correction} ms, ${station.lookout.space.free} bytes free`,
    `Margins: ${margins.before} s and ${margins.after} s, overrun cap ${overrunCap} s`,
    `Sources: ${tally(devices.configs.map(({ kind, tunerCount }) => `${kind} (${tunerCount} tuners)`))}`,
    `Channels: ${station.listings.channels().length} on ${station.lineup.multiplexes().length} multiplexes`,
    `Bookings: ${tally(station.schedule.plan.map(({ placement }) => placement.outcome))}; ${station.schedule.rules.length} rules`,
    `Recordings: ${tally(recordings.map(({ status }) => status))}`,
    ...station.pool
      .status()
      .map(({ number, purposes, tunedTo, signal, problem }) =>
        [
          `Tuner ${number}: ${purposes.join(', ') || 'idle'}`,
          tunedTo,
          signal && JSON.stringify(signal),
          problem && formatMessage(problem),
        ]
          .filter(Boolean)
          .join('; '),
      ),
    ...recordings
      .slice(0, RECORDINGS_TOLD)
      .flatMap(({ title, status, health, timeline }) => [
        `\nRecording “${title}”: ${status}, ${health.lostPackets} of ${health.packets} packets lost`,
        ...timeline.map(({ message }) => `  ${formatMessage(message)}`),
      ]),
    '\nLog:',
    ...log.recent,
  ]
  return redact(lines.join('\n'))
}

export function diagnosticsFeature(app: App, log: Log): Feature<typeof diagnosticsRequests, unknown> {
  return { handlers: { 'diagnostics.report': () => report(app, log) }, topics: {} }
}
