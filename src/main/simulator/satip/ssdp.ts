import type { Socket } from 'node:dgram'
import { DEVICE_TYPE } from './web'

/** Answers searches (SAT>IP 1.2.2 §3.3.2) that are sent to the socket. It announces nothing by itself. */
export function answerSearches(socket: Socket, uuid: string, location: string): void {
  socket.on('message', (datagram, { address, port }) => {
    const text = datagram.toString('latin1')
    const wanted = /^ST: *(\S+)/im.exec(text)?.[1]
    const isSearch = text.startsWith('M-SEARCH * HTTP/1.1\r\n') && /^MAN: *"ssdp:discover"/im.test(text)
    if (!isSearch || (wanted !== DEVICE_TYPE && wanted !== 'ssdp:all') || port === 0) return
    const lines = [
      'HTTP/1.1 200 OK',
      'CACHE-CONTROL: max-age=1800',
      'EXT:',
      `LOCATION: ${location}`,
      'SERVER: NowNext/1 UPnP/1.1 Simulator/1',
      `ST: ${DEVICE_TYPE}`,
      `USN: uuid:${uuid}::${DEVICE_TYPE}`,
      'BOOTID.UPNP.ORG: 1',
      'CONFIGID.UPNP.ORG: 1',
    ]
    socket.send(`${lines.join('\r\n')}\r\n\r\n`, port, address)
  })
}
