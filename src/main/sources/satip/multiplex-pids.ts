import { NULL_PID } from '../../mpeg/packet'
import { Multiplex } from '../../si/multiplex'
import { Pid } from '../../si/tables/ids'

/** Finds the PIDs of a multiplex in its PAT and PMTs, for a server that lacks `pids=all`. */
export class MultiplexPids {
  private readonly multiplex = new Multiplex()
  /** Each service's PCR and elementary streams. */
  private readonly streams = new Map<number, number[]>()

  constructor(changed: () => void) {
    this.multiplex.tables.on((table) => {
      if (table.kind !== 'pat') return
      for (const { serviceId } of table.programs) {
        if (this.streams.has(serviceId)) continue
        this.streams.set(serviceId, [])
        this.multiplex.watchPmt(serviceId, ({ pcrPid, streams }) => {
          this.streams.set(serviceId, [...streams.map(({ pid }) => pid), pcrPid])
          changed()
        })
      }
      changed()
    })
  }

  push(chunk: Uint8Array): void {
    this.multiplex.framer.push(chunk)
  }

  /** The tables first and then service by service, so that a PID limit leaves whole services. */
  list(): number[] {
    const services = (this.multiplex.programs() ?? []).flatMap(({ serviceId, pmtPid }) => [
      pmtPid,
      ...(this.streams.get(serviceId) ?? []),
    ])
    return [...new Set([...Object.values(Pid), ...services])].filter((pid) => pid !== NULL_PID)
  }
}
