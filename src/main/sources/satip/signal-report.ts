import type { Signal } from '@shared/source'

/** SAT>IP 1.2.2 §3.5.15.2. */
const APP_PACKET = 204
const APP_NAME = 'SES1'
const TEXT_OFFSET = 16
const MAX_LEVEL = 255
const MAX_QUALITY = 15

function share(field: string | undefined, max: number): number | null {
  return field && /^\d+$/.test(field.trim()) ? Math.min(1, Number(field) / max) : null
}

function readTunerField(text: string): Signal | null {
  const tuner = /(?:^|;)\s*tuner=([^;\0]*)/i.exec(text)
  if (!tuner) return null
  const [, level, lock, quality] = tuner[1]!.split(',')
  const locked = share(lock, 1)
  return {
    locked: locked === null ? null : locked > 0,
    strength: share(level, MAX_LEVEL),
    quality: share(quality, MAX_QUALITY),
  }
}

/** The reception that a compound RTCP packet (RFC 3550 §6.1) announces, if it does. */
export function readSignalReport(datagram: Uint8Array): Signal | null {
  const bytes = Buffer.from(datagram.buffer, datagram.byteOffset, datagram.length)
  for (let at = 0; at + TEXT_OFFSET <= bytes.length; at += 4 + 4 * bytes.readUInt16BE(at + 2)) {
    if (bytes[at]! >> 6 !== 2) return null
    if (bytes[at + 1] !== APP_PACKET || bytes.toString('latin1', at + 8, at + 12) !== APP_NAME) continue
    const start = at + TEXT_OFFSET
    return readTunerField(bytes.toString('latin1', start, start + bytes.readUInt16BE(at + 14)))
  }
  return null
}
