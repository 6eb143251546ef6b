import { rm } from 'node:fs/promises'
import { isAbsolute } from 'node:path'
import type { DataItem, DataView, Preview } from '@shared/contract/data'
import type { IpLocation } from '@shared/data'
import { UserError } from '@shared/messages'
import { MINUTE, SECOND, type Instant } from '@shared/time'
import type { ReceivedCarousel } from '../../datacast/carousel/carousels'
import { SpoolFile } from '../../datacast/spool'
import { makeFolder } from '../../storage/folders'
import type { DataInput } from './inputs'
import { previewOf } from './preview'
import { contentOf, entryOf, saveCarousel, saveFlow, saveSpooled, type Saved } from './save'
import type { SpoolFolder } from './spool-folder'

/** A page asks every second. A browser that has crashed, or hidden the tab, does not say that it has left. */
const UNWATCHED_AFTER = 15 * SECOND
const ABANDONED_AFTER = 10 * MINUTE

/** One source as one Data page shows it. */
export class DataSession {
  private readonly saves = new Set<Promise<unknown>>()

  constructor(
    private readonly input: DataInput,
    private readonly spool: SpoolFolder,
    private readonly spoolFolder: string,
    public lastRead: Instant,
  ) {}

  /** Returns whether anyone may still come back to it. */
  tick(now: Instant): boolean {
    this.input.tick?.(now - this.lastRead < UNWATCHED_AFTER)
    return now - this.lastRead < ABANDONED_AFTER
  }

  read(now: Instant): DataView {
    this.lastRead = now
    return { ...this.input.progress(), report: this.input.receiver.report() }
  }

  preview(carouselId: string, entryId: string): Preview {
    const entry = entryOf(this.carousel(carouselId), entryId)
    return previewOf(contentOf(entry), entry.mediaType)
  }

  resolve(address: string): IpLocation[] {
    return this.input.receiver.signalling.resolve(address)
  }

  save(item: DataItem, folder: string): Promise<Saved> {
    const saving = this.write(item, folder).finally(() => this.saves.delete(saving))
    this.saves.add(saving)
    return saving
  }

  /** Frees the tuner at once, and the files when what is being saved from them is done. */
  async close(): Promise<void> {
    await this.input.close()
    await Promise.allSettled([...this.saves, this.spool.flush()])
    await rm(this.spoolFolder, { recursive: true, force: true })
  }

  private carousel(carouselId: string): ReceivedCarousel {
    const carousel = this.input.receiver.carousels().find(({ id }) => id === carouselId)
    if (!carousel) throw new UserError('data.withdrawn')
    return carousel
  }

  private async write(item: DataItem, folder: string): Promise<Saved> {
    if (!isAbsolute(folder)) throw new UserError('file.notAbsolute', { path: folder })
    await makeFolder(folder)
    if (item.kind === 'carousel') return saveCarousel(this.carousel(item.carouselId), folder, item.entryId)

    const { spool } = this
    const { pid } = item
    // What reached the disk before a failure is still worth saving, and the page shows the failure.
    await spool.flush().catch(() => undefined)
    if (item.kind === 'datagrams') return saveSpooled(spool, [SpoolFile.datagrams(pid)], folder)
    if (item.kind === 'stream') return saveSpooled(spool, [SpoolFile.bytes(pid), SpoolFile.timestamps(pid)], folder)
    const stream = this.input.receiver.report([]).ipStreams.find((one) => one.pid === pid)
    const flow = stream?.flows.find(({ id }) => id === item.flowId)
    if (!flow) throw new UserError('data.nothingToSave')
    return saveFlow(spool, pid, flow, item.form, folder)
  }
}
