import { UserError, type MessageKey } from '@shared/messages'
import { formatEndpoint, type Endpoint } from '../network'

const MAX_DETAIL = 200

/** SAT>IP 1.2.2 §3.5.14. */
const STATUS_MESSAGES: Record<number, MessageKey> = {
  400: 'source.satipSyntax',
  401: 'source.satipPassword',
  403: 'source.satipOutOfRange',
  404: 'source.satipNotFound',
  405: 'source.satipUnsupported',
  406: 'source.satipUnsupported',
  408: 'source.satipSessionLost',
  414: 'source.satipPids',
  453: 'source.satipBandwidth',
  454: 'source.satipSessionLost',
  455: 'source.satipState',
  461: 'source.satipTransport',
  500: 'source.satipFault',
  501: 'source.satipUnsupported',
  503: 'source.satipBusy',
  505: 'source.satipUnsupported',
  551: 'source.satipUnsupported',
}

function messageFor(status: number, blamed: readonly string[]): MessageKey {
  if (blamed.length === 1 && blamed[0] === 'pids') return 'source.satipPids'
  if (status === 503 && blamed.includes('sessions')) return 'source.satipSessions'
  return STATUS_MESSAGES[status] ?? 'source.satipStatus'
}

/** The server answered, and said no. */
export class Refusal extends UserError {
  /** The attributes or resources that the answer's body names. */
  readonly blamed: readonly string[]

  constructor(
    server: Endpoint,
    readonly method: string,
    readonly status: number,
    body: string,
  ) {
    const [, label, names] = /(Check-Syntax|Out-of-Range|No-More):([ -~]*)/i.exec(body) ?? []
    const named = (names ?? '').slice(0, MAX_DETAIL).trim()
    const blamed = named.toLowerCase().match(/[a-z][a-z0-9]*/g) ?? []
    const answer = named ? `${status}, ${label}: ${named}` : String(status)
    super(messageFor(status, blamed), { server: formatEndpoint(server), answer })
    this.blamed = blamed
  }

  get meansSessionLost(): boolean {
    return this.status === 454 || this.status === 408
  }
}
