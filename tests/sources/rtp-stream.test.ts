import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import fc from 'fast-check'
import { describe, expect, it, onTestFinished } from 'vitest'
import { rtpPayload, RtpStream } from '@main/sources/rtp/rtp-stream'
import { openRtpPorts } from '@main/sources/rtp/udp-ports'
import { rtpPacket, until } from './rtp-packets'

const numbered = (sequence: number, label = sequence, sender = 1) =>
  rtpPacket(sequence, Buffer.from(String(label)), sender)
const range = (from: number, to: number) => Array.from({ length: to - from }, (_, index) => from + index)

function play(datagrams: Uint8Array[]) {
  const labels: number[] = []
  const stream = new RtpStream((payload) => labels.push(Number(Buffer.from(payload).toString())))
  for (const datagram of datagrams) stream.push(datagram)
  return { labels, stream }
}

describe('the payload of an RTP packet', () => {
  const withFlags = (flags: number, rest: number[]) => rtpPacket(1, rest).fill(flags, 0, 1)

  it('leaves out contributing sources, the header extension and padding', () => {
    const packet = withFlags(0xb1, [9, 9, 9, 9, 0xbe, 0xde, 0, 1, 8, 8, 8, 8, 0x47, 1, 0, 0, 3])
    expect([...rtpPayload(packet)!]).toEqual([0x47, 1])
  })

  it.each([
    ['a cut header', rtpPacket(1).subarray(0, 11)],
    ['a bare transport stream', Buffer.alloc(188, 0x47)],
    ['an extension longer than the packet', withFlags(0x90, [0, 0, 0, 2, 1, 2, 3, 4])],
    ['a cut extension', withFlags(0x90, [0, 0])],
    ['padding longer than the payload', withFlags(0xa0, [1, 3])],
  ])('is refused for %s', (_, packet) => expect(rtpPayload(packet)).toBeNull())
})

describe('an RTP stream', () => {
  it('comes out whole and in order however it is shuffled and repeated nearby, across the wrap', () => {
    const arrivals = fc.array(fc.array(fc.nat(60), { minLength: 1, maxLength: 3 }), { maxLength: 300, size: 'max' })
    const property = fc.property(fc.integer({ min: 65_300, max: 65_535 }), arrivals, (first, delays) => {
      const order = delays
        .flatMap((copies, index) => copies.map((delay) => ({ sequence: first + 1 + index, at: index + delay })))
        .sort((one, other) => one.at - other.at)
      const { labels, stream } = play([numbered(first), ...order.map(({ sequence }) => numbered(sequence))])
      expect(labels).toEqual(range(first, first + 1 + delays.length))
      expect(stream.lost).toBe(0)
    })
    fc.assert(property, { seed: 3550 })
  })

  it('accounts for every datagram as delivered or lost, without waiting when the stream is fast', () => {
    const property = fc.property(
      fc.uniqueArray(fc.integer({ min: 1, max: 400 }), { size: 'max', maxLength: 150 }),
      (dropped) => {
        const sent = range(0, 600).filter((sequence) => !dropped.includes(sequence))
        const { labels, stream } = play(sent.map((sequence) => numbered(sequence)))
        expect(labels).toEqual(sent)
        expect(stream.lost).toBe(dropped.length)
      },
    )
    fc.assert(property, { seed: 3550 })
  })

  it('gives up the gaps of a thin stream by itself, and drops what comes after that', async () => {
    const { labels, stream } = play([1, 3, 6].map((sequence) => numbered(sequence)))
    expect(labels).toEqual([1])
    await until(() => labels.length === 3)
    stream.push(numbered(2))
    expect([labels, stream.lost]).toEqual([[1, 3, 6], 3])
  })

  it('counts a long outage', () => {
    const { labels, stream } = play([1, 5002, 5003].map((sequence) => numbered(sequence)))
    expect([labels, stream.lost]).toEqual([[1, 5002, 5003], 5000])
  })

  it('passes over one wild number, and follows a sender that starts again', () => {
    const wild = [numbered(900), numbered(20_000), numbered(901)]
    const { labels, stream } = play([...wild, numbered(0), numbered(1), numbered(7, 7, 2)])
    expect([labels, stream.lost]).toEqual([[900, 901, 0, 1, 7], 0])
  })

  it.each([
    ['count', [numbered(5, 1), rtpPacket(6), rtpPacket(7), numbered(8, 2), numbered(9, 3)]],
    ['count and overtake', [numbered(5, 1), rtpPacket(7), numbered(6, 2), numbered(8, 3)]],
    ['repeat the last number', [numbered(5, 1), rtpPacket(5), numbered(6, 2), rtpPacket(6), numbered(7, 3)]],
    ['borrow the next number', [numbered(5, 1), rtpPacket(6), rtpPacket(6), numbered(6, 2), numbered(7, 3)]],
    ['are all numbered zero', [numbered(65_534, 1), rtpPacket(0), numbered(65_535, 2), rtpPacket(0), numbered(0, 3)]],
    [
      'go on for long',
      [numbered(5, 1), ...range(6, 40_000).map((n) => rtpPacket(n)), numbered(40_000, 2), numbered(40_001, 3)],
    ],
  ])('sees no loss in header-only packets that %s', (_, datagrams) => {
    const { labels, stream } = play(datagrams)
    expect([labels, stream.lost]).toEqual([[1, 2, 3], 0])
  })

  it('takes a sender that never counts', () => {
    expect(play([1, 2, 2, 3].map((label) => numbered(0, label))).labels).toEqual([1, 2, 3])
  })

  it('hands over what it holds when closed, and nothing afterwards', () => {
    const { labels, stream } = play([numbered(1), numbered(3)])
    stream.close()
    stream.push(numbered(4))
    expect(labels).toEqual([1, 3])
  })

  it('delivers nothing twice, whatever the numbers', () => {
    const packet = fc.tuple(fc.oneof(fc.nat(300), fc.nat(65_535)), fc.boolean(), fc.nat(1))
    const property = fc.property(fc.array(packet, { maxLength: 200, size: 'max' }), (packets) => {
      const { labels, stream } = play(
        packets.map(([sequence, empty, sender], label) =>
          empty ? rtpPacket(sequence) : numbered(sequence, label, sender),
        ),
      )
      stream.close()
      expect(new Set(labels).size).toBe(labels.length)
    })
    fc.assert(property, { seed: 3550 })
  })
})

describe('a pair of RTP ports', () => {
  async function listen(sender: string) {
    const got: string[] = []
    const note = (kind: string) => (datagram: Uint8Array) => got.push(`${kind} ${datagram}`)
    const ports = await openRtpPorts({ local: '127.0.0.1', sender }, note('rtp'), note('rtcp'))
    onTestFinished(() => ports.close())
    return { got, port: ports.port }
  }

  it('is even then odd, and takes datagrams from the sender only', async () => {
    const socket = createSocket('udp4')
    onTestFinished(() => void socket.close())
    await once(socket.bind(0, '127.0.0.1'), 'listening')
    const [expectsAnother, expectsUs] = [await listen('127.0.0.2'), await listen('127.0.0.1')]
    for (const { port } of [expectsAnother, expectsUs]) {
      expect(port % 2).toBe(0)
      socket.send('a', port, '127.0.0.1')
      socket.send('b', port + 1, '127.0.0.1')
    }
    await until(() => expectsUs.got.length === 2)
    expect(expectsUs.got.sort()).toEqual(['rtcp b', 'rtp a'])
    expect(expectsAnother.got).toEqual([])
  })
})
