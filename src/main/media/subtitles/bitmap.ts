import type { Bitmap } from '@shared/subtitles'

const LONGEST_RUN = 0xff

export function rgba(red: number, green: number, blue: number, alpha: number): number {
  const byte = (value: number): number => Math.min(255, Math.max(0, Math.round(value)))
  return ((byte(red) << 24) | (byte(green) << 16) | (byte(blue) << 8) | byte(alpha)) >>> 0
}

export function packBitmap(place: Omit<Bitmap, 'kind' | 'runs'>, pixels: Uint8Array): Bitmap {
  const runs: number[] = []
  for (let at = 0; at < pixels.length;) {
    let length = 1
    while (length < LONGEST_RUN && pixels[at + length] === pixels[at]) length++
    runs.push(length, pixels[at]!)
    at += length
  }
  return { kind: 'bitmap', ...place, runs: Buffer.from(runs).toString('base64') }
}
