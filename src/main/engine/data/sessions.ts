import { randomUUID } from 'node:crypto'
import { rm } from 'node:fs/promises'
import { join } from 'node:path'
import { UserError } from '@shared/messages'
import type { Instant } from '@shared/time'
import { MEBIBYTE } from '../../datacast/limits'
import { freeSpace, makeFolder } from '../../storage/folders'
import type { DataInput } from './inputs'
import { DataSession } from './session'
import { SpoolFolder } from './spool-folder'

const MOST_SESSIONS = 3
const MOST_SPOOLED = 2048 * MEBIBYTE
/** Recordings may share the disk. */
const SHARE_OF_FREE_SPACE = 0.25

/** The open Data pages, each with a folder for the datagrams and streams that it has received. */
export class DataSessions {
  private readonly sessions = new Map<string, DataSession>()
  /** Starts by clearing away what a crash has left. A folder that cannot be removed is tried again at the next start. */
  private cleanup: Promise<unknown>

  constructor(
    private readonly folder: string,
    private readonly now: () => Instant,
  ) {
    this.cleanup = Promise.allSettled([rm(folder, { recursive: true, force: true })])
  }

  async open(makeInput: (spool: SpoolFolder) => DataInput): Promise<string> {
    await this.cleanup
    const id = randomUUID()
    const folder = join(this.folder, id)
    const limit = Math.min(MOST_SPOOLED, ((await freeSpace(folder)) ?? Infinity) * SHARE_OF_FREE_SPACE)
    await makeFolder(folder)
    const spool = new SpoolFolder(folder, limit)
    this.sessions.set(id, new DataSession(makeInput(spool), spool, folder, this.now()))
    const byNeglect = [...this.sessions].sort(([, a], [, b]) => a.lastRead - b.lastRead)
    for (const [stale] of byNeglect.slice(0, -MOST_SESSIONS)) void this.close(stale)
    return id
  }

  get(id: string): DataSession {
    const session = this.sessions.get(id)
    if (!session) throw new UserError('data.sessionEnded')
    return session
  }

  tick(): void {
    for (const [id, session] of this.sessions) if (!session.tick(this.now())) void this.close(id)
  }

  async close(...ids: string[]): Promise<void> {
    const closing = ids.flatMap((id) => this.sessions.get(id)?.close() ?? [])
    for (const id of ids) this.sessions.delete(id)
    await (this.cleanup = Promise.allSettled([this.cleanup, ...closing]))
  }

  closeAll(): Promise<void> {
    return this.close(...this.sessions.keys())
  }
}
