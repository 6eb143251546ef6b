import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { MAX_BODY, MAX_HEAD, readRtspUnit } from '@main/sources/satip/rtsp-parser'
import { readSignalReport } from '@main/sources/satip/signal-report'
import { rtcpReport } from './rtp-packets'
import { frame } from './satip-mock'

const read = (text: string) => readRtspUnit(Buffer.from(text), 0)

function readAll(chunks: Buffer[]) {
  const units = []
  let bytes = Buffer.alloc(0)
  for (const chunk of chunks) {
    bytes = Buffer.concat([bytes, chunk])
    for (let unit; 'end' in (unit = readRtspUnit(bytes, 0)); bytes = bytes.subarray(unit.end)) {
      if (unit.kind === 'frame') units.push([unit.channel, Buffer.from(unit.payload).toString()])
      if (unit.kind === 'response') units.push([unit.response.status, unit.response.body])
    }
  }
  return units
}

describe('the RTSP parser', () => {
  it.each([
    'RTSP/1.0 200 OK\r\nSession: aB;timeout=30\r\nContent-Length: 2\r\n\r\nhi',
    'RTSP/1.0 200\nSESSION:aB;timeout=30  \ncontent-length:2\n\nhi',
    'RTSP/1.0 200 OK\r\nSession:\r\n aB;timeout=30\r\nnonsense\r\nContent-Length: 2\r\n\r\nhi',
  ])('reads %j', (text) => {
    const headers = new Map(Object.entries({ session: 'aB;timeout=30', 'content-length': '2' }))
    expect(read(text)).toEqual({ kind: 'response', response: { status: 200, headers, body: 'hi' }, end: text.length })
  })

  it('tells replies from frames wherever the bytes are cut, though each looks like the other inside', () => {
    const bytes = Buffer.concat([
      frame(0, Buffer.from('RTSP/1.0 500 No\r\n\r\n')),
      Buffer.from('RTSP/1.0 200 OK\r\nContent-Length: 3\r\n\r\n$$$'),
      frame(1, Buffer.from('$')),
      Buffer.from('RTSP/1.0 503 Busy\r\n\r\nNo-More: frontendsRTSP/1.0 454 Gone\r\n\r\n\r\n'),
      frame(0, Buffer.alloc(0)),
    ])
    const property = fc.property(fc.array(fc.nat(bytes.length), { maxLength: 40, size: 'max' }), (cuts) => {
      const edges = [0, ...cuts.sort((one, other) => one - other), bytes.length]
      expect(readAll(edges.slice(1).map((end, index) => bytes.subarray(edges[index], end)))).toEqual([
        [0, 'RTSP/1.0 500 No\r\n\r\n'],
        [200, '$$$'],
        [1, '$'],
        [503, ''],
        [454, ''],
        [0, ''],
      ])
    })
    fc.assert(property, { seed: 2326 })
  })

  it.each([
    ['a head without end', `RTSP/1.0 200 OK\r\nA: ${'a'.repeat(MAX_HEAD)}`],
    ['too long a body', `RTSP/1.0 200 OK\r\nContent-Length: ${MAX_BODY + 1}\r\n\r\n`],
    ['a negative length', 'RTSP/1.0 200 OK\r\nContent-Length: -1\r\n\r\n'],
    ['a missing status', 'RTSP/1.0 OK\r\n\r\n'],
  ])('refuses %s', (_, text) => expect(read(text).kind).toBe('malformed'))

  it('always moves on or stops, within the bytes it was given', () => {
    const piece = fc.oneof(
      fc.constantFrom('RTSP/1.0 200', '\r\n', '\n', '$', '\0', 'Content-Length:', '7'),
      fc.string(),
    )
    const property = fc.property(fc.array(piece, { maxLength: 30 }), (pieces) => {
      const bytes = Buffer.from(pieces.join(''))
      for (let at = 0, unit; 'end' in (unit = readRtspUnit(bytes, at)); at = unit.end) {
        expect(unit.end).toBeGreaterThan(at)
        expect(unit.end).toBeLessThanOrEqual(bytes.length)
      }
    })
    fc.assert(property, { seed: 2326, numRuns: 500 })
  })
})

describe('an RTCP report', () => {
  it.each([
    [
      'ver=1.0;src=1;tuner=1,240,1,7,12402,v,dvbs,,,,27500,34;pids=0,16',
      { locked: true, strength: 240 / 255, quality: 7 / 15 },
    ],
    ['ver=1.2;tuner=1,0,0,0', { locked: false, strength: 0, quality: 0 }],
    ['ver=1.1;tuner=1,,,99,754;pids=none', { locked: null, strength: null, quality: 1 }],
    ['ver=1.1', null],
  ])('reads %s', (text, signal) => expect(readSignalReport(rtcpReport(text))).toEqual(signal))

  it('gives nothing where it is cut before its text', () => {
    const report = rtcpReport('ver=1.1;tuner=1,240,1,7')
    for (let length = 0; length <= report.indexOf('tuner'); length++) {
      expect(readSignalReport(report.subarray(0, length))).toBeNull()
    }
  })
})
