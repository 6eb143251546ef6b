import type { Bridge, RequestInput, RequestName, RequestResult } from '@shared/contract'
import type { WindowBridge } from '@shared/ipc'
import type { Message } from '@shared/messages'
import { SocketBridge } from './socket-bridge'

declare global {
  interface Window {
    /** Set by Electron's preload script. */
    nownext?: WindowBridge
  }
}

/** The engine's answer to a request that it could not carry out. */
export class Refusal extends Error {
  constructor(readonly detail: Message) {
    super(detail.key)
  }
}

function openSocket(): WebSocket {
  return new WebSocket(`${location.protocol === 'https:' ? 'wss' : 'ws'}://${location.host}/api`)
}

function throughPreload(preload: WindowBridge): Bridge {
  const parse = ([name, json]: [string, string]): [string, unknown] => [name, JSON.parse(json)]
  return {
    call: (name, input) => preload.call(name, input),
    subscribe: (listener) =>
      preload.subscribe((texts) => listener(Object.fromEntries(Object.entries(texts).map(parse)))),
  }
}

export const bridge: Bridge = window.nownext ? throughPreload(window.nownext) : new SocketBridge(openSocket)

export async function call<Name extends RequestName>(
  name: Name,
  input: RequestInput<Name>,
): Promise<RequestResult<Name>> {
  // Electron cannot clone Vue's proxies, and this way both transports carry exactly the same.
  const reply = await bridge.call(name, JSON.parse(JSON.stringify(input)))
  if (!reply.ok) throw new Refusal(reply.error)
  return reply.result as RequestResult<Name>
}
