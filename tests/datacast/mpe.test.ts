import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { UdpPayload } from '@main/datacast/mpe/udp-payload'
import { needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'
import { bytes, packets, pattern, receive, u16, u32 } from './air'
import { framesIn, ipv4, ipv6, MAC, mpeSection, snap, udp } from './ip-air'

const LLC = { flags: 0x02 }

async function received(...sections: Buffer[]) {
  const { report, file } = await receive(packets(0x300, ...sections))
  return { report, stream: report.ipStreams[0]!, pcap: file('ip-0300.pcap'), frames: framesIn(file('ip-0300.pcap')) }
}

it('writes IPv4, IPv6, LLC/SNAP and other protocols so that tshark reads them, without their stuffing', async (context) => {
  const arp = bytes(u16(1), u16(0x0800), 6, 4, u16(1), MAC, [10, 0, 0, 1], Buffer.alloc(6), [10, 0, 0, 2])
  const { stream, pcap } = await received(
    mpeSection([ipv4(udp(4000, 'four')), 0xff, 0xff, 0xff]),
    mpeSection(ipv6(udp(6000, 'six'))),
    mpeSection([snap(0x0800, ipv4(udp(4000, 'snap'))), 0xff], LLC),
    mpeSection(snap(0x86dd, ipv6([17, 0, 1, 4, u32(0), udp(6000, 'options')], 60)), LLC),
    mpeSection(snap(0x0806, arp), LLC),
    mpeSection([0x10, 0x10, 3, 'plain'], LLC),
  )
  expect(stream.flows.map(({ id, datagrams, bytes }) => [id, datagrams, bytes])).toEqual([
    ['UDP 10.0.0.1:5000 > 239.1.2.3:4000', 2, 64],
    ['UDP [fd00::1]:5000 > [ff05::42]:6000', 2, 114],
    ['EtherType 0x0806  > 01:00:5E:01:02:03', 1, 28],
    ['LLC  > 01:00:5E:01:02:03', 1, 8],
  ])

  const path = join(scratchFolder(), 'ip.pcap')
  writeFileSync(path, pcap)
  const fields = [
    'eth.dst',
    'frame.len',
    'ip.dst',
    'ipv6.dst',
    'udp.dstport',
    'arp.dst.proto_ipv4',
    'llc.dsap',
  ].flatMap((name) => ['-e', name])
  const lines = execFileSync(needTool(context, 'tshark'), ['-n', '-r', path, '-T', 'fields', ...fields], {
    stdio: 'pipe',
  })
  expect(
    String(lines)
      .trim()
      .split('\n')
      .map((line) => line.replace(/\s+/g, ' ').trim()),
  ).toEqual([
    '01:00:5e:01:02:03 46 239.1.2.3 4000',
    '01:00:5e:01:02:03 65 ff05::42 6000',
    '01:00:5e:01:02:03 46 239.1.2.3 4000',
    '01:00:5e:01:02:03 77 ff05::42 6000',
    '01:00:5e:01:02:03 42 10.0.0.2',
    '01:00:5e:01:02:03 22 0x10',
  ])
})

it('joins a datagram over several sections, also between those for another receiver, and drops one that lacks any', async () => {
  const parts = (datagram: Buffer, mac = MAC) =>
    [0, 1, 2].map((number) =>
      mpeSection(datagram.subarray(number * 4000, (number + 1) * 4000), { number, last: 2, mac }),
    )
  const [a, b, c] = [1, 2, 3].map((seed) => ipv4(udp(4000, pattern(9000, seed))))
  const [first, second, broken] = [parts(a!), parts(b!, [2, 0, 0, 0, 0, 9]), parts(c!)]
  const { stream, frames } = await received(
    ...first.flatMap((one, index) => [one, second[index]!]),
    broken[0]!,
    broken[2]!,
    broken[0]!,
    ...first,
  )
  expect(frames.map((frame) => frame.subarray(14))).toEqual([a, b, a])
  expect(stream).toMatchObject({ datagrams: 3, brokenDatagrams: 2 })
})

it('takes a checksum in place of the CRC, and counts what is damaged, scrambled or cut short', async () => {
  const good = mpeSection(ipv4(udp(4000, 'odd')))
  const head = Buffer.from(good.subarray(0, -4))
  head[1] = (head[1]! & 0x0f) | 0x70
  const words = Array.from({ length: Math.ceil(head.length / 4) }, (_, at) =>
    BigInt(bytes(head, 0, 0, 0).readUInt32BE(at * 4)),
  )
  const sum = Number(words.reduce((a, b) => a + b) % 0xffffffffn)
  const exclusiveOr = Number(words.reduce((a, b) => a ^ b))
  expect(sum).not.toBe(exclusiveOr)

  const { stream, report } = await received(
    ...[~sum, ~exclusiveOr, 0, ~sum + 0x10000].map((checksum) => bytes(head, u32(checksum))),
    bytes(good.subarray(0, -1), good.at(-1)! ^ 1),
    mpeSection(pattern(40), { flags: 0x10 }),
    mpeSection(ipv4(udp(4000, pattern(100))).subarray(0, 60)),
  )
  expect(stream).toMatchObject({ datagrams: 3, scrambledSections: 1, brokenDatagrams: 1, bursts: null })
  expect(report.components).toMatchObject([{ pid: 0x300, kind: 'mpe', services: [], damagedSections: 2 }])
})

it('joins IP fragments for the payload of one flow', async () => {
  const whole = udp(4000, pattern(3000))
  const piece = (from: number, to: number) =>
    ipv4(whole.subarray(from, to), { id: 7, fragment: from / 8 + (to < whole.length ? 0x2000 : 0) })
  const six = udp(6000, pattern(2000, 2))
  const piece6 = (from: number, to: number) =>
    ipv6([17, 0, u16(from + +(to < six.length)), u32(9), six.subarray(from, to)], 44)
  const datagrams = [
    piece(0, 1000),
    piece(2000, 3008),
    ipv4(udp(4001, 'other')),
    piece(1000, 2000),
    piece6(0, 1200),
    piece6(1200, 2008),
  ]
  const { stream, frames } = await received(...datagrams.map((one) => mpeSection(one)))

  expect(stream.flows.map(({ datagrams }) => datagrams)).toEqual([3, 1, 2])
  const payloads = stream.flows.map(({ id }) => {
    const payload = new UdpPayload(id)
    return Buffer.concat(frames.flatMap((frame) => payload.take(frame) ?? []))
  })
  expect(payloads).toEqual([pattern(3000), bytes('other'), pattern(2000, 2)])
})
