import { randomInt } from 'node:crypto'
import { SECOND, type Instant } from '@shared/time'
import { BitWriter } from '../../mpeg/bit-writer'
import { PACKET_SIZE, TICKS_PER_SECOND } from '../../mpeg/packet'
import type { Outlet } from './outlet'

const VERSION_2 = 0x80
/** RFC 3551 §6. */
const PAYLOAD_TYPE_MP2T = 33
const HEADER_SIZE = 12
const DATAGRAM_SIZE = HEADER_SIZE + 7 * PACKET_SIZE
/** SAT>IP 1.2.2 §3.6.1 allows 100 ms between packets; this leaves room for a late timer. */
const LONGEST_SILENCE = 70
/** §3.5.15.1. */
const REPORT_INTERVAL = 200
const NTP_SECONDS_AT_1970 = 2_208_988_800

function rtpTimestamp(now: Instant): number {
  return (now * (TICKS_PER_SECOND / SECOND)) % 2 ** 32
}

/** RFC 3550 §6.4.1: the header that every kind of RTCP packet has, and zeros up to a whole word. */
function rtcpPacket(type: number, count: number, body: BitWriter): Uint8Array {
  const bytes = body.finish()
  const words = Math.ceil(bytes.length / 4)
  const header = new BitWriter().write(8, VERSION_2 | count).write(8, type)
  return Buffer.concat([header.write(16, words).finish(), bytes], 4 + words * 4)
}

/** Sends one client its packets and reception reports. */
export class RtpSender {
  private readonly source = randomInt(2 ** 32)
  private sequence = randomInt(2 ** 16)
  private datagram = Buffer.allocUnsafe(DATAGRAM_SIZE)
  private filled = HEADER_SIZE
  private sentAt = 0
  private reportedAt = 0
  private datagramCount = 0
  private byteCount = 0

  constructor(
    public outlet: Outlet,
    private readonly addsEmptyPackets: boolean,
  ) {}

  /** To be called often, also with nothing to send. A datagram goes short or empty only when no more comes. */
  send(buffers: Uint8Array[], now: Instant, describeReception: () => string): void {
    for (const packets of buffers) {
      for (let at = 0; at < packets.length;) {
        const part = packets.subarray(at, at + DATAGRAM_SIZE - this.filled)
        this.datagram.set(part, this.filled)
        this.filled += part.length
        at += part.length
        if (this.filled < DATAGRAM_SIZE) continue
        this.flush(now)
        if (this.addsEmptyPackets) this.flush(now)
      }
    }
    if (Math.abs(now - this.sentAt) >= LONGEST_SILENCE) this.flush(now)
    if (Math.abs(now - this.reportedAt) >= REPORT_INTERVAL) this.report(now, describeReception())
  }

  /** A header-only packet, for the caller to send. */
  emptyPacket(now: Instant): Buffer {
    return this.withHeader(Buffer.alloc(HEADER_SIZE), now)
  }

  private withHeader(datagram: Buffer, now: Instant): Buffer {
    datagram[0] = VERSION_2
    datagram[1] = PAYLOAD_TYPE_MP2T
    datagram.writeUInt16BE(this.sequence++ & 0xffff, 2)
    datagram.writeUInt32BE(rtpTimestamp(now), 4)
    datagram.writeUInt32BE(this.source, 8)
    return datagram
  }

  private flush(now: Instant): void {
    const { datagram, filled } = this
    this.outlet.rtp(this.withHeader(datagram, now).subarray(0, filled))
    this.datagramCount++
    this.byteCount += filled - HEADER_SIZE
    this.datagram = Buffer.allocUnsafe(DATAGRAM_SIZE)
    this.filled = HEADER_SIZE
    this.sentAt = now
  }

  /** §3.5.15.2: a sender report, a source description and the SES1 packet, in one datagram. */
  private report(now: Instant, reception: string): void {
    const fromSource = (): BitWriter => new BitWriter().write(32, this.source)
    const senderReport = fromSource()
      .write(32, (Math.floor(now / SECOND) + NTP_SECONDS_AT_1970) % 2 ** 32)
      .write(32, Math.floor(((now % SECOND) / SECOND) * 2 ** 32))
      .write(32, rtpTimestamp(now))
      .write(32, this.datagramCount % 2 ** 32)
      .write(32, this.byteCount % 2 ** 32)
    const canonicalName = fromSource().write(8, 1).sized(8, Buffer.from('nownext-simulator')).write(8, 0)
    const application = fromSource().bytes(Buffer.from('SES1')).write(16, 0).sized(16, Buffer.from(reception))
    const compound = [
      rtcpPacket(200, 0, senderReport),
      rtcpPacket(202, 1, canonicalName),
      rtcpPacket(204, 0, application),
    ]
    this.outlet.rtcp(Buffer.concat(compound))
    this.reportedAt = now
  }
}
