import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { decodeFrame, encodeFrame } from '@main/simulator/hdhomerun/frames'
import { HDHOMERUN_SEARCH, readDiscoveryReply } from '@main/sources/hdhomerun/identify'
import { readPacket, writePacket } from '@main/sources/hdhomerun/packet'
import { formatFilter, modulationsFor, readStatus, readSystems } from '@main/sources/hdhomerun/variables'
import { readDescription } from '@main/sources/satip/description'
import { readSearchReply } from '@main/sources/satip/ssdp'

const SEEDED = { seed: 4, numRuns: 200 }

describe('HDHomeRun', () => {
  it('is searched for with the bytes that the vendor’s library sends', () => {
    expect(HDHOMERUN_SEARCH.toString('hex')).toBe('0002000c0104000000010204ffffffff4e507f35')
  })

  it('packets of any length cross between client and simulator, and any changed bit is noticed', () => {
    const value = fc.uint8Array({ maxLength: 400, size: 'max' }).map((bytes) => Buffer.from(bytes))
    const fields = fc.uniqueArray(fc.tuple(fc.nat(255), value), { selector: ([tag]) => tag, maxLength: 3 })
    const property = fc.property(fields, fc.nat(), (fields, bit) => {
      const bytes = encodeFrame(5, fields)
      expect(readPacket(bytes)).toEqual({
        kind: 'packet',
        packet: { type: 5, values: new Map(fields) },
        end: bytes.length,
      })
      expect(decodeFrame(writePacket(5, fields))).toEqual({ type: 5, fields: new Map(fields) })
      expect(readPacket(bytes.subarray(0, bit % bytes.length)).kind).toBe('incomplete')
      bytes[(bit >> 3) % bytes.length] ^= 1 << (bit & 7)
      expect(readPacket(bytes).kind).not.toBe('packet')
    })
    fc.assert(property, SEEDED)
  })

  it('discovery passes over storage devices, and keeps no secret', () => {
    const reply = (type: number) =>
      encodeFrame(3, [
        [0x2b, Buffer.from('secret')],
        [1, Buffer.of(0, 0, 0, type)],
        [2, Buffer.from('0123abcd', 'hex')],
        [0x2a, Buffer.from('http://192.168.1.30:80')],
      ])
    expect(readDiscoveryReply(reply(1))).toEqual({ deviceId: '0123ABCD' })
    expect(readDiscoveryReply(reply(5))).toBeNull()
  })

  it('a filter has every PID in at most 16 ranges, and no other PID if it need not', () => {
    const property = fc.property(fc.uniqueArray(fc.nat(8191), { minLength: 1, maxLength: 60, size: 'max' }), (pids) => {
      const ranges = formatFilter(pids)
        .split(' ')
        .map((range) => range.split('-').map(Number))
      expect(ranges.length).toBeLessThanOrEqual(16)
      expect(pids.filter((pid) => !ranges.some(([first, last = first]) => pid >= first && pid <= last))).toEqual([])
      const covered = ranges.reduce((sum, [first, last = first]) => sum + last - first + 1, 0)
      if (pids.length <= 16) expect(covered).toBe(pids.length)
    })
    fc.assert(property, SEEDED)
  })

  it.each([
    ['ch=auto:33 lock=8vsb ss=83 snq=90 seq=100', { locked: true, signalPresent: true, strength: 0.83, quality: 0.9 }],
    ['ch=auto:33 lock=none ss=12 snq=0 pps=0', { locked: false, signalPresent: false, strength: 0.12, quality: 0 }],
    ['ch=auto:33 lock=(ntsc) ss=100(-4dBm)', { locked: false, signalPresent: true, strength: 1, quality: null }],
  ])('status %j', (text, report) => expect(readStatus(text)).toEqual({ sending: !text.includes('pps=0'), ...report }))

  it('systems come from the model and the modulations', () => {
    expect(readSystems('hdhomerun5_dvbtc', 'modulation: t8qam64 tt8qam256 a8qam64-*')).toEqual([
      'dvbt',
      'dvbt2',
      'dvbc',
    ])
    expect(readSystems('hdhomerun4_atsc', '')).toEqual(['atsc'])
    expect(readSystems('hdhomerun4_isdbt', 'modulation: t6qam64')).toEqual(['isdbt'])
  })

  it('cable is told its own modulation and symbol rate before any other', () => {
    expect(modulationsFor({ system: 'dvbc', frequency: 474e6, symbolRate: 6_875_000, modulation: '64qam' })).toEqual([
      'auto',
      'a8qam64-6875',
      'a8qam256-6875',
    ])
  })
})

describe('SSDP', () => {
  const reply = (...lines: string[]) => readSearchReply(Buffer.from(['HTTP/1.1 200 OK', ...lines, ''].join('\n')))

  it('headers may have any case, and no space', () => {
    const read = reply(
      'st:urn:ses-com:device:SatIPServer:1',
      'Location:http://10.0.0.2:49000/d.xml',
      'usn:uuid:AB-1::x',
    )
    expect([read?.uuid, read?.location.href]).toEqual(['ab-1', 'http://10.0.0.2:49000/d.xml'])
  })

  it('other devices and other schemes are passed over', () => {
    expect(reply('ST: upnp:rootdevice', 'LOCATION: http://10.0.0.2/')).toBeNull()
    expect(reply('ST: urn:ses-com:device:SatIPServer:1', 'LOCATION: file:///d.xml')).toBeNull()
  })
})

describe('a SAT>IP description', () => {
  const location = new URL('http://10.0.0.2:8080/upnp/desc.xml')
  const xml = (device: string, encoding = 'utf-8') =>
    `<?xml version="1.0" encoding="${encoding}"?>\r\n<root xmlns="urn:schemas-upnp-org:device-1-0"><device>${device}</device></root>`
  const device = `<friendlyName> Küche &amp; B&#97;d </friendlyName><UDN>uuid:1-2</UDN>
    <s:X_SATIPCAP xmlns:s="urn:ses-com:satip">DVBS2-8, dvbt-4,DVBC-0,ODD-9</s:X_SATIPCAP><s:X_SATIPM3U>list.m3u</s:X_SATIPM3U>`

  it.each([
    ['UTF-8', Buffer.from(xml(device))],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${xml(device)}`)],
    ['Latin-1', Buffer.from(xml(device, 'ISO-8859-1'), 'latin1')],
    ['UTF-16', Buffer.from(`\ufeff${xml(device, 'UTF-16')}`, 'utf16le')],
  ])('reads the same in %s', (_, bytes) => {
    expect(readDescription(bytes, location)).toEqual({
      uuid: '1-2',
      name: 'Küche & Bad',
      tunerCount: 8,
      systems: ['dvbs', 'dvbs2', 'dvbt'],
      playlistUrl: 'http://10.0.0.2:8080/upnp/list.m3u',
    })
  })

  it('may lack all that is optional', () => {
    expect(
      readDescription(Buffer.from(xml('<modelName>7</modelName><X_SATIPM3U>file:///a</X_SATIPM3U>')), location),
    ).toEqual({
      uuid: null,
      name: '7',
      tunerCount: null,
      systems: [],
      playlistUrl: null,
    })
  })

  it.each([
    ['a web page', '<html><body>Hello</body></html>'],
    ['entities', `<!DOCTYPE root [<!ENTITY a "b">]>${xml('<friendlyName>&a;</friendlyName>')}`],
    ['endless nesting', xml('<a>'.repeat(100_000))],
  ])('is not %s', (_, text) => expect(readDescription(Buffer.from(text), location)).toBeNull())
})
