import { connect, type Socket } from 'node:net'
import { UserError } from '@shared/messages'
import { formatEndpoint, networkFailure, serverFailure, type Endpoint } from '../network'
import { PacketType, readPacket, Tag, textOf, uint32, writePacket, type Packet } from './packet'

/** Milliseconds, as in the vendor's library. */
const REPLY_TIMEOUT = 2500
const MAX_DETAIL = 200

/** The device answered, and said no. */
export class DeviceRefusal extends UserError {
  constructor(
    device: Endpoint,
    name: string,
    readonly answer: string,
  ) {
    const shown = answer.replace(/^ERROR:\s*/, '').replace(/[^ -~]/g, ' ')
    super('source.hdhomerunRefused', { server: formatEndpoint(device), name, answer: shown.slice(0, MAX_DETAIL) })
  }
}

/** The get and set requests of one client, one at a time, over a connection that is made again when it breaks. */
export class Control {
  /** The IP addresses of the two ends, once a request has been answered. */
  ends = { local: '', remote: '' }
  private socket: Socket | null = null
  private turn: Promise<unknown> = Promise.resolve()

  constructor(readonly device: Endpoint) {}

  get(name: string): Promise<string> {
    return this.request(name, [])
  }

  set(name: string, value: string, lockKey?: number): Promise<string> {
    const fields: [number, string | Buffer][] = [[Tag.value, value]]
    if (lockKey !== undefined) fields.push([Tag.lockKey, uint32(lockKey)])
    return this.request(name, fields)
  }

  close(): void {
    this.socket?.destroy()
    this.socket = null
  }

  private async request(name: string, fields: [number, string | Buffer][]): Promise<string> {
    const bytes = writePacket(PacketType.getSetRequest, [[Tag.name, name], ...fields])
    const answered = this.turn.then(() => {
      const reused = this.socket !== null
      // The device may have dropped an idle connection.
      return this.exchange(bytes).catch((error: UserError) => {
        if (reused && error.detail.key === 'source.disconnected') return this.exchange(bytes)
        throw error
      })
    })
    this.turn = answered.catch(() => undefined)
    const reply = await answered
    const error = textOf(reply, Tag.error)
    if (error !== undefined) throw new DeviceRefusal(this.device, name, error)
    return textOf(reply, Tag.value) ?? ''
  }

  private connect(): Socket {
    const socket = connect({ ...this.device, noDelay: true, autoSelectFamily: true })
    const forget = (): void => {
      if (this.socket === socket) this.close()
    }
    return socket.on('error', forget).on('close', forget)
  }

  private exchange(request: Buffer): Promise<Packet> {
    const { device } = this
    const socket = (this.socket ??= this.connect())
    return new Promise((resolve, reject) => {
      let unread = Buffer.alloc(0)
      const finish = (): void => {
        clearTimeout(timer)
        socket.off('data', onData).off('error', onError).off('close', onClose)
      }
      const fail = (cause: UserError): void => {
        finish()
        this.close()
        reject(cause)
      }
      const onError = (error: Error): void => fail(networkFailure(error, device))
      const onClose = (): void => fail(serverFailure('source.disconnected', device))
      const onData = (chunk: Buffer): void => {
        unread = Buffer.concat([unread, chunk])
        const unit = readPacket(unread)
        if (unit.kind === 'incomplete') return
        if (unit.kind === 'malformed' || unit.packet.type !== PacketType.getSetReply) {
          return fail(serverFailure('source.notHdhomerun', device))
        }
        this.ends = { local: socket.localAddress ?? '', remote: socket.remoteAddress ?? '' }
        finish()
        resolve(unit.packet)
      }
      const timer = setTimeout(() => {
        fail(serverFailure(socket.connecting ? 'source.connectTimeout' : 'source.replyTimeout', device))
      }, REPLY_TIMEOUT)
      socket.on('data', onData).on('error', onError).on('close', onClose).write(request)
    })
  }
}
