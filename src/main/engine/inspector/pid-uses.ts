import type { PidFigures, PidUse } from '@shared/contract/inspector'
import { NULL_PID } from '../../mpeg/packet'
import { descriptorsOf, type Descriptor } from '../../si/descriptors'
import { streamKind } from '../../si/stream-kind'
import type { Table } from '../../si/tables'

type Use = Pick<PidFigures, 'use' | 'serviceIds' | 'language'>

/** The standards keep these for their tables. 0x1FFB is ATSC's. */
function isReserved(pid: number): boolean {
  return pid < 0x20 || pid === 0x1ffb
}

function languageIn(descriptors: Descriptor[]): string | null {
  const named = [
    // EN 300 468 §6.4.11: this one overrides the others.
    ...descriptorsOf(descriptors, 'supplementaryAudio').filter(({ language }) => language),
    ...descriptorsOf(descriptors, 'iso639Language').flatMap(({ languages }) => languages),
    ...descriptorsOf(descriptors, 'subtitling').flatMap(({ subtitles }) => subtitles),
    ...descriptorsOf(descriptors, 'teletext').flatMap(({ pages }) => pages),
  ]
  return named[0]?.language ?? null
}

/** What the PAT, the CAT and the PMTs say that each PID is for. */
export function pidUses(tables: Table[]): (pid: number) => Use {
  const uses = new Map<number, Use>()
  const note = (pid: number, use: PidUse, serviceId: number | null, language: string | null = null): void => {
    const known = uses.get(pid) ?? { use, serviceIds: [], language }
    if (serviceId !== null && !known.serviceIds.includes(serviceId)) known.serviceIds.push(serviceId)
    uses.set(pid, known)
  }
  const noteAccess = (descriptors: Descriptor[], serviceId: number | null): void =>
    descriptorsOf(descriptors, 'ca').forEach(({ caPid }) => note(caPid, 'access', serviceId))

  for (const table of tables) {
    if (table.kind === 'pat') for (const { serviceId, pmtPid } of table.programs) note(pmtPid, 'tables', serviceId)
    if (table.kind === 'cat') noteAccess(table.descriptors, null)
    if (table.kind !== 'pmt') continue
    for (const stream of table.streams) {
      note(stream.pid, streamKind(stream) ?? 'data', table.serviceId, languageIn(stream.descriptors))
    }
    noteAccess(
      [table, ...table.streams].flatMap(({ descriptors }) => descriptors),
      table.serviceId,
    )
    note(table.pcrPid, 'clock', table.serviceId)
  }
  return (pid) => {
    const unlisted = pid === NULL_PID ? 'stuffing' : isReserved(pid) ? 'tables' : 'unlisted'
    return (pid !== NULL_PID && uses.get(pid)) || { use: unlisted, serviceIds: [], language: null }
  }
}
