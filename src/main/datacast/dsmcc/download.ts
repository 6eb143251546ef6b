import { MalformedError, type BitReader } from '../../mpeg/bit-reader'
import { readCounted, readList } from '../fields'
import { dsmccBody } from './section'

const PROTOCOL_DISCRIMINATOR = 0x11
const DOWNLOAD_TYPE = 0x03
const MessageId = { info: 0x1002, block: 0x1003, cancel: 0x1005, serverInitiate: 0x1006 } as const
const SERVER_ID_SIZE = 20

/** The DSI. What its private data holds depends on the kind of carousel. */
export interface ServerInitiate {
  message: 'serverInitiate'
  transactionId: number
  privateData: Uint8Array
}

export interface ListedModule {
  moduleId: number
  size: number
  version: number
  info: Uint8Array
}

/** The DII. */
export interface DownloadInfo {
  message: 'info'
  transactionId: number
  downloadId: number
  blockSize: number
  modules: ListedModule[]
}

/** The DDB. */
export interface DownloadBlock {
  message: 'block'
  downloadId: number
  moduleId: number
  version: number
  blockNumber: number
  data: Uint8Array
}

export interface DownloadCancel {
  message: 'cancel'
  transactionId: number
  downloadId: number
  moduleId: number
  blockNumber: number
  reason: number
}

export type DownloadMessage = ServerInitiate | DownloadInfo | DownloadBlock | DownloadCancel

/** The bits of a transactionId that stay the same from one version of a message to the next (TR 101 202 §4.6.5). */
export function identification(transactionId: number): number {
  return (transactionId & 0xffff) >>> 1
}

function readServerInitiate(transactionId: number, bits: BitReader): ServerInitiate {
  bits.bytes(SERVER_ID_SIZE)
  readCounted(bits, 16) // compatibilityDescriptor
  return { message: 'serverInitiate', transactionId, privateData: readCounted(bits, 16) }
}

function readInfo(transactionId: number, bits: BitReader): DownloadInfo {
  const downloadId = bits.read(32)
  const blockSize = bits.read(16)
  bits.skip(80) // Flow control, which a broadcast lacks.
  readCounted(bits, 16) // compatibilityDescriptor
  const modules = readList(bits, 16, () => ({
    moduleId: bits.read(16),
    size: bits.read(32),
    version: bits.read(8),
    info: readCounted(bits, 8),
  }))
  return { message: 'info', transactionId, downloadId, blockSize, modules }
}

function readBlock(downloadId: number, bits: BitReader): DownloadBlock {
  const moduleId = bits.read(16)
  const version = bits.read(8)
  bits.skip(8)
  return { message: 'block', downloadId, moduleId, version, blockNumber: bits.read(16), data: bits.rest() }
}

function readCancel(transactionId: number, bits: BitReader): DownloadCancel {
  return {
    message: 'cancel',
    transactionId,
    downloadId: bits.read(32),
    moduleId: bits.read(16),
    blockNumber: bits.read(16),
    reason: bits.read(8),
  }
}

/** ISO/IEC 13818-6 §7.3, as EN 301 192 §10.1 uses it. The message keeps views of the section. */
export function readDownloadMessage(section: Uint8Array): DownloadMessage {
  const header = dsmccBody(section)
  if (header.read(8) !== PROTOCOL_DISCRIMINATOR || header.read(8) !== DOWNLOAD_TYPE) {
    throw new MalformedError('it is no download message')
  }
  const messageId = header.read(16)
  const id = header.read(32)
  header.skip(8)
  const adaptationLength = header.read(8)
  const bits = header.slice(header.read(16))
  bits.bytes(adaptationLength)
  if (messageId === MessageId.block) return readBlock(id, bits)
  if (messageId === MessageId.info) return readInfo(id, bits)
  if (messageId === MessageId.serverInitiate) return readServerInitiate(id, bits)
  if (messageId === MessageId.cancel) return readCancel(id, bits)
  throw new MalformedError('a carousel has no such message')
}
