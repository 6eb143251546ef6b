/** Whether the part lies wholly between `from` and `to`. */
export type ByteSearch = (bytes: Uint8Array, from: number, to: number) => boolean

/** Horspool's search for some text within UTF-8. No character's bytes begin inside another's, so it is exact. */
export function searchFor(text: string): ByteSearch {
  const part = new TextEncoder().encode(text)
  const last = part.length - 1
  if (last < 0) return () => true
  const steps = new Int32Array(256).fill(part.length)
  for (let index = 0; index < last; index++) steps[part[index]!] = last - index

  const firstByte = part[0]!
  const lastByte = part[last]!

  return (bytes, from, to) => {
    for (let end = from + last; end < to;) {
      const byte = bytes[end]!
      if (byte === lastByte && bytes[end - last] === firstByte) {
        let matched = 1
        while (matched < last && bytes[end - matched] === part[last - matched]) matched++
        if (matched >= last) return true
      }
      end += steps[byte]!
    }
    return false
  }
}
