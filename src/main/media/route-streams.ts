import { streamKind } from '../si/stream-kind'
import type { ElementaryStream, Pmt } from '../si/tables/psi'
import { describeProgram } from './player/program'

interface Traits {
  pid: number
  /** Only a stream of the same format can take another's place. */
  format: string
  /** Its language and purpose. */
  role: string
}

const LIKENESSES: ((wanted: Traits, offered: Traits) => boolean)[] = [
  (a, b) => a.role === b.role && a.pid === b.pid,
  (a, b) => a.role === b.role,
  (a, b) => a.pid === b.pid,
  () => true,
]

function traitsIn(pmt: Pmt): (stream: ElementaryStream) => Traits {
  const { sounds, subtitles } = describeProgram(pmt)
  return (stream) => {
    const { pid } = stream
    const sound = sounds.find((candidate) => candidate.pid === pid)
    if (sound) return { pid, format: sound.codec, role: `${sound.language}/${sound.purpose}` }
    const text = subtitles.find((candidate) => candidate.pid === pid)
    const role = text ? `${text.language}/${text.hardOfHearing}` : ''
    return { pid, format: `${streamKind(stream)}/${stream.streamType}`, role }
  }
}

/** By PID: which stream of the `current` PMT carries on each track that was chosen from another PMT. */
export function routeStreams<Track extends { stream: ElementaryStream }>(
  tracks: Track[],
  chosenFrom: Pmt,
  current: Pmt,
): Map<number, Track> {
  const traitsOf = traitsIn(chosenFrom)
  const offers = current.streams.map(traitsIn(current))
  const byPid = new Map<number, Track>()
  const waiting = new Set(tracks)
  for (const isLike of LIKENESSES) {
    for (const track of waiting) {
      const wanted = traitsOf(track.stream)
      const offer = offers.find((one) => one.format === wanted.format && !byPid.has(one.pid) && isLike(wanted, one))
      if (!offer) continue
      byPid.set(offer.pid, track)
      waiting.delete(track)
    }
  }
  return byPid
}
