import { createSocket, type Socket as UdpSocket } from 'node:dgram'
import { once } from 'node:events'
import type { AddressInfo, Server, Socket } from 'node:net'

export const LOOPBACK = '127.0.0.1'
const PAIR_ATTEMPTS = 20

/** The ports that a simulated device has open, so that they and their connections can be closed together. */
export class Listeners {
  private readonly open: (Server | UdpSocket)[] = []
  private readonly connections = new Set<Socket>()

  constructor(readonly host: string) {}

  /** Resolves to the port, which is a free one where zero was asked for. */
  async tcp(server: Server, port: number): Promise<number> {
    await once(server.listen(port, this.host), 'listening')
    server.on('connection', (socket) => this.connections.add(socket.on('close', () => this.connections.delete(socket))))
    this.open.push(server)
    return (server.address() as AddressInfo).port
  }

  async udp(port: number): Promise<UdpSocket> {
    const socket = createSocket('udp4')
    this.open.push(socket)
    await once(socket.bind(port, this.host), 'listening')
    // Some systems report a receiver that has left as an error.
    return socket.on('error', () => undefined)
  }

  /** A TCP and a UDP port of one number. */
  async both(server: Server, port: number): Promise<UdpSocket> {
    for (let attempt = 1; ; attempt++) {
      const socket = await this.udp(port)
      try {
        await this.tcp(server, socket.address().port)
        return socket
      } catch (error) {
        if (port !== 0 || attempt === PAIR_ATTEMPTS) throw error
      }
    }
  }

  async close(): Promise<void> {
    for (const socket of this.connections) socket.destroy()
    await Promise.all(this.open.splice(0).map((open) => new Promise((done) => open.close(() => done(null)))))
  }
}
