import { expect, it } from 'vitest'
import {
  bytes,
  component,
  dataBroadcast,
  descriptor,
  multiplexed,
  pat,
  pattern,
  pmt,
  receive,
  said,
  sdt,
  sized16,
  sized8,
  u16,
  u32,
  unitPackets,
  type Bytes,
} from './air'

const asynchronous = (pid: number, data: Bytes) => unitPackets(pid, bytes(0, 0, 1, 0xbf, sized16(data)))

function timed(pid: number, pts: number, packet: Bytes) {
  const stamp = bytes(
    0x21 | (Math.floor(pts / 2 ** 30) << 1),
    u16(((Math.floor(pts / 2 ** 15) & 0x7fff) << 1) | 1),
    u16(((pts & 0x7fff) << 1) | 1),
  )
  return unitPackets(pid, bytes(0, 0, 1, 0xbd, sized16(0x80, 0x80, sized8(stamp), packet)))
}

it('saves a pipe from its first packet, though its tables come later', async () => {
  const stream = multiplexed(
    unitPackets(0x300, pattern(1000)),
    pat(),
    pmt([component(0x80, 0x300, 1)]),
    sdt(dataBroadcast(1, 1, [], 'Prices')),
  )
  const { report, file } = await receive(stream)
  expect(file('stream-0300.bin')).toEqual(pattern(1000))
  expect(report.components).toMatchObject([
    { kind: 'pipe', label: 'Prices', services: [{ serviceId: 5, name: 'Data' }], packets: 6 },
  ])
})

it('saves a pipe that the user names, without repeats, and counts its gaps', async () => {
  const stream = multiplexed(unitPackets(0x300, pattern(184 * 6)))
  const damaged = bytes([0, 1, 1, 2, 4, 5].map((index) => stream.subarray(index * 188, index * 188 + 188)))
  expect((await receive(damaged)).report.components).toEqual([])
  const { report, file } = await receive(damaged, [0x300])
  expect(file('stream-0300.bin')).toEqual(bytes(pattern(184 * 3), pattern(184 * 6).subarray(184 * 4)))
  expect(report.byteStreams).toMatchObject([{ kind: 'pipe', bytes: 920, gaps: 1 }])
  expect(report.components).toMatchObject([{ packets: 6, lostPackets: 1 }])
})

it('finds asynchronous, synchronous and synchronised streams by content, and saves their timestamps', async () => {
  const { report, file } = await receive(
    multiplexed(
      asynchronous(0x301, pattern(500)),
      timed(0x302, 90_000, [0x21, 4, 0xf8, u16(0xfe00 | 150), u32(0xf0000000 | 64_000), 'pp', pattern(300)]),
      timed(0x303, 2 ** 33 - 1, [0x22, 0, 0x30, 'cue']),
      timed(0x304, 0, [0x20, 0, 0x0f, 'subtitles']),
      asynchronous(0x301, 'end'),
      timed(0x302, 180_000, [0x21, 4, 0xb2, u16(0xfe00), 'more']),
    ),
  )
  expect(report.byteStreams).toMatchObject([
    { pid: 0x301, kind: 'asynchronous', firstTimestamp: null },
    { pid: 0x302, kind: 'synchronous', lastTimestamp: 2, outputRate: 64_000 },
    { pid: 0x303, kind: 'synchronised', bytes: 3 },
  ])
  expect(file('stream-0301.bin')).toEqual(bytes(pattern(500), 'end'))
  expect(file('stream-0301.csv')).toHaveLength(0)
  expect(file('stream-0302.bin')).toEqual(bytes(pattern(300), 'more'))
  expect(String(file('stream-0302.csv')).split('\n')).toEqual([
    'offset,length,sub_stream_id,pts,pts_extension,seconds,output_data_rate',
    '0,300,4,90000,150,1.000005556,64000',
    '300,4,4,180000,0,2.000000000,',
    '',
  ])
  expect(String(file('stream-0303.csv'))).toContain('\n0,3,0,8589934591,,95443.717677778,\n')
})

it('follows the tables over the content, with no PAT too', async () => {
  const { report, file } = await receive(
    multiplexed(
      pmt([
        component(0x06, 0x301, 1),
        component(0x06, 0x302, 2, descriptor(0x66, u16(4))),
        component(0x06, 0x303, 3, descriptor(0x6a, 0)),
      ]),
      sdt(dataBroadcast(9, 1, 0x2f)),
      asynchronous(0x301, 'frames'),
      timed(0x302, 0, [0x80, 0, 0x30, 'user defined']),
      timed(0x303, 0, [0x21, 0, 0x30, 'sound']),
    ),
  )
  expect(report.components.map(({ pid, kind, notes }) => [pid, kind, said(notes)])).toEqual([
    [0x301, 'higherProtocol', ['protocol TPEG']],
    [0x302, 'synchronised', []],
  ])
  expect([file('stream-0301.bin'), file('stream-0302.bin')].map(String)).toEqual(['frames', 'user defined'])
})
