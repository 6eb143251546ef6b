/** SAT>IP 1.2.2 §3.5.14. */
const REASONS = {
  200: 'OK',
  400: 'Bad Request',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  414: 'Request-URI Too Long',
  454: 'Session Not Found',
  455: 'Method Not Valid in This State',
  461: 'Unsupported Transport',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  503: 'Service Unavailable',
  505: 'RTSP Version Not Supported',
  551: 'Option Not Supported',
}

export interface RtspRequest {
  method: string
  uri: string
  version: string
  /** By name in lower case. */
  headers: Map<string, string>
}

export interface RtspResponse {
  status: keyof typeof REASONS
  headers?: Record<string, string>
  body?: string
}

/** Ends the handling of a request with an error response. */
export class Refusal extends Error {
  readonly response: RtspResponse

  constructor(status: RtspResponse['status'], headers: RtspResponse['headers'] = {}, body?: string) {
    super(REASONS[status])
    this.response = { status, headers, body }
  }

  /** §3.5.9.1: these three say what was wrong in a `text/parameters` body. */
  static naming(status: 400 | 403 | 503, culprits: string[]): Refusal {
    const parameter = { 400: 'Check-Syntax', 403: 'Out-of-Range', 503: 'No-More' }[status]
    return new Refusal(status, { 'Content-Type': 'text/parameters' }, `${parameter}: ${culprits.join(' ')}`)
  }
}

/** A list of every PID takes 40 kB. */
const MAX_REQUEST_SIZE = 64 * 1024

/** Cuts the text of a connection into requests (RFC 2326 §6). After a refusal, the rest cannot be read. */
export class RequestReader {
  private text = ''

  push(chunk: string): void {
    this.text += chunk
  }

  next(): RtspRequest | null {
    this.text = this.text.trimStart()
    const blankLine = /\r?\n\r?\n/.exec(this.text)
    const head = this.text.slice(0, blankLine?.index)
    const [requestLine = '', ...lines] = head.split(/\r?\n/)
    if (head.length > MAX_REQUEST_SIZE) throw new Refusal(requestLine.length > MAX_REQUEST_SIZE ? 414 : 400)
    if (!blankLine) return null

    const [, method, uri, version] = /^([A-Z_]+) (\S+) (RTSP\/\S+)$/.exec(requestLine) ?? []
    if (!method || !uri || !version) throw new Refusal(400)
    const headers = new Map<string, string>()
    for (const line of lines) {
      const [, name, value] = /^([\w.-]+) *:([\t -~\x80-\xff]*)$/.exec(line) ?? []
      if (name === undefined || value === undefined) throw new Refusal(400)
      headers.set(name.toLowerCase(), value.trim())
    }

    const bodySize = headers.get('content-length') ?? '0'
    if (!/^\d+$/.test(bodySize) || Number(bodySize) > MAX_REQUEST_SIZE) throw new Refusal(400)
    const end = head.length + blankLine[0].length + Number(bodySize)
    if (this.text.length < end) return null
    this.text = this.text.slice(end)
    return { method, uri, version, headers }
  }
}

/** The text is for a Latin-1 socket, where a character is a byte. */
export function writeResponse({ status, headers, body }: RtspResponse, sequence?: string): string {
  const all = { CSeq: sequence, ...headers, 'Content-Length': body?.length }
  const lines = Object.entries(all).flatMap(([name, value]) => (value === undefined ? [] : `${name}: ${value}`))
  return [`RTSP/1.0 ${status} ${REASONS[status]}`, ...lines, '', body ?? ''].join('\r\n')
}
