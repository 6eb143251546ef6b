import { SYNC_BYTE } from '../../mpeg/packet'
import { rtpPayload, RtpStream } from './rtp-stream'

/** A transport stream in datagrams, with or without RTP. Addresses often name the wrong one, so content decides. */
export class DatagramStream {
  private readonly rtp: RtpStream
  private form: 'bare' | 'rtp' | null = null

  constructor(private readonly deliver: (payload: Uint8Array) => void) {
    this.rtp = new RtpStream(deliver)
  }

  /** Only RTP numbers its datagrams. */
  get lost(): number | undefined {
    return this.form === 'rtp' ? this.rtp.lost : undefined
  }

  push(datagram: Uint8Array): void {
    // A sync byte reads as RTP version 1, so the two cannot be confused. It is decided once, because a bare
    // sender may cut packets anywhere.
    this.form ??= datagram[0] === SYNC_BYTE ? 'bare' : rtpPayload(datagram)?.[0] === SYNC_BYTE ? 'rtp' : null
    if (this.form === 'rtp') this.rtp.push(datagram)
    else if (this.form === 'bare') this.deliver(datagram)
  }

  close(): void {
    this.rtp.close()
  }
}
