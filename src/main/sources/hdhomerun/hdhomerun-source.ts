import type { IncomingMessage } from 'node:http'
import { UserError, type MessageKey } from '@shared/messages'
import type { ConfigOf } from '@shared/source'
import { MINUTE } from '@shared/time'
import type { DeliverySystem } from '@shared/tuning'
import { BaseSource } from '../base-source'
import { describeTuning } from '../describe-tuning'
import { tuneHttp } from '../http/http-tuner'
import { formatEndpoint, parseTypedUrl, serverFailure, type Endpoint } from '../network'
import type { Tuner, TuneRequest } from '../source'
import { Control, DeviceRefusal } from './control'
import { ControlTuner, POLL_INTERVAL } from './control-tuner'
import { STREAM_PORT } from './packet'
import { ReplaceableTuner } from './replaceable-tuner'
import { TunerLock } from './tuner-lock'
import { frequencyOf, modulationsFor } from './variables'

/** The numbers of `X-HDHomeRun-Error`. */
const HTTP_ERRORS = { unknownChannel: [801], busy: [803, 804, 805], noSignal: [806, 807] }
const UNANSWERED: MessageKey[] = ['source.refused', 'source.disconnected', 'source.notHttp']
/** How long HTTP is preferred once datagrams have been found not to get through. */
const BLOCKED_SPELL = 60 * MINUTE

/** Whether the device may be there, with HTTP only. */
function lacksControl(error: unknown): error is UserError {
  return error instanceof UserError && !(error instanceof DeviceRefusal) && error.detail.key !== 'source.busy'
}

/** An HDHomeRun. It is tuned by frequency, because the stream of a virtual channel may lack the guide. */
export class HdhomerunSource extends BaseSource<'hdhomerun'> {
  private readonly lastModulation = new Map<DeliverySystem, string>()
  private blockedAt = -Infinity

  constructor(
    config: ConfigOf<'hdhomerun'>,
    private readonly pollInterval = POLL_INTERVAL,
  ) {
    super(config)
  }

  async tune(request: TuneRequest): Promise<Tuner> {
    const { transport = 'auto' } = this.config
    const frequency = frequencyOf(request.tuning)
    if (frequency === null) throw this.cannotReceive(request.tuning)
    const blocked = transport === 'auto' && Math.abs(Date.now() - this.blockedAt) < BLOCKED_SPELL
    if (transport === 'http' || blocked) {
      return this.tuneByHttp(frequency, request).catch((error: unknown) => {
        this.blockedAt = -Infinity
        throw error
      })
    }
    const control = new Control({ host: this.config.host, port: this.config.port })
    let lock: TunerLock
    try {
      lock = await TunerLock.takeFree(control, request.abort)
    } catch (error) {
      control.close()
      if (transport === 'udp' || !lacksControl(error)) throw error
      // Where neither answers, the first failure says more: it may be no HDHomeRun at all.
      return this.tuneByHttp(frequency, request).catch((second: unknown) => {
        throw second instanceof UserError && UNANSWERED.includes(second.detail.key) ? error : second
      })
    }
    return this.tuneByControl(control, lock, frequency, request)
  }

  private get streamServer(): Endpoint {
    return { host: this.config.host, port: this.config.httpPort ?? STREAM_PORT }
  }

  private async tuneByControl(
    control: Control,
    lock: TunerLock,
    frequency: number,
    request: TuneRequest,
  ): Promise<Tuner> {
    const { tuning, pids, sink, abort } = request
    const last = this.lastModulation.get(tuning.system)
    const tuner = new ControlTuner({
      control,
      lock,
      frequency,
      modulations: modulationsFor(tuning).sort((a, b) => Number(b === last) - Number(a === last)),
      pids,
      sink,
      keepAlivePort: this.streamServer.port,
      pollInterval: this.pollInterval,
      locked: (modulation) => this.lastModulation.set(tuning.system, modulation),
      blocked: () => {
        if (this.config.transport === 'udp') return sink.lost(serverFailure('source.datagramsBlocked', control.device))
        this.blockedAt = Date.now()
        replaceable.replace((ending) => this.tuneByHttp(frequency, { ...request, abort: ending }))
      },
    })
    const replaceable = new ReplaceableTuner(tuner, sink)
    try {
      await tuner.start()
      abort.throwIfAborted()
      return replaceable
    } catch (error) {
      await tuner.close()
      throw error
    }
  }

  private async tuneByHttp(frequency: number, request: TuneRequest): Promise<Tuner> {
    const server = formatEndpoint(this.streamServer)
    const explain = ({ statusCode, headers }: IncomingMessage): UserError | null => {
      const answer = parseInt(String(headers['x-hdhomerun-error']))
      if (statusCode === 404 || HTTP_ERRORS.unknownChannel.includes(answer)) return this.cannotReceive(request.tuning)
      if (HTTP_ERRORS.busy.includes(answer)) return new UserError('source.busy', { server, answer })
      if (HTTP_ERRORS.noSignal.includes(answer)) {
        return new UserError('source.noLock', { source: this.name, multiplex: describeTuning(request.tuning) })
      }
      return Number.isNaN(answer) ? null : new UserError('source.httpStatus', { server, answer })
    }
    const url = parseTypedUrl(`${server}/auto/ch${frequency}`, ['http'], 'source.hostAddress')
    return tuneHttp(url, request, { explain })
  }
}
