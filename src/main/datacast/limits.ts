export const MEBIBYTE = 1024 * 1024

/** docs/data.md states each of these. */
export const LIMITS = {
  /** As broadcast, and again after decompression. */
  moduleBytes: 128 * MEBIBYTE,
  /** All the carousels of one source. */
  heldBytes: 512 * MEBIBYTE,
  modules: 100_000,
  /** One object may be bound to many names, so a tree can be far larger than its modules. */
  treeBytes: 2048 * MEBIBYTE,
  treeEntries: 50_000,
  treeDepth: 32,
  flowsPerPid: 1000,
  /** Of each kind: DII, INT, AIT, and NIT with BAT. */
  tableSections: 4096,
  streamEvents: 200,
} as const

/** Counts what is kept in memory against a limit. */
export class Budget {
  /** Something was refused. */
  exceeded = false
  private used = 0

  constructor(readonly limit: number) {}

  take(bytes: number): boolean {
    const fits = this.used + bytes <= this.limit
    if (fits) this.used += bytes
    else this.exceeded = true
    return fits
  }

  give(bytes: number): void {
    this.used -= bytes
  }
}
