import { isIP } from 'node:net'
import { domainToASCII } from 'node:url'
import { UserError } from '@shared/messages'
import { formatEndpoint } from '../network'
import type { QuirkMemory, Source, Tuner, TuneRequest } from '../source'
import { Refusal } from './failures'
import { HTTP_PORT, RTSP_PORT, TRANSPORTS, USUAL_TIMING, type Timing, type TransportChoice } from './feed'
import { formatTuningQuery } from './query'
import { KnownQuirks } from './quirks'
import { SatipTuner } from './satip-tuner'
import { Workarounds } from './workarounds'

/** A server that is merely busy refuses a second stream in the same words, so the lesson lapses, ever more slowly. */
const FIRST_SINGLE_STREAM_SPELL = 5 * 60_000
const LONGEST_SINGLE_STREAM_SPELL = 24 * 3600_000

export interface SatipConfig {
  id: string
  name: string
  host: string
  port: number
  tunerCount: number
  /** `auto`, the default, begins with UDP and falls back to TCP and then HTTP. */
  transport?: TransportChoice
  /** Where HTTP is on a server that is not on the standard ports. Without it, `http` takes `port` for HTTP's. */
  httpPort?: number
}

function httpPortOf({ port, httpPort, transport }: SatipConfig): number | undefined {
  if (httpPort !== undefined) return httpPort
  return port === RTSP_PORT ? HTTP_PORT : transport === 'http' ? port : undefined
}

function transportsOf(config: SatipConfig): Workarounds['transports'] {
  const { transport = 'auto' } = config
  if (transport !== 'auto') return [transport]
  return httpPortOf(config) === undefined ? ['udp', 'tcp'] : TRANSPORTS
}

function asciiHost(typed: string): string {
  const host = isIP(typed.trim()) ? typed.trim() : domainToASCII(typed.trim())
  if (host === '') throw new UserError('source.unknownHost', { host: typed })
  return host
}

function mayBeStreamLimit(error: unknown): error is Refusal {
  if (!(error instanceof Refusal) || error.method === 'PLAY') return false
  return [403, 455, 503].includes(error.status) && error.blamed.every((name) => name === 'sessions')
}

/** A SAT>IP server. */
export class SatipSource implements Source {
  readonly id: string
  readonly name: string
  private readonly known: KnownQuirks
  private readonly streams = new Set<SatipTuner>()
  private servesSeveral = false

  constructor(
    private readonly config: SatipConfig,
    memory?: QuirkMemory,
    private readonly timing: Timing = USUAL_TIMING,
  ) {
    this.id = config.id
    this.name = config.name
    this.known = new KnownQuirks(memory)
  }

  /** It drops to one while the server is thought to give each computer a single stream. */
  get tunerCount(): number {
    const refused = this.known.current.secondStreamRefused
    if (!refused) return this.config.tunerCount
    const spell = Math.min(FIRST_SINGLE_STREAM_SPELL * 4 ** (refused.times - 1), LONGEST_SINGLE_STREAM_SPELL)
    return Math.abs(Date.now() - refused.at) < spell ? 1 : this.config.tunerCount
  }

  async tune({ tuning, pids, sink, abort }: TuneRequest): Promise<Tuner> {
    abort.throwIfAborted()
    const host = asciiHost(this.config.host)
    const rtsp = { host, port: this.config.port }
    const http = { host, port: httpPortOf(this.config) ?? HTTP_PORT }
    const tuner: SatipTuner = new SatipTuner({
      servers: { udp: rtsp, tcp: rtsp, http },
      query: formatTuningQuery(tuning),
      pids,
      sink,
      workarounds: new Workarounds(this.known, transportsOf(this.config)),
      timing: this.timing,
      closed: () => this.streams.delete(tuner),
    })

    let abandon = (): void => undefined
    const abandoned = new Promise<void>((resolve) => (abandon = resolve))
    abort.addEventListener('abort', abandon)
    try {
      await Promise.race([tuner.start(), abandoned])
      abort.throwIfAborted()
    } catch (error) {
      await tuner.close()
      abort.throwIfAborted()
      throw this.explainRefusal(error)
    } finally {
      abort.removeEventListener('abort', abandon)
    }
    if (this.streams.add(tuner).size > 1) {
      this.servesSeveral = true
      this.known.learn({ secondStreamRefused: undefined })
    }
    return tuner
  }

  private explainRefusal(error: unknown): unknown {
    if (this.streams.size !== 1 || this.servesSeveral || !mayBeStreamLimit(error)) return error
    if (this.tunerCount > 1) {
      const times = (this.known.current.secondStreamRefused?.times ?? 0) + 1
      this.known.learn({ secondStreamRefused: { times, at: Date.now() } })
    }
    return new UserError('source.satipSingleStream', { server: formatEndpoint(this.config), answer: error.status })
  }
}
