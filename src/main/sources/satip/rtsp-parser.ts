export const MAX_HEAD = 16 * 1024
export const MAX_BODY = 64 * 1024

const FRAME_MARK = 0x24
const FRAME_HEADER = 4
const RESPONSE_MARK = 'RTSP/'

export interface RtspResponse {
  status: number
  /** By name in lower case. */
  headers: ReadonlyMap<string, string>
  body: string
}

/** `end` is where the next unit begins. */
export type RtspUnit =
  | { kind: 'response'; response: RtspResponse; end: number }
  /** RFC 2326 §10.12: an RTP or RTCP packet inside the connection. */
  | { kind: 'frame'; channel: number; payload: Uint8Array; end: number }
  /** What stands between the others, such as a body that had no Content-Length (SAT>IP 1.2.2 §3.5.14.2). */
  | { kind: 'text'; text: string; end: number }
  | { kind: 'incomplete' }
  | { kind: 'malformed' }

const INCOMPLETE: RtspUnit = { kind: 'incomplete' }
const MALFORMED: RtspUnit = { kind: 'malformed' }

/** True also where the bytes end in the middle of the mark. */
function mayStartResponse(bytes: Buffer, at: number): boolean {
  const length = Math.min(RESPONSE_MARK.length, bytes.length - at)
  for (let index = 0; index < length; index++) {
    if (bytes[at + index] !== RESPONSE_MARK.charCodeAt(index)) return false
  }
  return true
}

function readFrame(bytes: Buffer, at: number): RtspUnit {
  if (at + FRAME_HEADER > bytes.length) return INCOMPLETE
  const end = at + FRAME_HEADER + bytes.readUInt16BE(at + 2)
  if (end > bytes.length) return INCOMPLETE
  return { kind: 'frame', channel: bytes[at + 1]!, payload: bytes.subarray(at + FRAME_HEADER, end), end }
}

function readText(bytes: Buffer, at: number): RtspUnit {
  const limit = Math.min(bytes.length, at + MAX_HEAD)
  let end = at + 1
  while (end < limit && bytes[end] !== FRAME_MARK && !mayStartResponse(bytes, end)) end++
  return { kind: 'text', text: bytes.toString('latin1', at, end), end }
}

function readResponse(bytes: Buffer, at: number): RtspUnit {
  const window = bytes.toString('latin1', at, at + MAX_HEAD)
  const blankLine = /\r?\n\r?\n/.exec(window)
  if (!blankLine) return window.length < MAX_HEAD ? INCOMPLETE : MALFORMED

  const [statusLine, ...lines] = window.slice(0, blankLine.index).split(/\r?\n(?![ \t])/)
  const status = /^RTSP\/\d\.\d +(\d{3})(?!\S)/.exec(statusLine!)
  if (!status) return MALFORMED
  const headers = new Map<string, string>()
  for (const line of lines) {
    const colon = line.indexOf(':')
    const value = line.slice(colon + 1).replace(/\s+/g, ' ')
    if (colon > 0) headers.set(line.slice(0, colon).trim().toLowerCase(), value.trim())
  }

  const length = headers.get('content-length') ?? '0'
  if (!/^\d+$/.test(length) || Number(length) > MAX_BODY) return MALFORMED
  const start = at + blankLine.index + blankLine[0].length
  const end = start + Number(length)
  if (end > bytes.length) return INCOMPLETE
  const body = bytes.toString('utf8', start, end)
  return { kind: 'response', response: { status: Number(status[1]), headers, body }, end }
}

/** Reads the next thing that a server sent on an RTSP connection (RFC 2326 §4 and §7). */
export function readRtspUnit(bytes: Buffer, at: number): RtspUnit {
  if (at >= bytes.length) return INCOMPLETE
  if (bytes[at] === FRAME_MARK) return readFrame(bytes, at)
  return mayStartResponse(bytes, at) ? readResponse(bytes, at) : readText(bytes, at)
}
