import { runFfmpeg } from './run-ffmpeg'

/** How ffmpeg is to read what `splice` makes. It looks only as far ahead as it takes to find every stream. */
export const SPLICED_INPUT = [
  ...['-analyzeduration', '120M', '-probesize', '200M', '-fflags', '+genpts'],
  ...['-fix_teletext_pts', '0', '-f', 'mpegts', '-i', 'pipe:0'],
]

export interface Picture {
  pid: number
  height: number
  /** Width over height, as shown. */
  aspect: number
  /** Frames a second, in ffmpeg's notation. */
  rate: string
}

/** The streams that ffmpeg could read. */
export interface Contents {
  picture: Picture | null
  soundPids: number[]
  /** The major version of its libavformat, which also builds with no release number state. */
  libraryVersion: number
}

const NTSC_RATES: Record<string, string> = { '23.98': '24000/1001', '29.97': '30000/1001', '59.94': '60000/1001' }

/** From ffmpeg's own listing of its input, since ffmpeg-static comes with no ffprobe. */
function readListing(log: string): Contents {
  const contents: Contents = {
    picture: null,
    soundPids: [],
    libraryVersion: Number(/libavformat +(\d+)/.exec(log)?.[1]),
  }
  for (const [, id, kind, facts = ''] of log.matchAll(/^ *Stream #0:\d+\[(0x\w+)\].*?: (Video|Audio): (.*)/gm)) {
    const pid = Number(id)
    if (kind === 'Video') contents.picture ??= readPicture(pid, facts)
    else if (/ [1-9]\d* Hz/.test(facts)) contents.soundPids.push(pid)
  }
  return contents
}

function readPicture(pid: number, facts: string): Picture | null {
  const size = /, ([1-9]\d*)x(\d+)/.exec(facts)
  if (!size) return null
  const shape = /DAR (\d+):(\d+)/.exec(facts) ?? size
  const rate = (/ ([\d.]+) fps/.exec(facts) ?? / ([\d.]+) tbr/.exec(facts))?.[1] ?? '25'
  return { pid, height: Number(size[2]), aspect: Number(shape[1]) / Number(shape[2]), rate: NTSC_RATES[rate] ?? rate }
}

export async function probe(ffmpeg: string, input: AsyncIterable<Uint8Array>, signal: AbortSignal): Promise<Contents> {
  // With no output named, ffmpeg lists its input and fails.
  const { log } = await runFfmpeg({ ffmpeg, args: SPLICED_INPUT, input, signal })
  return readListing(log)
}
