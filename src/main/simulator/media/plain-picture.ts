import { BitWriter } from '../../mpeg/bit-writer'
import type { Colour } from '../guide/programme'
import { FRAMES_PER_SECOND, HEIGHT, WIDTH, type Clip } from './format'

const COLUMNS = WIDTH / 16
const ROWS = HEIGHT / 16
const FRAME_NUMBER_BITS = 5
/** The first byte of a NAL unit: its importance and its type (H.264 §7.3.1). */
const Nal = { slice: 0x41, keySlice: 0x65, sequence: 0x67, picture: 0x68, delimiter: 0x09 }

class GolombWriter extends BitWriter {
  /** H.264 §9.1. A signed zero has the same code as an unsigned one. */
  golomb(...values: number[]): this {
    for (const value of values) this.write(2 * Math.floor(Math.log2(value + 1)) + 1, value + 1)
    return this
  }
}

/** Annex B, with the stop bit and emulation prevention of §7.4.1. */
function nalUnit(header: number, bits: BitWriter): Uint8Array {
  const bytes = [0, 0, 0, 1, header]
  for (const byte of bits.flag(true).finish()) {
    if (byte <= 3 && bytes.at(-1) === 0 && bytes.at(-2) === 0) bytes.push(3)
    bytes.push(byte)
  }
  return Uint8Array.from(bytes)
}

/** §7.3.2.1.1 and §E.1.1: Constrained Baseline at level 3, like the clips that ffmpeg makes. */
function sequenceParameters(): Uint8Array {
  const bits = new GolombWriter().write(8, 66).write(8, 0xc0).write(8, 30)
  bits.golomb(0, FRAME_NUMBER_BITS - 4, 2, 1).flag(false) // id, frame numbers, shown in order, one reference
  bits.golomb(COLUMNS - 1, ROWS - 1).write(4, 0b1101) // whole frames, no cropping, usability information
  bits.flag(true).write(8, 1).write(3, 0) // square pixels
  bits.flag(true).write(32, 1) // timing
  bits.write(32, 2 * FRAMES_PER_SECOND).write(5, 0b10000)
  return nalUnit(Nal.sequence, bits)
}

/** §7.3.2.2: CAVLC, and every default. */
function pictureParameters(): Uint8Array {
  const bits = new GolombWriter().golomb(0, 0).write(2, 0).golomb(0, 0, 0)
  return nalUnit(Nal.picture, bits.write(3, 0).golomb(0, 0, 0).write(3, 0))
}

/** ITU-R BT.601, in the limited range. */
function samples([red, green, blue]: Colour): Uint8Array[] {
  const plane = (size: number, level: number): Uint8Array => new Uint8Array(size).fill(Math.round(level))
  return [
    plane(256, 16 + 0.2568 * red + 0.5041 * green + 0.0979 * blue),
    plane(64, 128 - 0.1482 * red - 0.291 * green + 0.4392 * blue),
    plane(64, 128 + 0.4392 * red - 0.3678 * green - 0.0714 * blue),
  ]
}

/** §7.3.3 and §7.3.5: the first macroblock holds the colour uncoded, and each other takes its neighbours' mean. */
function keySlice(colour: Colour): Uint8Array {
  const [I_SLICE, I_PCM, I_16X16_MEAN] = [7, 25, 3]
  const start = new GolombWriter().golomb(0, I_SLICE, 0).write(FRAME_NUMBER_BITS, 0).golomb(0).write(2, 0)
  const bits = new GolombWriter().bytes(start.golomb(0, I_PCM).finish(), ...samples(colour))
  for (let block = 1; block < COLUMNS * ROWS; block++) {
    bits.golomb(I_16X16_MEAN, 0, 0)
    // Table 9-5: "no coefficients" has a longer code beside an uncoded macroblock.
    if (block === 1 || block === COLUMNS) bits.write(6, 0b000011)
    else bits.flag(true)
  }
  return nalUnit(Nal.keySlice, bits)
}

function unchangedSlice(frame: number): Uint8Array {
  const P_SLICE = 5
  const bits = new GolombWriter().golomb(0, P_SLICE, 0).write(FRAME_NUMBER_BITS, frame).write(3, 0)
  return nalUnit(Nal.slice, bits.golomb(0, COLUMNS * ROWS))
}

/** One second of H.264 in one colour. It needs no ffmpeg, and stands in for a clip that is not made yet. */
export function plainPicture(colour: Colour): Clip {
  const delimiter = nalUnit(Nal.delimiter, new BitWriter().write(3, 7))
  return Array.from({ length: FRAMES_PER_SECOND }, (_, frame) => {
    const units = frame === 0 ? [sequenceParameters(), pictureParameters(), keySlice(colour)] : [unchangedSlice(frame)]
    return Buffer.concat([delimiter, ...units])
  })
}
