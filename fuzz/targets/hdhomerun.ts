import { crc32 } from 'node:zlib'
import { readDiscoveryReply } from '@main/sources/hdhomerun/identify'
import { numberOf, readPacket, Tag, textOf, writePacket } from '@main/sources/hdhomerun/packet'
import { readStatus, readSystems } from '@main/sources/hdhomerun/variables'
import { check } from '../checks'

function withLengthAndCrc(input: Buffer): Buffer {
  const packet = Buffer.from(input.subarray(0, 0xffff))
  packet.writeUInt16BE(packet.length - 4, 2)
  const crc = Buffer.alloc(4)
  crc.writeUInt32LE(crc32(packet))
  return Buffer.concat([packet, crc])
}

function read(bytes: Buffer): void {
  readDiscoveryReply(bytes)
  const unit = readPacket(bytes)
  if (unit.kind !== 'packet') return
  const { packet } = unit
  const value = textOf(packet, Tag.value) ?? ''
  const { strength, quality } = readStatus(value)
  check(
    [strength ?? 0, quality ?? 0].every((share) => share >= 0 && share <= 1),
    'strength and quality are shares',
  )
  readSystems(textOf(packet, Tag.name) ?? '', value)
  numberOf(packet, Tag.lockKey)
  check(readPacket(writePacket(packet.type, [...packet.values])).kind === 'packet', 'what was read can be written')
}

/** Read as it is, and again with the length and the CRC put right. */
export function fuzz(input: Buffer): void {
  read(input)
  if (input.length >= 4) read(withLengthAndCrc(input))
}
