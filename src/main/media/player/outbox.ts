import type { Delivery, MediaPiece } from '@shared/player'

/** With this much waiting, ffmpeg and the reading before it are held up. */
const CAPACITY = 2 * 1024 * 1024
/** Stands for a subtitle's size, so that a file of nothing else cannot fill the memory. */
const SCREEN_SIZE = 2048

/** What a playback has made, and its player has not yet fetched. */
export class Outbox {
  private pieces: (MediaPiece | Buffer[])[] = []
  private screens: Delivery['screens'] = []
  private size = 0
  private closed = false
  private waiters: (() => void)[] = []

  get empty(): boolean {
    return this.pieces.length === 0 && this.screens.length === 0
  }

  addRun(run: MediaPiece): void {
    this.pieces.push(run)
  }

  addBytes(bytes: Buffer): void {
    const last = this.pieces.at(-1)
    if (Array.isArray(last)) last.push(bytes)
    else this.pieces.push([bytes])
    this.size += bytes.length
    this.wake()
  }

  addScreens(screens: Delivery['screens']): void {
    this.screens.push(...screens)
    this.size += screens.length * SCREEN_SIZE
  }

  async room(): Promise<void> {
    while (this.size > CAPACITY && !this.closed) await this.change()
  }

  /** Resolves when media is added or taken, or on closing. */
  change(): Promise<void> {
    return new Promise((resolve) => this.waiters.push(resolve))
  }

  take(): Pick<Delivery, 'pieces' | 'screens'> {
    const pieces = this.pieces
      .splice(0)
      .map((piece) =>
        Array.isArray(piece) ? { kind: 'bytes' as const, base64: Buffer.concat(piece).toString('base64') } : piece,
      )
    this.size = 0
    this.wake()
    return { pieces, screens: this.screens.splice(0) }
  }

  /** From now on nothing waits for room. */
  close(): void {
    this.closed = true
    this.wake()
  }

  private wake(): void {
    for (const resolve of this.waiters.splice(0)) resolve()
  }
}
