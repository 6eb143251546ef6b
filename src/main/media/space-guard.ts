import { setTimeout as sleep } from 'node:timers/promises'
import { UserError } from '@shared/messages'

/** Bytes. More than a copy writes between two looks at the disk, and far more than a recording needs to go on. */
const HEADROOM = 512 * 1024 * 1024
const LOOK_INTERVAL = 500

export interface Disk {
  /** Null if the system does not say. */
  freeSpace(folder: string): Promise<number | null>
  /** Bytes that recordings are about to need. */
  reservedSpace(): number
}

/** Rejects unless so many bytes can be written in the folder without taking what is kept for recordings. */
export async function requireSpace(disk: Disk, folder: string, bytes: number): Promise<void> {
  const free = await disk.freeSpace(folder)
  const reserved = HEADROOM + disk.reservedSpace()
  if (free === null || free - bytes >= reserved) return
  const gigabytes = (count: number): string => (count / 1e9).toFixed(1)
  throw new UserError('export.noSpace', { free: gigabytes(free), reserved: gigabytes(Math.min(free, reserved)) })
}

/** Aborts the work, with the cause as its reason, as soon as it takes what is kept for recordings. */
export async function guardSpace(disk: Disk, folder: string, work: AbortController): Promise<void> {
  try {
    for (;;) {
      await sleep(LOOK_INTERVAL, undefined, { signal: work.signal })
      await requireSpace(disk, folder, 0)
    }
  } catch (error) {
    work.abort(error)
  }
}
