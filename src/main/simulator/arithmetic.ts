/** A remainder that is never negative, for counts that run back before their origin. */
export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor
}

/** The item at an index that goes round the list in either direction. */
export function cycle<Item>(items: readonly Item[], index: number): Item {
  return items[modulo(index, items.length)]!
}

/** 32-bit FNV-1a, folded so that the low bits depend on all the others. */
export function hash(text: string): number {
  let value = 0x811c9dc5
  for (let at = 0; at < text.length; at++) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193)
  return (value ^ (value >>> 15)) >>> 0
}
