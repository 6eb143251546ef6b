import type { Writable } from 'node:stream'
import type { Reception } from './broadcast'

/** In milliseconds: how often a simulated tuner hands on what it has received. */
export const PUMP_INTERVAL = 20
const MAX_BACKLOG = 8 * 1024 * 1024

/** Like a real device, it drops what a reader is too slow to take. */
export function writeOrDrop(output: Writable, bytes: Uint8Array): void {
  if (bytes.length > 0 && output.writable && output.writableLength < MAX_BACKLOG) output.write(bytes)
}

/** Writes a whole multiplex as it is broadcast. Returns what stops that. */
export function pumpInto(output: Writable, reception: Reception): () => void {
  const timer = setInterval(
    () => writeOrDrop(output, Buffer.concat(reception.read(Date.now(), () => true))),
    PUMP_INTERVAL,
  )
  return () => clearInterval(timer)
}
