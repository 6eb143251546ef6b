import { bytes, packets, section, sized16, sized32, sized8, u16, u32, type Bytes } from './air'

export const BLOCK_SIZE = 1000
const DOWNLOAD = 3

const message = (messageId: number, id: number, body: Bytes) =>
  bytes(0x11, 3, u16(messageId), u32(id), 0xff, 0, sized16(body))

export interface Module {
  id: number
  data: Uint8Array
  version?: number
  info?: Bytes
  /** Where it is to differ from the data's. */
  size?: number
}

export function dii(transactionId: number, modules: Module[], blockSize = BLOCK_SIZE): Buffer {
  const listed = modules.map(({ id, data, version = 1, info = [], size }) => [
    u16(id),
    u32(size ?? data.length),
    version,
    sized8(info),
  ])
  return section(
    0x3b,
    transactionId & 0xffff,
    message(0x1002, transactionId, [
      u32(DOWNLOAD),
      u16(blockSize),
      Buffer.alloc(12),
      u16(modules.length),
      listed,
      u16(0),
    ]),
  )
}

export function blocks({ id, data, version = 1 }: Module): Buffer[] {
  return Array.from({ length: Math.ceil(data.length / BLOCK_SIZE) }, (_, number) =>
    section(
      0x3c,
      id,
      message(0x1003, DOWNLOAD, [
        u16(id),
        version,
        0xff,
        u16(number),
        data.subarray(number * BLOCK_SIZE, (number + 1) * BLOCK_SIZE),
      ]),
    ),
  )
}

export const cancel = () =>
  section(0x3b, 0, message(0x1005, 0x80000000, [u32(DOWNLOAD), u16(0), u16(0), 1, 0xff, u16(0)]))
export const dsi = (privateData: Bytes) =>
  section(0x3b, 0, message(0x1006, 0x80000000, [Buffer.alloc(20, 0xff), u16(0), sized16(privateData)]))
export const groups = (...list: [id: number, info: Bytes][]) =>
  dsi([u16(list.length), list.map(([id, info]) => [u32(id), u32(0), u16(0), sized16(info)]), u16(0)])

type Kind = 'srg' | 'dir' | 'fil' | 'str' | 'ste'

export const tap = (use: number, tag: number, selector: Bytes = []) =>
  bytes(u16(0), u16(use), u16(tag), sized8(selector))

export function reference(kind: Kind, moduleId: number, key: number, tag = 1): Buffer {
  const location = [u32(0x49534f50), sized8(u32(DOWNLOAD), u16(moduleId), 1, 0, sized8(u16(key)))]
  const binder = [u32(0x49534f40), sized8(1, tap(0x16, tag, [u16(1), u32(0x80000002), u32(0)]))]
  return bytes(sized32(kind, 0), u32(1), u32(0x49534f06), sized32(0, 2, location, binder))
}

export function remoteReference(...path: string[]): Buffer {
  const address = sized8(0, 0, u32(44), u32(0x0100015a), u16(70), u16(9), u16(50), u32(0xffffffff))
  const location = [
    u32(0x49534f46),
    sized32(
      address,
      u32(path.length),
      path.map((name) => [sized32(name, 0), sized32('fil', 0)]),
      u32(0),
    ),
  ]
  return bytes(sized32('fil', 0), u32(1), u32(0x49534f05), sized32(0, 1, location))
}

export const object = (kind: Kind, key: number, info: Bytes, body: Bytes) =>
  bytes('BIOP', 1, 0, 0, 0, sized32(sized8(u16(key)), sized32(kind, 0), sized16(info), 0, sized32(body)))
export const file = (key: number, content: Bytes, descriptors: Bytes = []) =>
  object('fil', key, [u32(0), u32(bytes(content).length), descriptors], sized32(content))
export const directory = (kind: Kind, key: number, bindings: [name: Bytes, target: Buffer][]) =>
  object(
    kind,
    key,
    [],
    [
      u16(bindings.length),
      bindings.map(([name, target]) => [1, sized8(name, 0), sized8(target.subarray(4, 8)), 1, target, u16(0)]),
    ],
  )

export const objectModule = (id: number, objects: Bytes[], tag = 1): Module => ({
  id,
  data: bytes(objects),
  info: [Buffer.alloc(12), 1, tap(0x17, tag), 0],
})

/** On PID 0x200, with its gateway as object 0 of module 1. */
export function objectCarousel(...modules: Module[]): Buffer {
  return packets(0x200, dsi(reference('srg', 1, 0)), dii(0x80000002, modules), ...modules.flatMap(blocks))
}
