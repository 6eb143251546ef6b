import { isEit, TableId } from './tables/ids'

const SLAB_SIZE = 64 * 1024

let slab = new Uint8Array(0)
let used = 0

/** Schedule sections are many and soon dropped, so they share their memory. One that is kept holds all of it. */
export function copySection(bytes: Uint8Array): Uint8Array {
  if (!isEit(bytes[0]!) || bytes[0]! < TableId.eitScheduleActual) return new Uint8Array(bytes)
  if (used + bytes.length > slab.length) [slab, used] = [new Uint8Array(SLAB_SIZE), 0]
  slab.set(bytes, used)
  return slab.subarray(used, (used += bytes.length))
}
