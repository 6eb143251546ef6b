import { InvalidArgumentError } from 'commander'

/** A 16-bit id, in decimal or as `0x…`. */
export function parseId(text: string): number {
  if (!/^(\d+|0x[\da-f]+)$/i.test(text) || Number(text) > 0xffff) {
    throw new InvalidArgumentError('Give a number from 0 to 65535, in decimal or as 0x….')
  }
  return Number(text)
}

export function parseSeconds(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError('Give a number of seconds.')
  return Number(text)
}

export function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 0xffff) throw new InvalidArgumentError('Give a port from 0 to 65535.')
  return Number(text)
}
