import { UserError } from '@shared/messages'
import type { PidList } from '../source'
import { Refusal } from './failures'
import type { Transport } from './feed'
import type { KnownQuirks, Quirks } from './quirks'

/** The PID limits that devices have, highest first. */
const USUAL_LIMITS = [128, 64, 32, 16, 8]
/** Up to here a limit that the server names as the cause is found exactly, a PID at a time. */
const EXACT_LIMITS_UP_TO = 32
/** Statuses with which servers turn down a PID list without saying so; minisatip's is 404. */
const VAGUE_STATUSES = [400, 403, 404, 453, 500, 503]
/** A Fritz!Box wants this PID in SETUP. */
const FRITZ_PID = 21

export interface Silence {
  asked: PidList
  /** Whether anything at all has come over this transport. */
  heard: boolean
  /** What the server last reported. */
  locked: boolean | null
  /** The longest PID list with which data has kept coming; null if this tuner has delivered nothing yet. */
  mostDelivered: number | null
}

/** Chooses how one tuner asks, and what it tries next when that fails. A guess is remembered once data proves it. */
export class Workarounds {
  private guess: Quirks = {}
  private readonly spentTransports = new Set<Transport>()
  /** A transport that this tuner keeps without its being remembered. */
  private fallback?: Transport
  private repeated = false
  private guessedFromSilence = false
  private patient = false

  constructor(
    private readonly known: KnownQuirks,
    /** Those that may be used, the preferred first. */
    readonly transports: readonly [Transport, ...Transport[]],
  ) {}

  private get quirks(): Quirks {
    return { ...this.known.current, ...this.guess }
  }

  get transport(): Transport {
    const chosen = this.guess.transport ?? this.fallback ?? this.known.current.transport
    return chosen && this.transports.includes(chosen) ? chosen : this.transports[0]
  }

  /** `everyPid` stands in for `all` where the server lacks it. */
  pidsFor(wanted: PidList, everyPid: () => readonly number[]): PidList {
    const { pidLimit = Infinity, lacksAllPids } = this.quirks
    if (lacksAllPids) return (wanted === 'all' ? everyPid() : wanted).slice(0, pidLimit)
    // The whole multiplex is better than a missing PID, or than the gap that each change costs over HTTP.
    return wanted === 'all' || wanted.length > pidLimit || this.transport === 'http' ? 'all' : wanted
  }

  get setupPids(): PidList | undefined {
    return this.quirks.needsPid21 ? [FRITZ_PID] : undefined
  }

  /** Data has come, so the present way of asking works. */
  confirm(): void {
    this.known.learn(this.guess)
    if (this.guess.transport) this.fallback = undefined
    this.patient = false
    this.reset()
  }

  /** Drops what has not been proved. Returns whether silence had led to it, in which case the old way is still good. */
  abandon(): boolean {
    const { guessedFromSilence } = this
    this.patient ||= guessedFromSilence
    this.reset()
    return guessedFromSilence
  }

  /** Returns whether there is another way to ask. */
  afterFailure(error: unknown, asked: PidList): boolean {
    if (!(error instanceof Refusal)) {
      const noUdp = error instanceof UserError && error.detail.key === 'source.noUdpPort'
      return (noUdp || this.transport === 'http') && this.tryNextTransport()
    }
    if (error.status === 461) return this.tryNextTransport()
    if (this.afterPidChangeFailure(error, asked) || this.tryPid21(error)) return true
    return this.transport !== 'udp' && error.status !== 503 && this.tryNextTransport()
  }

  /** Returns whether the PID list may be the cause, and there is another to ask for. */
  afterPidChangeFailure(error: unknown, asked: PidList): boolean {
    if (!(error instanceof Refusal)) return false
    if (error.status === 414 || error.blamed.includes('pids')) return this.tryFewerPids(asked, true)
    if (error.blamed.length > 0 || !VAGUE_STATUSES.includes(error.status)) return false
    if (this.repeated) return this.tryFewerPids(asked, false)
    // A passing fault must not be taken for a quirk.
    this.repeated = true
    return true
  }

  /** Returns whether to set up again. A tuner that is only slow, or has no signal, ends up being left alone. */
  afterSilence({ asked, heard, locked, mostDelivered }: Silence): boolean {
    if (this.patient) return false
    const count = asked === 'all' ? Infinity : asked.length
    const blocked = !heard && mostDelivered === null && this.transport === 'udp'
    const overloaded =
      mostDelivered === null
        ? (locked === true && count > 16) || (locked === null && count > 32 && asked !== 'all')
        : locked !== false && count > mostDelivered
    if ((blocked && this.tryNextTransport()) || (overloaded && this.tryFewerPids(asked, false, mostDelivered ?? 0))) {
      this.guessedFromSilence = true
      return true
    }
    if (!this.guessedFromSilence) return false
    // Another transport does no harm, so it stays; but that it did not help means that there is nothing to remember.
    const { transport, ...others } = this.guess
    this.abandon()
    this.fallback = transport ?? this.fallback
    return Object.keys(others).length > 0
  }

  private reset(): void {
    this.guess = {}
    this.spentTransports.clear()
    this.repeated = false
    this.guessedFromSilence = false
  }

  private tryNextTransport(): boolean {
    this.spentTransports.add(this.transport)
    const transport = this.transports.find((other) => !this.spentTransports.has(other))
    if (transport) this.guess = { transport }
    return transport !== undefined
  }

  private tryPid21({ method, status, blamed }: Refusal): boolean {
    const aboutPids = (status === 400 || status === 403) && blamed.every((name) => name === 'pids')
    const worthTrying = method === 'SETUP' && aboutPids && !this.quirks.needsPid21
    // Fewer PIDs did not help, so those guesses go.
    if (worthTrying) this.guess = { ...(this.guess.transport && { transport: this.guess.transport }), needsPid21: true }
    return worthTrying
  }

  private tryFewerPids(asked: PidList, exactly: boolean, knownToWork = 0): boolean {
    if (asked === 'all') {
      this.guess.lacksAllPids = true
      return true
    }
    const usual = USUAL_LIMITS.find((limit) => limit < asked.length)
    const limit = exactly && asked.length <= EXACT_LIMITS_UP_TO ? asked.length - 1 : usual
    if (limit === undefined || limit < 1) return false
    this.guess.pidLimit = Math.max(limit, knownToWork)
    return true
  }
}
