import { drawCard, MOON_SIZE, RINGS, type Card } from './card'
import { FRAMES_PER_SECOND, HEIGHT, SOUND_FRAME, WIDTH, type Clip, type VideoCodec } from './format'

/** How ffmpeg makes one clip. The arguments keep to what a build from 2018 knows. */
export interface Recipe {
  /** Differs for any two clips. */
  name: string
  ffmpegArguments: string[]
  input(): Uint8Array
  frameCount: number
  split(output: Buffer): Clip
}

const PICTURE_SECONDS = 4
const SOUND_FRAMES = 200

/** Each is eight notes, in semitones above a root in hertz. */
const TUNES = [
  { root: 262, notes: [0, 4, 7, 12, 9, 7, 4, 7] },
  { root: 220, notes: [0, 3, 7, 10, 12, 10, 7, 3] },
  { root: 294, notes: [7, 4, 0, 4, 2, 9, 7, 2] },
  { root: 196, notes: [0, 7, 12, 7, 5, 9, 12, 9] },
]
export const TUNE_COUNT = TUNES.length

const ENCODERS: Record<VideoCodec, string> = {
  h264: 'libx264 -preset veryfast -profile:v baseline -level 3.0 -crf 22 -sc_threshold 0 -x264opts aud=1:stitchable=1 -f h264',
  mpeg2: 'mpeg2video -q:v 4 -flags +cgop -sc_threshold 1000000000 -f mpeg2video',
}

function positionsOf(output: Buffer, startCode: number): number[] {
  const marker = Uint8Array.of(0, 0, 1, startCode)
  const positions: number[] = []
  for (let at = output.indexOf(marker); at >= 0; at = output.indexOf(marker, at + 1)) positions.push(at)
  return positions
}

function frameStarts(output: Buffer, codec: VideoCodec): number[] {
  // H.264 §B.1.2: an access unit's delimiter has one more zero before its start code.
  if (codec === 'h264') return positionsOf(output, 0x09).map((at) => at - 1)
  // ISO/IEC 13818-2 §6.2.2: a key frame takes in the sequence header before it.
  const sequenceHeaders = positionsOf(output, 0xb3)
  return positionsOf(output, 0x00).map((at, frame) => sequenceHeaders[frame / FRAMES_PER_SECOND] ?? at)
}

export function pictureRecipe(card: Card, codec: VideoCodec): Recipe {
  const frameCount = PICTURE_SECONDS * FRAMES_PER_SECOND
  const orbit = (centre: number, wave: string): string =>
    `${centre - MOON_SIZE / 2}+${RINGS.orbit}*${wave}(2*PI*t/${PICTURE_SECONDS})`
  const graph = [
    'split[a][b]',
    `[a]crop=${WIDTH}:${HEIGHT}:0:0,format=yuv420p,loop=${frameCount}:1:0,setpts=N/${FRAMES_PER_SECOND}/TB[card]`,
    `[b]crop=${MOON_SIZE}:${MOON_SIZE}:0:${HEIGHT},format=yuva420p[moon]`,
    `[card][moon]overlay=${orbit(RINGS.x, 'cos')}:${orbit(RINGS.y, 'sin')},setsar=1`,
  ]
  const input = `-f rawvideo -pix_fmt rgba -s ${WIDTH}x${HEIGHT + MOON_SIZE} -r ${FRAMES_PER_SECOND} -i pipe:0`
  const output = `-frames:v ${frameCount} -threads 1 -g ${FRAMES_PER_SECOND} -bf 0 -c:v ${ENCODERS[codec]}`
  return {
    name: `${codec} ${JSON.stringify(card)}`,
    ffmpegArguments: `${input} -filter_complex ${graph.join(';')} ${output}`.split(' '),
    input: () => drawCard(card),
    frameCount,
    split: (bytes) => frameStarts(bytes, codec).map((at, frame, starts) => bytes.subarray(at, starts[frame + 1])),
  }
}

/** Soft chimes. Each note dies away before the next, so the loop has no click. */
export function soundRecipe(tune: number): Recipe {
  const { root, notes } = TUNES[tune]!
  const beat = (SOUND_FRAMES * SOUND_FRAME.milliseconds) / 1000 / notes.length
  const semitones = notes.map((note, index) => `${note}*eq(floor(t/${beat}),${index})`).join('+')
  const age = `mod(t,${beat})`
  const wave = `0.12*sin(2*PI*${root}*pow(2,(${semitones})/12)*${age})*exp(-8*${age})*min(1,200*${age})`
  const output = `-ac 2 -frames:a ${SOUND_FRAMES} -c:a mp2 -b:a 96k -f mp2`
  return {
    name: `tune ${tune}`,
    ffmpegArguments: `-f lavfi -i aevalsrc='${wave}':s=48000 ${output}`.split(' '),
    input: () => new Uint8Array(),
    frameCount: SOUND_FRAMES,
    split: (bytes) =>
      Array.from({ length: Math.min(SOUND_FRAMES, Math.floor(bytes.length / SOUND_FRAME.bytes)) }, (_, frame) =>
        bytes.subarray(frame * SOUND_FRAME.bytes, (frame + 1) * SOUND_FRAME.bytes),
      ),
  }
}
