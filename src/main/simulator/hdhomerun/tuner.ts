import type { Socket } from 'node:dgram'
import type { Writable } from 'node:stream'
import { SECOND, type Instant } from '@shared/time'
import { PACKET_SIZE, PID_COUNT } from '../../mpeg/packet'
import type { Broadcast, Reception } from '../broadcast'
import { PUMP_INTERVAL, pumpInto } from '../pump'
import type { Quirk } from '../quirks'

const DATAGRAM_PAYLOAD = 7 * PACKET_SIZE
const MAX_FILTER_RANGES = 16
/** The vendor does not say how long the lock of a client that has vanished lasts. */
const LOCK_LIFETIME = 30 * SECOND
const EVERY_PID = '0x0000-0x1fff'
/** What the demo is broadcast in. */
const ON_AIR = 't8qam64'
const MODULATION = /^(auto([678][tc]){0,2}|tt?[678](qpsk|qam(16|64|256))|a[678]qam(64|128|256)-\d{4})$/

/** Its message is the device's answer. */
export class DeviceError extends Error {}

export interface TunerOptions {
  broadcast: Broadcast
  quirks: readonly Quirk[]
  /** Streams leave from it. */
  socket: Socket
}

/** RFC 3550 §5.1, with payload type 33. */
function rtpHeader(sequence: number): Buffer {
  return Buffer.concat([Buffer.of(0x80, 33, sequence >> 8, sequence)], 12)
}

/** One tuner of an HDHomeRun: its variables, its lock and its stream. */
export class SimulatedTuner {
  lock: { key: number; owner: string; lapse: NodeJS.Timeout } | null = null
  channel = 'none'
  filter = EVERY_PID
  target = 'none'
  private ranges = [[0, PID_COUNT - 1]]
  /** The datagrams of the last second. */
  private sentAt: Instant[] = []
  private hasSignal = false
  private reception: Reception | null = null
  private stopStream = (): void => undefined

  constructor(private readonly options: TunerOptions) {}

  get status(): string {
    const [lock, snq, seq] = this.reception ? [ON_AIR, 90, 100] : ['none', 0, 0]
    const rates = `bps=${this.sentAt.length * DATAGRAM_PAYLOAD * 8} pps=${this.sentAt.length}`
    return `ch=${this.channel} lock=${lock} ss=${this.hasSignal ? 83 : 0} snq=${snq} seq=${seq} ${rates}`
  }

  /** Every set passes through here, and one with the right key keeps the lock alive. */
  admit(key: number | null): void {
    if (this.lock && key !== this.lock.key) throw new DeviceError(`resource locked by ${this.lock.owner}`)
    if (!this.lock && key) throw new DeviceError('lock no longer held')
    this.lock?.lapse.refresh()
  }

  setLock(key: number | null, owner = ''): void {
    clearTimeout(this.lock?.lapse)
    this.lock = key === null ? null : { key, owner, lapse: setTimeout(() => this.reset(), LOCK_LIFETIME) }
  }

  reset(): void {
    this.setLock(null)
    this.setChannel('none')
  }

  /** It opens the filter and ends the stream. */
  setChannel(value: string): void {
    const [, modulation = 'auto', hertz] = /^(?:([\w-]+):)?(\d{8,9})$/.exec(value) ?? []
    if (value !== 'none' && (!hertz || !MODULATION.test(modulation))) throw new DeviceError('invalid channel')
    const { broadcast, quirks } = this.options
    const onAir = hertz ? broadcast.tune({ system: 'dvbt', frequency: Number(hertz), bandwidth: 8e6 }) : null
    const finds = /^auto($|.*8t)/.test(modulation) && !quirks.includes('explicit-modulation')
    this.channel = hertz ? `${modulation}:${hertz}` : 'none'
    this.hasSignal = onAir !== null
    this.reception = finds || modulation === ON_AIR ? onAir : null
    this.setFilter(EVERY_PID)
    this.stop()
  }

  setFilter(value: string): void {
    const words = value.trim().split(/ +/)
    const ranges = words.map((word) => word.split('-').map(Number))
    const isSound = words.every((word) => /^0x[\da-f]{1,4}(-0x[\da-f]{1,4})?$/i.test(word))
    if (!isSound || ranges.length > MAX_FILTER_RANGES || ranges.flat().some((pid) => pid >= PID_COUNT)) {
      throw new DeviceError('invalid pid filter')
    }
    this.filter = words.join(' ')
    this.ranges = ranges
  }

  /** Packets go only to the address that asked for them. */
  setTarget(value: string, client: string): void {
    if (value === 'none') return this.stop()
    const { socket, quirks } = this.options
    const [, protocol, address, digits] = /^(rtp|udp):\/\/([\d.]+):(\d+)$/.exec(value) ?? []
    const port = Number(digits)
    if (address !== client || !(port > 0 && port <= 0xffff) || (protocol === 'rtp' && quirks.includes('no-rtp'))) {
      throw new DeviceError('invalid target')
    }
    let waiting = Buffer.alloc(0)
    let sequence = 0
    const wanted = (pid: number): boolean =>
      this.ranges.some(([first = 0, last = first]) => pid >= first && pid <= last)
    const timer = setInterval(() => {
      const buffers = this.reception?.read(Date.now(), wanted) ?? []
      // The vendor's library drops any datagram that is not full.
      for (waiting = Buffer.concat([waiting, ...buffers]); waiting.length >= DATAGRAM_PAYLOAD;) {
        const header = protocol === 'rtp' ? [rtpHeader(sequence++)] : []
        if (!quirks.includes('no-udp')) socket.send([...header, waiting.subarray(0, DATAGRAM_PAYLOAD)], port, address)
        waiting = waiting.subarray(DATAGRAM_PAYLOAD)
        this.sentAt.push(Date.now())
      }
      this.sentAt = this.sentAt.filter((time) => Date.now() - time < SECOND)
    }, PUMP_INTERVAL)
    this.stop()
    this.target = value
    this.stopStream = () => clearInterval(timer)
  }

  get isLocked(): boolean {
    return this.reception !== null
  }

  /** For HTTP. The tuner is free again when the output closes, which it does if the tuner is taken. */
  streamTo(output: Writable, target: string): void {
    const stopPump = pumpInto(output, this.reception!)
    const free = (): void => this.reset()
    output.on('close', free)
    this.target = target
    this.stopStream = () => {
      stopPump()
      output.off('close', free).destroy()
    }
  }

  private stop(): void {
    this.stopStream()
    this.stopStream = () => undefined
    this.target = 'none'
    this.sentAt = []
  }
}
