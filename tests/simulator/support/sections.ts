import { crc32 } from '@main/mpeg/crc'
import { Demultiplexer } from '@main/mpeg/demultiplexer'
import { createContext } from '@main/si/standards'
import { readTable, type Table } from '@main/si/tables'
import { TableId } from '@main/si/tables/ids'

/** Decodes the undamaged sections on the PIDs, across as many pieces of a stream as it is given. */
export function tableReader(pids: number[]) {
  const demultiplexer = new Demultiplexer()
  let tables: (Table | null)[] = []
  const onSection = (bytes: Uint8Array) => {
    if (bytes[0] === TableId.tdt || crc32(bytes) === 0) tables.push(readTable(bytes.slice(), createContext()))
  }
  for (const pid of pids) demultiplexer.watchSections(pid, onSection)
  return (packets: Uint8Array) => {
    tables = []
    demultiplexer.push(packets)
    return tables.filter((table) => table !== null)
  }
}

export function ofKind<Kind extends Table['kind']>(tables: Table[], kind: Kind) {
  return tables.filter((table): table is Extract<Table, { kind: Kind }> => table.kind === kind)
}
