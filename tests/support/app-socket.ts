import type { Reply, RequestInput, RequestName, RequestResult, ServerFrame, Topics } from '@shared/contract'
import { formatMessage } from '@shared/messages'
import { onTestFinished } from 'vitest'
import { WebSocket } from 'ws'

/** The contract of a running `nownext serve`, with no browser. `topics` keeps itself up to date. */
export async function connectTo(address: string) {
  const { origin, host } = new URL(address)
  const { headers } = await fetch(address, { redirect: 'manual' })
  const cookie = headers.get('set-cookie')!.split(';')[0]!
  const socket = new WebSocket(`ws://${host}/api`, { origin, headers: { cookie } })
  onTestFinished(() => socket.terminate())

  const topics = {} as Topics
  const waiting: ((reply: Reply) => void)[] = []
  await new Promise<void>((resolve, reject) => {
    socket.on('error', reject).on('message', (data) => {
      const frame: ServerFrame = JSON.parse(String(data))
      if ('reply' in frame) waiting[frame.id]!(frame.reply)
      else Object.assign(topics, frame.topics)
      resolve()
    })
  })

  async function ask<Name extends RequestName>(name: Name, input: RequestInput<Name>) {
    const reply = await new Promise<Reply>((resolve) =>
      socket.send(JSON.stringify({ id: waiting.push(resolve) - 1, name, input })),
    )
    if (!reply.ok) throw new Error(formatMessage(reply.error))
    return reply.result as RequestResult<Name>
  }
  return { topics, ask }
}
