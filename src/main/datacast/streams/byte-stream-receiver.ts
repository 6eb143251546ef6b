import type { ByteStream, ByteStreamKind } from '@shared/data'
import { DUPLICATE } from '../../mpeg/demultiplexer'
import { hasTransportError, isScrambled, PACKET_SIZE, payloadOffset, TICKS_PER_SECOND } from '../../mpeg/packet'
import { PesAssembler } from '../../mpeg/pes-assembler'
import { unlessMalformed } from '../fields'
import { SpoolFile, type Spool } from '../spool'
import { readDataPes, type DataPes } from './data-pes'

const EXTENSIONS_PER_TICK = 300
const TIMESTAMP_COLUMNS = 'offset,length,sub_stream_id,pts,pts_extension,seconds,output_data_rate\n'

/** Saves the bytes of a data pipe (EN 301 192 §4) or a data stream (§5, §6, §12), and the timestamps of the latter. */
export class ByteStreamReceiver {
  readonly stream: ByteStream
  private readonly assembler = new PesAssembler((pes) => this.takePes(pes))
  private hasTimestamps = false

  constructor(
    pid: number,
    kind: ByteStreamKind,
    private readonly spool: Spool,
  ) {
    this.stream = { pid, kind, bytes: 0, gaps: 0, firstTimestamp: null, lastTimestamp: null, outputRate: null }
  }

  push(bytes: Uint8Array, at: number, missing: number): void {
    const damaged = hasTransportError(bytes, at)
    if (damaged || missing > 0) this.stream.gaps++
    if (this.stream.kind !== 'pipe') this.assembler.push(bytes, at, missing)
    else if (!damaged && missing !== DUPLICATE && !isScrambled(bytes, at)) {
      this.write(bytes.subarray(payloadOffset(bytes, at), at + PACKET_SIZE))
    }
  }

  private takePes(bytes: Uint8Array): void {
    const pes = unlessMalformed(() => readDataPes(bytes))
    if (!pes) return void this.stream.gaps++
    if (pes.kind !== 'asynchronous') this.writeTimestamp(pes)
    this.write(pes.data)
  }

  private writeTimestamp({ subStreamId, pts, ptsExtension, outputRate, data }: DataPes): void {
    const { stream } = this
    const seconds = pts === null ? null : (pts + (ptsExtension ?? 0) / EXTENSIONS_PER_TICK) / TICKS_PER_SECOND
    stream.firstTimestamp ??= seconds
    stream.lastTimestamp = seconds ?? stream.lastTimestamp
    stream.outputRate = outputRate ?? stream.outputRate
    const row = [stream.bytes, data.length, subStreamId, pts, ptsExtension, seconds?.toFixed(9), outputRate]
    const text = `${this.hasTimestamps ? '' : TIMESTAMP_COLUMNS}${row.join(',')}\n`
    this.hasTimestamps = true
    this.spool.append(SpoolFile.timestamps(stream.pid), Buffer.from(text))
  }

  private write(data: Uint8Array): void {
    this.stream.bytes += data.length
    if (data.length > 0) this.spool.append(SpoolFile.bytes(this.stream.pid), data)
  }
}
