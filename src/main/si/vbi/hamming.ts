/** EN 300 706 §8.2, with the first transmitted bit as the highest, which is how DVB carries teletext. */
function encode(value: number): number {
  const [d1, d2, d3, d4] = [value & 1, (value >> 1) & 1, (value >> 2) & 1, value >> 3] as const
  const p1 = 1 ^ d1 ^ d3 ^ d4
  const p2 = 1 ^ d1 ^ d2 ^ d4
  const p3 = 1 ^ d1 ^ d2 ^ d3
  const p4 = 1 ^ p1 ^ d1 ^ p2 ^ d2 ^ p3 ^ d3 ^ d4
  return [p1, d1, p2, d2, p3, d3, p4, d4].reduce((byte, bit) => (byte << 1) | bit)
}

const VALUES = new Array<number | null>(256).fill(null)
for (let value = 0; value < 16; value++) {
  VALUES[encode(value)] = value
  for (let bit = 0; bit < 8; bit++) VALUES[encode(value) ^ (1 << bit)] = value
}

/** The four data bits of a Hamming 8/4 byte, with one wrong bit mended; null if more are wrong. */
export function decodeHamming84(byte: number | undefined): number | null {
  return byte === undefined ? null : (VALUES[byte] ?? null)
}
