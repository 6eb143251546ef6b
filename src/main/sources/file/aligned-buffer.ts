const WASM_PAGE = 65_536

declare const WebAssembly: { Memory: new (size: { initial: number; maximum: number }) => { buffer: ArrayBuffer } }

/**
 * A buffer that starts on a page of memory, as WebAssembly's always does. On AMD processors Linux reads a file into such
 * a one four times as fast as into one from `malloc`, which starts 16 bytes further on.
 */
export function alignedBuffer(size: number): Buffer {
  const pages = Math.ceil(size / WASM_PAGE)
  try {
    return Buffer.from(new WebAssembly.Memory({ initial: pages, maximum: pages }).buffer, 0, size)
  } catch {
    // It reserves gigabytes of addresses, which a limit on the process may refuse.
    return Buffer.allocUnsafe(size)
  }
}
