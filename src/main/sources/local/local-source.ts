import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { UserError } from '@shared/messages'
import type { ConfigOf, Signal } from '@shared/source'
import { BaseSource } from '../base-source'
import type { Tuner, TuneRequest } from '../source'
import { checkFrontend, DEVICE_FOLDER, demuxOf } from './adapters'
import { startProgram } from './program'
import { programFailure } from './program-failure'
import { ENTRY_NAME, formatZapFile } from './zap-file'
import { readZapStatus } from './zap-status'

const ZAP = 'dvbv5-zap'

/** A Linux DVB frontend, driven by dvbv5-zap, which delivers the whole multiplex. */
export class LocalSource extends BaseSource<'local'> {
  constructor(
    config: ConfigOf<'local'>,
    private readonly deviceFolder = DEVICE_FOLDER,
  ) {
    super(config)
  }

  async tune({ tuning, sink, abort }: TuneRequest): Promise<Tuner> {
    abort.throwIfAborted()
    // The kernel has no DVB-C2 tuning.
    if (tuning.system === 'named' || tuning.system === 'dvbc2') throw this.cannotReceive(tuning)
    const { adapter, frontend, lnb } = this.config
    await checkFrontend(this.deviceFolder, this.config)
    const demux = await demuxOf(this.deviceFolder, this.config)
    const folder = await mkdtemp(join(tmpdir(), 'nownext-zap-'))
    const removeFolder = (): Promise<void> => rm(folder, { recursive: true, force: true }).catch(() => undefined)
    try {
      const file = join(folder, 'channels.conf')
      await writeFile(file, formatZapFile(tuning, lnb))
      const device = ['-a', adapter, '-f', frontend, '-d', demux]
      const position = 'position' in tuning ? ['-S', tuning.position - 1] : []
      // Without -t, which would also limit the recording: the pool gives up on a tuner that does not lock.
      const args = [...device, ...position, '-c', file, '-I', 'DVBV5', '-P', '-r', '-o', '-', ENTRY_NAME]
      let signal: Signal | null = null
      const running = await startProgram(ZAP, args.map(String), {
        // Output is no sign of a lock: libdvbv5 writes its warnings there too.
        data: (chunk) => sink.data(chunk),
        line: (line) => (signal = readZapStatus(line) ?? signal),
        ended: (end) => sink.lost(programFailure(this.name, ZAP, tuning, end)),
      })
      return { setPids: () => undefined, signal: () => signal, close: () => running.stop().then(removeFolder) }
    } catch (error) {
      await removeFolder()
      const missing = error instanceof UserError && error.detail.key === 'source.programMissing'
      throw missing ? new UserError('source.zapMissing') : error
    }
  }
}
