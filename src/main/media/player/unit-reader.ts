import type { Unsubscribe } from '@shared/emitter'
import { describeEvent } from '../../guide/describe-event'
import { DUPLICATE, type PacketHandler } from '../../mpeg/demultiplexer'
import {
  hasTransportError,
  isScrambled,
  NULL_PID,
  PACKET_SIZE,
  payloadOffset,
  readPcr,
  startsPayloadUnit,
  TICKS_PER_SECOND,
  ticksBetween,
} from '../../mpeg/packet'
import { Multiplex } from '../../si/multiplex'
import type { Pmt } from '../../si/tables/psi'
import { FileClock } from '../file-clock'
import { readStamp, stampOffsets } from '../pes-stamps'
import { decodingStamp } from '../service-reader'
import { describeProgram, type Program } from './program'
import type { Tape, TapeMark } from './tape'

/** Several times the largest picture of a UHD broadcast. */
const LARGEST_UNIT = 16 * 1024 * 1024

/** One PES packet, with its times as positions. */
export interface Unit {
  pid: number
  program: Program
  pes: Buffer
  time: number
  decodeTime: number
  /** The clock when it began to arrive, and which of the clock's unbroken stretches that was in. */
  arrival: number
  clockRun: number
}

interface Gathering {
  unit: Omit<Unit, 'pes'>
  parts: Uint8Array[]
  size: number
  /** Infinite for a picture, which ends where the next begins. */
  statedSize: number
}

/** Takes a tape's bytes from a mark on, and gives the PES packets of the service's streams. */
export class UnitReader {
  readonly clock: FileClock
  program: Program | null = null
  /** When picture or sound was last seen scrambled. */
  scrambledAt = -Infinity
  private readonly multiplex = new Multiplex()
  private readonly gathering = new Map<number, Gathering>()
  private watches: Unsubscribe[] = []
  private complete: Unit[] = []

  constructor(
    private readonly tape: Tape,
    mark: TapeMark,
  ) {
    this.clock = new FileClock(tape.gaps)
    this.clock.time = mark.position
    if (mark.ticks !== null) this.clock.tick(mark.ticks)
    if (tape.firstPmt) this.follow(tape.firstPmt)
    this.multiplex.watchPmt(tape.serviceId, (pmt) => this.follow(pmt))
  }

  /** The rating of the programme that is on; undefined until present/following has come. */
  minimumAge(): number | null | undefined {
    const present = this.multiplex.presentOrFollowing(this.tape.serviceId, 0)?.events[0]
    return present && describeEvent(present, this.multiplex.context).minimumAge
  }

  /** The chunk must not change afterwards. */
  push(chunk: Uint8Array): Unit[] {
    this.multiplex.framer.push(chunk)
    return this.complete.splice(0)
  }

  end(): Unit[] {
    this.multiplex.framer.end()
    for (const pid of this.gathering.keys()) this.finish(pid)
    return this.complete.splice(0)
  }

  private follow(pmt: Pmt): void {
    const program = (this.program = describeProgram(pmt))
    const playable = [...(program.video ? [program.video] : []), ...program.sounds].map(({ pid }) => pid)
    const texts = [...program.subtitles, ...(program.teletext ? [program.teletext] : [])].map(({ pid }) => pid)
    const stampedPid = this.tape.stampedPid ?? (pmt.pcrPid === NULL_PID ? playable[0] : undefined)
    const watch = (pid: number, handler: PacketHandler): Unsubscribe =>
      this.multiplex.demultiplexer.watchPackets(pid, handler)

    for (const stop of this.watches) stop()
    this.watches = [
      watch(stampedPid ?? pmt.pcrPid, (bytes, at) => {
        const ticks = stampedPid === undefined ? readPcr(bytes, at) : decodingStamp(bytes, at)
        if (ticks !== null && !hasTransportError(bytes, at)) this.clock.tick(ticks)
      }),
      ...[...new Set([...playable, ...texts])].map((pid) => {
        const isText = !playable.includes(pid)
        return watch(pid, (bytes, at, missing) => missing === DUPLICATE || this.take(pid, isText, bytes, at))
      }),
    ]
  }

  private take(pid: number, isText: boolean, bytes: Uint8Array, at: number): void {
    if (hasTransportError(bytes, at)) return
    if (isScrambled(bytes, at)) {
      if (!isText) this.scrambledAt = this.clock.time
      return this.finish(pid)
    }
    if (startsPayloadUnit(bytes, at)) this.begin(pid, isText, bytes, at)
    const gathering = this.gathering.get(pid)
    if (!gathering) return
    const payload = bytes.subarray(payloadOffset(bytes, at), at + PACKET_SIZE)
    gathering.parts.push(payload)
    gathering.size += payload.length
    if (gathering.size >= Math.min(gathering.statedSize, LARGEST_UNIT)) this.finish(pid)
  }

  private begin(pid: number, isText: boolean, bytes: Uint8Array, at: number): void {
    const { clock } = this
    this.finish(pid)
    const start = payloadOffset(bytes, at)
    if (bytes[start] !== 0 || bytes[start + 1] !== 0 || bytes[start + 2] !== 1) return
    const [pts, dts = pts] = stampOffsets(bytes, at).map((offset) => readStamp(bytes, offset))
    // Teletext is often stamped by some other clock, and is meant to be shown as it arrives.
    const time = pts === undefined ? clock.time : (clock.timeOf(pts) ?? (isText ? clock.time : null))
    if (time === null) return
    const decodeTime = time - ticksBetween(dts ?? 0, pts ?? 0) / TICKS_PER_SECOND
    const length = (bytes[start + 4]! << 8) | bytes[start + 5]!
    this.gathering.set(pid, {
      unit: { pid, program: this.program!, time, decodeTime, arrival: clock.time, clockRun: clock.run },
      parts: [],
      size: 0,
      statedSize: length > 0 && pid !== this.program!.video?.pid ? 6 + length : Infinity,
    })
  }

  private finish(pid: number): void {
    const gathering = this.gathering.get(pid)
    if (!gathering) return
    this.gathering.delete(pid)
    const { unit, parts, size, statedSize } = gathering
    this.complete.push({ ...unit, pes: Buffer.concat(parts, Math.min(size, statedSize)) })
  }
}
