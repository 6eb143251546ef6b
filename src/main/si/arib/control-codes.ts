/** STD-B24 volume 1 part 2 §7.1.2: the C0 and C1 sets. The eight foreground colours run from `BKF`. */
export const Control = {
  APB: 0x08,
  APF: 0x09,
  APD: 0x0a,
  APU: 0x0b,
  CS: 0x0c,
  APR: 0x0d,
  LS1: 0x0e,
  LS0: 0x0f,
  PAPF: 0x16,
  SS2: 0x19,
  ESC: 0x1b,
  APS: 0x1c,
  SS3: 0x1d,
  SP: 0x20,
  DEL: 0x7f,
  BKF: 0x80,
  SSZ: 0x88,
  MSZ: 0x89,
  NSZ: 0x8a,
  SZX: 0x8b,
  COL: 0x90,
  FLC: 0x91,
  CDC: 0x92,
  POL: 0x93,
  WMM: 0x94,
  MACRO: 0x95,
  HLC: 0x97,
  RPC: 0x98,
  CSI: 0x9b,
  TIME: 0x9d,
} as const

const FIRST_FINAL_BYTE = 0x40
const END_OF_MACRO = 0x4f

/** How many bytes it takes from `from` to the first that passes, with that one. */
function lengthThrough(bytes: Uint8Array, from: number, isLast: (at: number) => boolean): number {
  let at = from
  while (at < bytes.length && !isLast(at)) at++
  return at + 1 - from
}

/** How many of the bytes from `from` belong to the control code before them. It may be more than there are. */
export function parameterLength(code: number, bytes: Uint8Array, from: number): number {
  switch (code) {
    case Control.PAPF:
    case Control.SZX:
    case Control.FLC:
    case Control.POL:
    case Control.WMM:
    case Control.HLC:
    case Control.RPC:
      return 1
    case Control.APS:
      return 2
    case Control.COL:
    case Control.CDC:
      return bytes[from] === 0x20 ? 2 : 1
    case Control.TIME:
      return bytes[from] === 0x29 ? lengthThrough(bytes, from, (at) => bytes[at]! >= FIRST_FINAL_BYTE) : 2
    case Control.CSI:
      return lengthThrough(bytes, from, (at) => bytes[at]! >= FIRST_FINAL_BYTE)
    case Control.MACRO:
      return lengthThrough(bytes, from, (at) => bytes[at - 1] === Control.MACRO && bytes[at] === END_OF_MACRO)
    default:
      return 0
  }
}
