import { BitWriter } from '../../mpeg/bit-writer'

const SAMPLE_RATE = 48_000
/** 40 ms, over which a change is spread so that it does not click. */
const SAMPLES_PER_PACKET = 1920
const CHANNELS = 4
const FULL_SCALE = 0x7fff
const HARD_PAN = 0x15
const TEXT_TAG = 'DTGAD'

/** For the programme's sound, and for the description on the left and on the right. */
type Gains = [programme: number, left: number, right: number]

const attenuation = (decibels: number): number => 10 ** (-decibels / 20)

/** IEC 62216 §7.4.3.3 and §7.4.5.5. With no descriptor the programme is not faded, and the voice is central. */
export function readGains(pes: Buffer): Gains {
  const header = pes.subarray(0, 9 + pes[8]!)
  const tag = header.indexOf(TEXT_TAG, 9, 'latin1')
  const [fade, pan] = tag < 0 ? [] : header.subarray(tag + TEXT_TAG.length + 1)
  if (fade === undefined || pan === undefined) return [1, 1, 1]
  const towards = (steps: number): number => (steps >= HARD_PAN ? 0 : attenuation(Math.max(0, steps)))
  const rightwards = pan < 0x80 ? pan : pan - 0x100
  return [fade === 0xff ? 0 : attenuation(0.3 * fade), towards(rightwards), towards(-rightwards)]
}

function reversed(sample: number): number {
  let result = 0
  for (let bit = 0; bit < 16; bit++) result = (result << 1) | ((sample >> bit) & 1)
  return result
}

/** SMPTE 302M: each 16-bit sample lowest bit first, with four bits of framing after it. */
function writePacket(count: number, from: Gains, to: Gains): Buffer {
  const samples = Buffer.alloc((count * CHANNELS * 20) / 8)
  for (let index = 0; index < count; index++) {
    const share = (index + 1) / count
    const [programme, left, right] = to.map((gain, channel) =>
      reversed(Math.round((from[channel]! * (1 - share) + gain * share) * FULL_SCALE)),
    )
    samples.writeUIntBE(programme! * 2 ** 24 + left! * 2 ** 4, index * 10, 5)
    samples.writeUIntBE(right! * 2 ** 24, index * 10 + 5, 5)
  }
  const header = new BitWriter()
    .write(16, samples.length)
    .write(2, CHANNELS / 2 - 1)
    .write(14, 0)
  return Buffer.concat([header.finish(), samples])
}

/**
 * Turns the fade and pan that a description stream signals into a sound track whose samples are gains. ffmpeg reads
 * no such signals, but it can multiply one track by another.
 */
export class GainTrack {
  private written: Gains = [1, 1, 1]
  private latest: { time: number; gains: Gains } | null = null

  /** The track up to this packet's time. A packet's gains hold until the next packet. */
  push(pes: Buffer, time: number): { time: number; payload: Buffer }[] {
    const packets: { time: number; payload: Buffer }[] = []
    const { gains, time: from } = this.latest ?? { gains: this.written, time }
    const total = Math.round((time - from) * SAMPLE_RATE)
    for (let done = 0; done < total; done += SAMPLES_PER_PACKET) {
      const payload = writePacket(Math.min(SAMPLES_PER_PACKET, total - done), this.written, gains)
      packets.push({ time: from + done / SAMPLE_RATE, payload })
      this.written = gains
    }
    this.latest = { time: Math.max(time, from), gains: readGains(pes) }
    return packets
  }
}
