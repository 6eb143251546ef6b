import { setTimeout as sleep } from 'node:timers/promises'
import type { Reply, RequestInput, RequestName, RequestResult } from '@shared/contract'
import { formatMessage } from '@shared/messages'

export type Ask = <Name extends RequestName>(name: Name, input: RequestInput<Name>) => Promise<RequestResult<Name>>

export function asking(call: (name: string, input: unknown) => Promise<Reply>): Ask {
  return async (name, input) => {
    const reply = await call(name, input)
    if (!reply.ok) throw new Error(`${name}: ${formatMessage(reply.error)}`)
    return reply.result as never
  }
}

export async function until(what: string, check: () => unknown, seconds = 300): Promise<void> {
  for (const end = Date.now() + seconds * 1000; !(await check()); await sleep(100)) {
    if (Date.now() > end) throw new Error(`Gave up waiting for ${what}.`)
  }
}

/** Each address is one multiplex. */
export async function addStreams(ask: Ask, urls: string[]): Promise<void> {
  await ask('sources.save', {
    kind: 'stream',
    id: 'bench',
    name: 'Bench',
    tunerCount: urls.length,
    systems: ['named'],
    urls,
  })
  await ask('scan.start', { sourceId: 'bench', plan: { kind: 'source' } })
}

export async function noDemo(): Promise<{
  host: string
  port: number
  tunerCount: number
  multiplexes: []
  close(): Promise<void>
}> {
  return { host: '127.0.0.1', port: 1, tunerCount: 1, multiplexes: [], close: async () => {} }
}
