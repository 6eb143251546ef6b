import type { Channel } from '@shared/channel'
import { explain, UserError, type Message } from '@shared/messages'
import type { Recording } from '@shared/recording'
import { FileTape, type FileLog } from '../../media/player/file-tape'
import type { Library } from '../../recording/library'
import type { App } from '../app'
import type { OpenCapture } from '../open-capture'
import { listedAge } from './listed-age'
import type { Showing } from './showing'

function logOf({ size, duration, health, status }: Recording): FileLog {
  return { size, duration, gaps: health.gaps, growing: status === 'recording' }
}

export async function showRecording(library: Library, id: string): Promise<Showing> {
  let recording = library.get(id)
  const { path } = recording
  const tape = await FileTape.open(path, recording.service.serviceId || null, logOf(recording))
  if (!tape) throw new UserError(recording.status === 'recording' ? 'player.notYet' : 'player.emptyFile', { path })
  let failure: Message | null = null
  return {
    tape,
    path,
    isLive: false,
    valid: true,
    // The margins hold other programmes, which may be for older viewers than this one.
    minimumAge: (signalled) => Math.max(recording.event?.minimumAge ?? 0, signalled ?? 0) || null,
    problem: () => failure,
    tick() {
      const latest = library.list().find((candidate) => candidate.id === id)
      if (!tape.growing || latest === recording) return
      recording = latest ?? { ...recording, status: 'partial' }
      tape.follow(logOf(recording)).catch((error: unknown) => (failure = explain(error)))
    },
    close: () => tape.close(),
  }
}

export async function showCapture(app: App, capture: OpenCapture, channel: Channel): Promise<Showing> {
  const tape = capture.carries(channel) ? await FileTape.open(capture.path, channel.service.serviceId) : null
  if (!tape) throw new UserError('player.notInCapture', { channel: channel.name })
  const listed = listedAge(capture.listings, channel.id, capture.workspace.frozenAt ?? 0)
  return {
    tape,
    path: null,
    isLive: false,
    get valid() {
      return app.capture === capture
    },
    minimumAge: (signalled) => (signalled === undefined ? listed : signalled),
    problem: () => null,
    tick() {},
    close: () => tape.close(),
  }
}
