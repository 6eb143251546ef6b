import { BitWriter } from '../mpeg/bit-writer'
import { isScrambled, PACKET_SIZE, packetPid, startsPayloadUnit, TICKS_PER_SECOND, ticksBetween } from '../mpeg/packet'
import { sectionBody } from '../mpeg/section'
import { SectionPacketiser, writeSection } from '../mpeg/section-writer'
import { streamKind } from '../si/stream-kind'
import { Pid, TableId } from '../si/tables/ids'
import type { ElementaryStream, Pmt } from '../si/tables/psi'
import { AAC_STREAM_TYPES, startAtAacFrame } from './aac-start'
import type { Piece } from './cut-plan'
import { readStamp, stampOffsets, writeStamp } from './pes-stamps'
import { routeStreams } from './route-streams'
import { ServiceReader, type ServiceFile } from './service-reader'
import { STRAGGLERS } from './survey'

/** Which streams to take, as this PMT lists them, and in what order. */
export interface Selection {
  pmt: Pmt
  pids: number[]
}

interface Track {
  stream: ElementaryStream
  /** The PES packet that is going by is wanted. */
  passing: boolean
  needsWholeFrame: boolean
}

/**
 * The pieces of a file as one transport stream, with one layout and with time stamps that count up from 0. ffmpeg
 * then needs to know nothing of wraps, jumps or PMT changes, which each of its releases treats differently.
 */
export async function* splice(
  file: ServiceFile,
  selection: Selection,
  pieces: Piece[],
  signal: AbortSignal,
): AsyncGenerator<Uint8Array> {
  const reader = new ServiceReader(file)
  const { clock } = reader
  const tracks = selection.pmt.streams
    .filter(({ pid }) => selection.pids.includes(pid))
    .map((stream) => ({ stream, passing: false, needsWholeFrame: AAC_STREAM_TYPES.includes(stream.streamType) }))
  let routes = { pmt: reader.pmt, byPid: routeStreams(tracks, selection.pmt, reader.pmt) }
  let output: Uint8Array[] = []

  /** Decides on the PES packet that starts in this packet, and moves its time stamps. */
  function admit(track: Track, packet: Uint8Array): void {
    const offsets = stampOffsets(packet, 0)
    if (offsets.length === 0) return
    const kind = streamKind(track.stream)
    const stamp = readStamp(packet, offsets.at(-1)!)
    // Teletext is often stamped by some other clock, and is meant to be shown as it arrives.
    const time = clock.timeOf(stamp) ?? (kind === 'teletext' ? clock.time : NaN)
    const piece = pieces.find(({ run, from, to }) => run === clock.run && time >= from && time < to)
    track.passing = piece !== undefined && (kind !== 'video' || time >= piece.picturesFrom)
    if (!piece) return
    if (track.needsWholeFrame) track.passing = startAtAacFrame(packet)
    if (track.passing) track.needsWholeFrame = false
    const ticks = Math.round((piece.at + time - piece.from) * TICKS_PER_SECOND)
    for (const at of offsets) writeStamp(packet, at, ticks + ticksBetween(stamp, readStamp(packet, at)))
  }

  function reroute(): void {
    const byPid = routeStreams(tracks, selection.pmt, reader.pmt)
    // The rest of one stream's PES packet is no end for another's.
    for (const [pid, track] of byPid) if (routes.byPid.get(pid) !== track) track.passing = false
    routes = { pmt: reader.pmt, byPid }
  }

  function take(bytes: Uint8Array, at: number): void {
    if (routes.pmt !== reader.pmt) reroute()
    const track = routes.byPid.get(packetPid(bytes, at))
    if (!track) return
    const packet = bytes.subarray(at, at + PACKET_SIZE)
    if (startsPayloadUnit(packet, 0)) admit(track, packet)
    if (!track.passing || isScrambled(packet, 0)) return
    packet[1] = (packet[1]! & 0xe0) | (track.stream.pid >> 8)
    packet[2] = track.stream.pid & 0xff
    output.push(packet)
  }

  yield writeTables(selection)
  const last = pieces.at(-1)!
  for await (const time of reader.read(take, signal)) {
    if (output.length > 0) yield Buffer.concat(output)
    output = []
    if (clock.run > last.run || (clock.run === last.run && time > last.to + STRAGGLERS)) return
  }
}

/** A PAT, and the PMT with only the selected streams (ISO/IEC 13818-1 §2.4.4.3 and §2.4.4.8). */
function writeTables({ pmt, pids }: Selection): Uint8Array {
  const bits = sectionBody(pmt.section)
  const body = new BitWriter().write(20, bits.read(20))
  body.sized(12, bits.bytes(bits.read(12)))
  const entries = pmt.streams.map(({ pid }) => ({ pid, head: bits.read(28), descriptors: bits.bytes(bits.read(12)) }))
  for (const { head, descriptors } of pids.flatMap((wanted) => entries.find(({ pid }) => pid === wanted) ?? [])) {
    body.write(28, head).sized(12, descriptors)
  }
  let pmtPid = 0x20
  while (pids.includes(pmtPid)) pmtPid++
  const pat = new BitWriter().write(16, pmt.serviceId).reserved(3).write(13, pmtPid)
  const packets = (pid: number, tableId: number, content: BitWriter): Uint8Array =>
    new SectionPacketiser(pid).packets(
      writeSection({ tableId, extension: pmt.serviceId, version: 0 }, content.finish()),
    )
  return Buffer.concat([packets(Pid.pat, TableId.pat, pat), packets(pmtPid, TableId.pmt, body)])
}
