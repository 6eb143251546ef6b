import { explain, type Message } from '@shared/messages'
import { SECOND, type Instant } from '@shared/time'
import { requireWritableFolder } from '../../storage/folders'
import { every } from '../every'

/** Finds out whether the recordings folder takes files, so that one on a disk that is slow to appear is waited for. */
export class FolderWatch {
  /** Why the last try failed. */
  problem: Message | null = null
  /** Settles when the try under way has ended. */
  trying: Promise<void> | null = null
  private writable = false
  private readonly due = every(2 * SECOND)

  /** Tries the folder, now and then, until it has been written to. */
  isWritable(folder: string, now: Instant): boolean {
    if (!this.writable && !this.trying && this.due(now)) this.trying = this.try(folder)
    return this.writable
  }

  private async try(folder: string): Promise<void> {
    this.problem = await requireWritableFolder(folder).then(() => null, explain)
    this.writable = this.problem === null
    this.trying = null
  }
}
