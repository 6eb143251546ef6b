import { formatEndpoint, type Endpoint } from '../network'

/* SAT>IP 1.2.2 §3.3.2. */

export const SSDP_GROUP: Endpoint = { host: '239.255.255.250', port: 1900 }
const DEVICE_TYPE = 'urn:ses-com:device:SatIPServer:1'
const MAX_REPLY = 8192

export function searchRequest(to: Endpoint): Buffer {
  const headers = [`HOST: ${formatEndpoint(to)}`, 'MAN: "ssdp:discover"', 'MX: 2', `ST: ${DEVICE_TYPE}`]
  return Buffer.from(['M-SEARCH * HTTP/1.1', ...headers, '', ''].join('\r\n'))
}

export interface SearchReply {
  uuid: string | null
  /** Of the description. */
  location: URL
}

/** Null for anything but a SAT>IP server's reply: many other devices answer every search. */
export function readSearchReply(datagram: Buffer): SearchReply | null {
  const [status = '', ...lines] = datagram.toString('latin1', 0, MAX_REPLY).split(/\r?\n/)
  const header = (name: string): string => {
    const line = lines.find((candidate) => candidate.split(':', 1)[0]!.trim().toLowerCase() === name) ?? ''
    return line.slice(line.indexOf(':') + 1).trim()
  }
  const isServer = `${header('st')} ${header('usn')}`.toLowerCase().includes(DEVICE_TYPE.slice(0, -1).toLowerCase())
  if (!/^HTTP\/1\.\d +200\b/i.test(status) || !isServer) return null
  try {
    const location = new URL(header('location'))
    return location.protocol === 'http:' ? { uuid: readUuid(header('usn')), location } : null
  } catch {
    return null
  }
}

export function readUuid(text: string): string | null {
  return /^uuid:([\w-]{1,100})/i.exec(text)?.[1]?.toLowerCase() ?? null
}
