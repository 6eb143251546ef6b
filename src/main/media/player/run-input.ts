import { BitWriter } from '../../mpeg/bit-writer'
import { NULL_PID, PACKET_SIZE, SYNC_BYTE, TICKS_PER_SECOND } from '../../mpeg/packet'
import { SectionPacketiser, writeSection } from '../../mpeg/section-writer'
import { Pid, TableId } from '../../si/tables/ids'
import { stampOffsets, writeStamp } from '../pes-stamps'
import { GainTrack } from './description-gains'
import type { SoundCodec } from './program'
import type { RunPlan } from './run-planner'
import type { Unit } from './unit-reader'

export const RunPid = { pmt: 0x20, video: 0x21, sound: 0x22, description: 0x23, gains: 0x24 } as const

const PAYLOAD_SIZE = PACKET_SIZE - 4
const PRIVATE_DATA = 0x06
/** A stream type, and descriptors: EN 300 468's for Dolby and DTS, and the registration of SMPTE 302M. */
type Declaration = [streamType: number, ...descriptors: number[]]
const SOUND_DECLARATIONS: Record<SoundCodec, Declaration> = {
  mpeg: [0x03],
  adts: [0x0f],
  latm: [0x11],
  ac3: [PRIVATE_DATA, 0x6a, 1, 0],
  eac3: [PRIVATE_DATA, 0x7a, 1, 0],
  dts: [PRIVATE_DATA, 0x7b, 0],
}
const GAINS_DECLARATION: Declaration = [PRIVATE_DATA, 0x05, 4, ...Buffer.from('BSSD')]

/**
 * A run as the transport stream that ffmpeg reads: only the chosen streams, with time stamps that count from `origin`.
 * ffmpeg then meets no wrap, jump or change of layout.
 */
export class RunInput {
  private readonly counters = new Map<number, number>()
  private readonly gains = new GainTrack()

  constructor(
    private readonly plan: RunPlan,
    private readonly origin: number,
  ) {}

  /** ISO/IEC 13818-1 §2.4.4.3 and §2.4.4.8 */
  tables(): Uint8Array[] {
    const { video, sound, description } = this.plan
    const pmt = new BitWriter().reserved(3).write(13, NULL_PID).reserved(4).write(12, 0)
    const declare = (pid: number, [streamType, ...descriptors]: Declaration): BitWriter =>
      pmt.write(8, streamType).reserved(3).write(13, pid).reserved(4).sized(12, Uint8Array.from(descriptors))
    if (video) declare(RunPid.video, [video.streamType])
    if (sound) declare(RunPid.sound, SOUND_DECLARATIONS[sound.codec])
    if (description) {
      declare(RunPid.description, SOUND_DECLARATIONS[description.codec])
      declare(RunPid.gains, GAINS_DECLARATION)
    }
    const pat = new BitWriter().write(16, 1).reserved(3).write(13, RunPid.pmt)
    const table = (pid: number, tableId: number, body: BitWriter): Uint8Array =>
      new SectionPacketiser(pid).packets(writeSection({ tableId, extension: 1, version: 0 }, body.finish()))
    return [table(Pid.pat, TableId.pat, pat), table(RunPid.pmt, TableId.pmt, pmt)]
  }

  packets({ pid, pes, time, decodeTime }: Unit): Uint8Array[] {
    const { video, sound, description } = this.plan
    if (pid === video?.pid) {
      // A picture's stated length may have overflowed, and none is needed.
      return [this.packetise(RunPid.video, pes.fill(0, 4, 6), [time, decodeTime])]
    }
    if (pid === sound?.pid) return [this.packetise(RunPid.sound, pes, [time, decodeTime])]
    if (pid !== description?.pid) return []
    const gains = this.gains.push(pes, time).map(({ time: at, payload }) => {
      const header = Buffer.of(0, 0, 1, 0xbd, 0, 0, 0x84, 0x80, 5, 0x20, 0, 0, 0, 0)
      header.writeUInt16BE(header.length - 6 + payload.length, 4)
      return this.packetise(RunPid.gains, Buffer.concat([header, payload]), [at])
    })
    return [...gains, this.packetise(RunPid.description, pes, [time, decodeTime])]
  }

  /** §2.4.3.2. An adaptation field fills up the last packet. */
  private packetise(pid: number, pes: Buffer, times: number[]): Uint8Array {
    const packets = Buffer.alloc(Math.ceil(pes.length / PAYLOAD_SIZE) * PACKET_SIZE, 0xff)
    let counter = this.counters.get(pid) ?? 0
    for (let at = 0, taken = 0; at < packets.length; at += PACKET_SIZE, taken += PAYLOAD_SIZE) {
      const stuffing = Math.max(0, taken + PAYLOAD_SIZE - pes.length)
      packets[at] = SYNC_BYTE
      packets.writeUInt16BE((at === 0 ? 0x4000 : 0) | pid, at + 1)
      packets[at + 3] = (stuffing > 0 ? 0x30 : 0x10) | (counter++ & 0x0f)
      if (stuffing > 0) packets[at + 4] = stuffing - 1
      if (stuffing > 1) packets[at + 5] = 0
      pes.copy(packets, at + 4 + stuffing, taken, taken + PAYLOAD_SIZE)
    }
    this.counters.set(pid, counter & 0x0f)
    for (const [index, offset] of stampOffsets(packets, 0).entries()) {
      writeStamp(packets, offset, Math.round((times[index]! - this.origin) * TICKS_PER_SECOND))
    }
    return packets
  }
}
