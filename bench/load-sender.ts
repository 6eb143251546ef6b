import { createSocket } from 'node:dgram'
import { SectionPacketiser } from '@main/mpeg/section-writer'
import { writePmt } from '@main/simulator/tables'
import { scheduleOf, serviceTables } from './big-guide'
import { BITS_PER_SECOND, SERVICES_PER_MULTIPLEX, videoPid, writeNumberedPacket } from './traffic'

const RTP_HEADER = 12
const DATAGRAMS_PER_SECOND = BITS_PER_SECOND / (7 * 188 * 8)
/** Further services that are only in the guide. */
const LISTED_SERVICES = 60

/** Sends one multiplex to a port on loopback. Every 20th datagram holds tables. */
function sender(port: number, transportStreamId: number): (seconds: number) => void {
  const serviceIds = Array.from({ length: LISTED_SERVICES }, (_, place) => transportStreamId * 100 + place)
  const { pat, sdt } = serviceTables(transportStreamId, serviceIds)
  const pmts = serviceIds
    .slice(0, SERVICES_PER_MULTIPLEX)
    .map((serviceId, place) =>
      writePmt({ serviceId, pcrPid: videoPid(place), streams: [{ streamType: 2, pid: videoPid(place) }] }),
    )
  const eit = serviceIds.flatMap((serviceId) => scheduleOf(transportStreamId, serviceId, Date.now()).sections)
  const packetisers = new Map(
    [0, 0x11, 0x12, ...pmts.map((_, place) => 0x1000 + place)].map((pid) => [pid, new SectionPacketiser(pid)]),
  )
  function* tablePackets(): Generator<Uint8Array, never> {
    for (let turn = 0; ; turn++) {
      const often: [number, Uint8Array][] = [
        [0, pat],
        ...pmts.map((pmt, place): [number, Uint8Array] => [0x1000 + place, pmt]),
        [0x11, sdt[turn % sdt.length]!],
      ]
      const sections = Array.from({ length: 8 }, (_, index): [number, Uint8Array] => [
        0x12,
        eit[(turn * 8 + index) % eit.length]!,
      ])
      for (const [pid, section] of [...often, ...sections]) {
        const packets = packetisers.get(pid)!.packets(section)
        for (let at = 0; at < packets.length; at += 188) yield packets.subarray(at, at + 188)
      }
    }
  }

  const tables = tablePackets()
  const socket = createSocket('udp4')
  let sent = 0
  let videoPackets = 0
  return (seconds) => {
    for (; sent < seconds * DATAGRAMS_PER_SECOND; sent++) {
      const datagram = Buffer.allocUnsafe(RTP_HEADER + 7 * 188).fill(0, 0, RTP_HEADER)
      datagram.writeUInt32BE(0x80210000 + (sent & 0xffff))
      for (let at = RTP_HEADER; at < datagram.length; at += 188) {
        if (sent % 20 === 0) {
          datagram.set(tables.next().value, at)
          continue
        }
        const number = Math.floor(videoPackets / SERVICES_PER_MULTIPLEX)
        const pcr = number % 200 === 0 ? Math.round((sent / DATAGRAMS_PER_SECOND) * 90_000) : null
        writeNumberedPacket(datagram, at, videoPid(videoPackets++ % SERVICES_PER_MULTIPLEX), number, pcr)
      }
      socket.send(datagram, port, '127.0.0.1')
    }
  }
}

const senders = process.argv.slice(2).map((port, index) => sender(Number(port), index + 1))
const began = performance.now()
setInterval(() => senders.forEach((send) => send((performance.now() - began) / 1000)), 4)
process.on('disconnect', () => process.exit()).send!('sending')
