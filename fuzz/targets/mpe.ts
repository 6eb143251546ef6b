import { DataReceiver } from '@main/datacast/data-receiver'
import { check } from '../checks'
import { asSection, recordsOf } from '../input'

const PCAP_HEADER_SIZE = 24
const FRAME_HEADER_SIZE = 16

/** Datagram, MPE-FEC and INT sections. */
export function fuzz(input: Buffer): void {
  const written: Buffer[] = []
  const append = (_: string, bytes: Uint8Array): void => void written.push(Buffer.from(bytes))
  const receiver = new DataReceiver({ spool: { append }, now: () => 0 })
  for (const record of recordsOf(input)) receiver.multiplex.pushSection(asSection(record))
  receiver.end()
  receiver.report()
  receiver.signalling.resolve('239.1.2.3')

  const pcap = Buffer.concat(written)
  let at = Math.min(PCAP_HEADER_SIZE, pcap.length)
  while (at < pcap.length) at += FRAME_HEADER_SIZE + pcap.readUInt32LE(at + 8)
  check(at === pcap.length, 'the frames of a pcap file add up to it')
}
