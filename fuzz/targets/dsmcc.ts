import { DataReceiver } from '@main/datacast/data-receiver'
import { formatMessage } from '@shared/messages'
import { broadcast } from '../air'
import { check } from '../checks'

/** Carousels, stream events, applications and data streams, with the tables that announce them. */
export function fuzz(input: Buffer): void {
  const receiver = new DataReceiver({ spool: { append: () => undefined }, now: () => 0 })
  const { multiplex } = receiver
  broadcast(input, (packets) => {
    multiplex.packets.emit(packets)
    multiplex.demultiplexer.push(packets)
  })
  receiver.end()
  for (const { path, state, notes } of receiver.report().carousels.flatMap(({ entries }) => entries)) {
    for (const note of notes) formatMessage(note)
    const staysInside = path.split('/').every((name) => !['', '.', '..'].includes(name) && !/[\\\0]/.test(name))
    check(state === 'refused' || staysInside, 'a file stays in its carousel’s folder')
  }
}
