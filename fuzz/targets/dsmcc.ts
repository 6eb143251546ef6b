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
  for (const { entries } of receiver.report().carousels) {
    for (const note of entries.flatMap(({ notes }) => notes)) formatMessage(note)
    check(new Set(entries.map(({ id }) => id)).size === entries.length, 'each entry has an id of its own')
  }
}
