import type { Bridge, ClientFrame, Reply, ServerFrame, Topics } from '@shared/contract'
import { Emitter, type Unsubscribe } from '@shared/emitter'

const FIRST_RETRY_MS = 250
const LONGEST_RETRY_MS = 4000

export class ConnectionLost extends Error {}

interface Waiter {
  resolve(reply: Reply): void
  reject(error: ConnectionLost): void
}

/** The contract over the WebSocket of `nownext serve`. It reconnects for as long as the page is open. */
export class SocketBridge implements Bridge {
  readonly connected = new Emitter<boolean>()
  private readonly changes = new Emitter<Partial<Topics>>()
  private readonly waiters = new Map<number, Waiter>()
  private latest: Partial<Topics> = {}
  private openSocket: WebSocket | null = null
  private nextId = 1
  private retryDelay = FIRST_RETRY_MS

  constructor(private readonly createSocket: () => WebSocket) {
    this.connect()
  }

  /** A request is never sent again after a reconnection: the engine may have carried it out. */
  call(name: string, input: unknown): Promise<Reply> {
    return new Promise((resolve, reject) => {
      if (!this.openSocket) return reject(new ConnectionLost())
      const frame: ClientFrame = { id: this.nextId++, name, input }
      this.waiters.set(frame.id, { resolve, reject })
      this.openSocket.send(JSON.stringify(frame))
    })
  }

  subscribe(listener: (topics: Partial<Topics>) => void): Unsubscribe {
    if (Object.keys(this.latest).length > 0) listener(this.latest)
    return this.changes.on(listener)
  }

  private connect(): void {
    const socket = this.createSocket()
    socket.addEventListener('open', () => {
      this.openSocket = socket
      this.retryDelay = FIRST_RETRY_MS
      this.connected.emit(true)
    })
    socket.addEventListener('message', (event: MessageEvent<string>) => {
      this.receive(JSON.parse(event.data) as ServerFrame)
    })
    socket.addEventListener('close', () => this.reconnectLater())
  }

  private receive(frame: ServerFrame): void {
    if ('topics' in frame) {
      this.latest = { ...this.latest, ...frame.topics }
      this.changes.emit(frame.topics)
    } else {
      this.waiters.get(frame.id)?.resolve(frame.reply)
      this.waiters.delete(frame.id)
    }
  }

  private reconnectLater(): void {
    this.openSocket = null
    for (const waiter of this.waiters.values()) waiter.reject(new ConnectionLost())
    this.waiters.clear()
    this.connected.emit(false)
    setTimeout(() => this.connect(), this.retryDelay)
    this.retryDelay = Math.min(this.retryDelay * 2, LONGEST_RETRY_MS)
  }
}
