import { hasTransportError, PACKET_SIZE, packetPid, readPcr } from '../../mpeg/packet'
import { Multiplex } from '../../si/multiplex'
import { streamKind } from '../../si/stream-kind'
import type { Pmt } from '../../si/tables/psi'
import { decodingStamp } from '../service-reader'

/** Several seconds of the fullest multiplex. */
const LOOK_BYTES = 32 * 1024 * 1024
const BEST_FIRST = ['video', 'audio', 'teletext'] as const

export interface FoundProgram {
  pmt: Pmt
  stampedPid: number | null
  /** Reads the service's clock from a packet, if that has it. */
  readClock: (bytes: Uint8Array, at: number) => number | null
}

/** Looks at the start of a file for a service; with no id, for the first that has pictures, or else sound. */
export async function findProgram(
  read: (offset: number) => Promise<Uint8Array>,
  serviceId: number | null,
): Promise<FoundProgram | null> {
  const multiplex = new Multiplex()
  const pmts = new Map<number, Pmt | null>()
  const withPcr = new Set<number>()
  const withStamps = new Set<number>()
  multiplex.tables.on((table) => {
    for (const { serviceId: id } of table.kind === 'pat' ? table.programs : []) {
      if (pmts.has(id) || id !== (serviceId ?? id)) continue
      pmts.set(id, null)
      multiplex.watchPmt(id, (pmt) => pmts.get(id)?.streams.length || pmts.set(id, pmt))
    }
  })
  multiplex.packets.on((packets) => {
    for (let at = 0; at < packets.length; at += PACKET_SIZE) {
      if (hasTransportError(packets, at)) continue
      if (readPcr(packets, at) !== null) withPcr.add(packetPid(packets, at))
      if (decodingStamp(packets, at) !== null) withStamps.add(packetPid(packets, at))
    }
  })
  const known = (): Pmt[] => [...pmts.values()].flatMap((pmt) => pmt ?? [])
  const byPcr = (pmt: Pmt): FoundProgram => {
    // A recording's clock may move to another PID, and it has no other service's to be mistaken for.
    const alone = multiplex.programs()?.length === 1
    const readClock: FoundProgram['readClock'] = (bytes, at) =>
      alone || packetPid(bytes, at) === pmt.pcrPid ? readPcr(bytes, at) : null
    return { pmt, stampedPid: null, readClock }
  }

  for (let offset = 0; offset < LOOK_BYTES;) {
    const chunk = await read(offset)
    if (chunk.length === 0) break
    offset += chunk.length
    multiplex.framer.push(chunk)
    const [only] = known()
    if (only && pmts.size === 1 && withPcr.has(only.pcrPid)) return byPcr(only)
  }
  for (const kind of BEST_FIRST) {
    for (const pmt of known()) {
      const pid = pmt.streams.find((stream) => streamKind(stream) === kind && withStamps.has(stream.pid))?.pid
      if (pid === undefined) continue
      if (withPcr.has(pmt.pcrPid)) return byPcr(pmt)
      const readClock: FoundProgram['readClock'] = (bytes, at) =>
        packetPid(bytes, at) === pid ? decodingStamp(bytes, at) : null
      return { pmt, stampedPid: pid, readClock }
    }
  }
  const scrambled = known().find(({ pcrPid }) => withPcr.has(pcrPid))
  return scrambled ? byPcr(scrambled) : null
}
