import { execFileSync } from 'node:child_process'
import { SectionPacketiser } from '@main/mpeg/section-writer'
import { scheduleOf } from './big-guide'

/** Three seconds of picture and sound as one service, with a schedule, for where the real capture is absent. */
export function generatedMultiplex(ffmpeg: string, serviceId: number): Buffer {
  const inputs = ['-f', 'lavfi', '-i', 'testsrc2=s=720x576:d=3', '-f', 'lavfi', '-i', 'sine=d=3']
  const coding = ['-c:v', 'mpeg2video', '-b:v', '8M', '-c:a', 'mp2', '-mpegts_service_id', `${serviceId}`]
  const media = execFileSync(ffmpeg, ['-v', 'quiet', ...inputs, ...coding, '-f', 'mpegts', '-'], { maxBuffer: 1e8 })
  const packetiser = new SectionPacketiser(0x12)
  return Buffer.concat([
    media,
    ...scheduleOf(1, serviceId, Date.now()).sections.map((section) => packetiser.packets(section)),
  ])
}

/** A video packet that says which it is, so that a recording can be compared with what was sent. */
export function writeNumberedPacket(target: Buffer, at: number, pid: number, number: number, pcr: number | null): void {
  target.fill(number & 0xff, at, at + 188)
  target.writeUInt32BE(0x47000030 + (pid << 8) + (number & 15), at)
  target.fill(0xff, at + 6, at + 12)
  target.writeUInt16BE(pcr === null ? 0x0700 : 0x0710, at + 4)
  if (pcr !== null) target.writeUIntBE(pcr * 2 ** 15 + 0x7e00, at + 6, 6)
  target.writeUInt32BE(number, at + 12)
}

export const videoPid = (place: number): number => 0x100 + place
export const SERVICES_PER_MULTIPLEX = 4
export const BITS_PER_SECOND = 40e6
