import { setTimeout as pause } from 'node:timers/promises'

export function rtpPacket(sequence: number, payload: ArrayLike<number> = [], sender = 1) {
  const header = Buffer.from([0x80, 33, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0])
  header.writeUInt16BE(sequence & 0xffff, 2)
  header.writeUInt32BE(sender, 8)
  return Buffer.concat([header, Uint8Array.from(payload)])
}

/** A sender report, a source description and the SES1 packet, as SAT>IP 1.2.2 §3.5.15.2 has them. */
export function rtcpReport(text: string) {
  const senderReport = Buffer.from('80c80006' + '00'.repeat(24), 'hex')
  const description = Buffer.from('81ca0002' + '00000001' + '01014100', 'hex')
  const app = Buffer.alloc(16 + Math.ceil(text.length / 4) * 4)
  app.writeUInt16BE(0x80cc, 0)
  app.writeUInt16BE(app.length / 4 - 1, 2)
  app.write('SES1', 8)
  app.writeUInt16BE(text.length, 14)
  app.write(text, 16)
  return Buffer.concat([senderReport, description, app])
}

/** Unlike vi.waitFor, it leaves faked clocks alone. The test's own timeout ends it. */
export async function until(condition: () => unknown) {
  while (!condition()) await pause(5)
}
