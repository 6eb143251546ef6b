import { BitReader, MalformedError } from '../../mpeg/bit-reader'

/** What a picture at which decoding can start says about those that follow. */
export interface PictureFormat {
  /** Differs whenever size, shape or scanning does. */
  signature: string
  height: number
  /** Media Source can take the stream from this picture on, as it is. */
  playable: boolean
}

const START_CODE = Buffer.of(0, 0, 1)
/** Longer than any parameter set is, as far as it is read here. */
const HEADER_BYTES = 512
const Nal = { avcSlice: 1, avcIdr: 5, avcSps: 7, hevcFirstHeader: 32, hevcSps: 33 } as const
const Mpeg2 = { picture: 0x00, sequenceHeader: 0xb3 } as const
/** Baseline, Main and High, which are all 8-bit 4:2:0. */
const PLAYABLE_PROFILES = [66, 77, 100]
const FIRST_HIGH_PROFILE = 100
const EXTENDED_SAR = 255

/** What follows each start code. */
function* headersIn(payload: Buffer): Generator<Buffer> {
  for (let at = payload.indexOf(START_CODE); at >= 0; at = payload.indexOf(START_CODE, at + 3)) {
    yield payload.subarray(at + 3, at + 3 + HEADER_BYTES)
  }
}

/** H.264 §7.4.1: a 3 after two zeros is there only to prevent a start code. */
function unescaped(nal: Buffer): BitReader {
  return new BitReader(nal.filter((byte, at) => byte !== 3 || nal[at - 1] !== 0 || nal[at - 2] !== 0))
}

/** H.264 §9.1 */
function golomb(bits: BitReader): number {
  let zeros = 0
  while (!bits.flag()) if (++zeros > 32) throw new MalformedError('an Exp-Golomb code is too long')
  return 2 ** zeros - 1 + bits.read(zeros)
}

function skipGolombs(bits: BitReader, count: number): void {
  for (let index = 0; index < count; index++) golomb(bits)
}

function skipScalingList(bits: BitReader, size: number): void {
  for (let index = 0, scale = 8; index < size && scale !== 0; index++) {
    const code = golomb(bits)
    scale = (scale + (code % 2 === 1 ? (code + 1) / 2 : -code / 2)) & 0xff
  }
}

/** H.264 §7.3.2.1.1 */
function readAvcSps(bits: BitReader): PictureFormat {
  bits.skip(8)
  const profile = bits.read(8)
  bits.skip(16)
  golomb(bits)
  if (profile >= FIRST_HIGH_PROFILE) {
    const fullChroma = golomb(bits) === 3
    if (fullChroma) bits.skip(1)
    skipGolombs(bits, 2)
    bits.skip(1)
    const lists = bits.flag() ? (fullChroma ? 12 : 8) : 0
    for (let list = 0; list < lists; list++) if (bits.flag()) skipScalingList(bits, list < 6 ? 16 : 64)
  }
  golomb(bits)
  const orderType = golomb(bits)
  if (orderType === 0) golomb(bits)
  if (orderType === 1) {
    bits.skip(1)
    skipGolombs(bits, 2)
    skipGolombs(bits, golomb(bits))
  }
  golomb(bits)
  bits.skip(1)
  const [columns, rows] = [golomb(bits) + 1, golomb(bits) + 1]
  const progressive = bits.flag()
  bits.skip(progressive ? 1 : 2)
  if (bits.flag()) skipGolombs(bits, 4)
  const shape = bits.flag() && bits.flag() ? bits.read(8) : 0
  return {
    signature: [profile, columns, rows, progressive, shape === EXTENDED_SAR ? bits.read(32) : shape].join(),
    height: rows * (progressive ? 16 : 32),
    playable: progressive && PLAYABLE_PROFILES.includes(profile),
  }
}

function readAvc(payload: Buffer): PictureFormat | null {
  let format: PictureFormat | null = null
  for (const nal of headersIn(payload)) {
    const type = nal[0]! & 0x1f
    if (type === Nal.avcSps) format = readAvcSps(unescaped(nal))
    // Media Source starts only at an IDR picture, and many broadcasters send none.
    if (type === Nal.avcSlice) return format && { ...format, playable: false }
    if (type === Nal.avcIdr) break
  }
  return format
}

/** H.265 §7.3.2.2 */
function readHevc(payload: Buffer): PictureFormat | null {
  for (const nal of headersIn(payload)) {
    const type = (nal[0]! >> 1) & 0x3f
    if (type < Nal.hevcFirstHeader) break
    if (type !== Nal.hevcSps) continue
    const bits = unescaped(nal)
    bits.skip(20)
    const subLayers = bits.read(3)
    bits.skip(1 + 96)
    const flags = Array.from({ length: subLayers > 0 ? 8 : 0 }, () => [bits.flag(), bits.flag()])
    for (const [profile, level] of flags.slice(0, subLayers)) bits.skip((profile ? 88 : 0) + (level ? 8 : 0))
    golomb(bits)
    if (golomb(bits) === 3) bits.skip(1)
    const [width, height] = [golomb(bits), golomb(bits)]
    return { signature: `${width}x${height}`, height, playable: false }
  }
  return null
}

/** ISO/IEC 13818-2 §6.2.2.1: size, shape and frame rate fill the header's first four bytes. */
function readMpeg2(payload: Buffer): PictureFormat | null {
  for (const header of headersIn(payload)) {
    if (header[0] === Mpeg2.picture) break
    if (header[0] !== Mpeg2.sequenceHeader || header.length < 5) continue
    return { signature: header.toString('hex', 1, 5), height: header.readUInt16BE(2) & 0x0fff, playable: false }
  }
  return null
}

/** By stream type (ISO/IEC 13818-1 table 2-34). */
const READERS: Record<number, (payload: Buffer) => PictureFormat | null> = {
  0x01: readMpeg2,
  0x02: readMpeg2,
  0x1b: readAvc,
  0x24: readHevc,
}

/** Null unless decoding can start at this picture. In a codec not known here, ffmpeg must find its own start. */
export function readPictureFormat(streamType: number, payload: Buffer): PictureFormat | null {
  const read = READERS[streamType]
  try {
    return read ? read(payload) : { signature: '', height: 1080, playable: false }
  } catch (error) {
    if (error instanceof MalformedError) return null
    throw error
  }
}
