import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { parseSatipAddress } from '@main/sources/satip/address'
import { formatPids, formatTuningQuery, parseQuery } from '@main/sources/satip/query'
import { tuningSchema } from '@shared/tuning'
import { needCapture } from '../support/needs'

const T = 'freq=754&bw=8&msys=dvbt'

describe('a SAT>IP query', () => {
  it.each([
    [
      'src=3&freq=11361.75&pol=h&ro=0.20&msys=dvbs2&mtype=8psk&plts=on&sr=22000&fec=910&isi=4',
      {
        system: 'dvbs2',
        position: 3,
        frequency: 11_361_750_000,
        polarisation: 'h',
        rollOff: '0.20',
        modulation: '8psk',
        pilots: true,
        symbolRate: 22e6,
        codeRate: '9/10',
        plp: 4,
      },
    ],
    [
      'src=1&freq=12402&pol=v&ro=0.35&msys=dvbs&mtype=qpsk&plts=off&sr=27500&fec=34',
      {
        system: 'dvbs',
        position: 1,
        frequency: 12_402e6,
        polarisation: 'v',
        rollOff: '0.35',
        modulation: 'qpsk',
        pilots: false,
        symbolRate: 27.5e6,
        codeRate: '3/4',
      },
    ],
    [
      'freq=754&bw=8&msys=dvbt&tmode=2k&mtype=64qam&gi=132&fec=23',
      {
        system: 'dvbt',
        frequency: 754e6,
        bandwidth: 8e6,
        transmissionMode: '2k',
        modulation: '64qam',
        guardInterval: '1/32',
        codeRate: '2/3',
      },
    ],
    [
      'freq=191.5&bw=1.712&msys=dvbt2&gi=19256&plp=0',
      { system: 'dvbt2', frequency: 191.5e6, bandwidth: 1_712_000, guardInterval: '19/256', plp: 0 },
    ],
    [
      'freq=623.25&msys=dvbc&mtype=256qam&sr=6900',
      { system: 'dvbc', frequency: 623.25e6, modulation: '256qam', symbolRate: 6.9e6 },
    ],
    [
      'freq=793.982&bw=8&msys=dvbc2&c2tft=0&ds=2&plp=1',
      { system: 'dvbc2', frequency: 793_982_000, bandwidth: 8e6, dataSlice: 2, plp: 1 },
    ],
  ])('goes both ways: %s', (query, tuning) => {
    expect(parseQuery(query)).toStrictEqual({ tuning, pids: null })
    expect(formatTuningQuery(tuningSchema.parse(tuning))).toBe(query)
  })

  it('states roll-off and pilots where the tuning leaves them open', () => {
    const { tuning } = parseQuery('freq=11494&pol=h&msys=dvbs2&sr=22000')
    expect(formatTuningQuery(tuning)).toBe('src=1&freq=11494&pol=h&ro=0.35&msys=dvbs2&plts=on&sr=22000')
  })

  it('is the same in another case or order, with empty and unknown attributes', () => {
    expect(parseQuery('MSYS=DVBT&fe=2&Freq=754.00&fec=&mtype=auto&bw=8&x_pmt=1&PIDS=0%2C17,0')).toEqual(
      parseQuery(`${T}&pids=0,17`),
    )
  })

  it('cannot be made for a system outside DVB', () => {
    expect(() => formatTuningQuery({ system: 'atsc', frequency: 5e8 })).toThrow(/DVB only.*atsc/)
  })

  it('keeps every attribute of a real channel list', (context) => {
    const addresses = readFileSync(needCapture(context, 'lists/astra-19.2e.m3u'), 'latin1').match(/^rtsp:.*/gm)!
    expect(addresses).toHaveLength(196)
    for (const address of addresses) {
      const { tuning, pids } = parseSatipAddress(address)
      const written = new URLSearchParams(`${formatTuningQuery(tuningSchema.parse(tuning))}&${formatPids(pids!)}`)
      const listed = Object.fromEntries(new URL(address).searchParams)
      // The list has pilots on some DVB-S entries, where SAT>IP 1.2.2 §3.5.11 requires `off`.
      expect(Object.fromEntries(written)).toEqual(listed.msys === 'dvbs' ? { ...listed, plts: 'off' } : listed)
    }
  })
})

describe('a SAT>IP address', () => {
  it.each([
    [`satip://Box.local/?${T}`, { host: 'box.local', port: 554, pids: null, transport: 'auto' }],
    [`RTSP://10.0.0.2:8554?${T}&pids=all#TCP`, { host: '10.0.0.2', port: 8554, pids: 'all', transport: 'tcp' }],
    [` satip://[::1]/?${T}&pids=none#http\r\n`, { host: '::1', port: 80, pids: [], transport: 'http' }],
  ])('reads %j', (address, expected) => expect(parseSatipAddress(address)).toMatchObject(expected))

  it.each([
    ['satip:///?freq=1', /is not a SAT>IP address/],
    ['satip://box:70000/', /is not a SAT>IP address/],
    [`http://box/?${T}`, /is not a SAT>IP address/],
    [`satip://box/?${T}#quic`, /“#quic”/],
    ['satip://box/', /lacks the parameter “msys”/],
    ['satip://box/?msys=dvbt', /lacks the parameter “freq”/],
    ['satip://box/?msys=dvbs&freq=11494&sr=22000', /lacks the parameter “pol”/],
    ['satip://box/?msys=dvbt&freq=754000000', /“freq=754000000”.*MHz/],
    ['satip://box/?msys=dvbc&freq=330&sr=6900000', /“sr=6900000”.*thousands/],
    ['satip://box/?msys=dvbs&freq=11494&pol=h&sr=22000&src=0', /“src=0”.*1 to 255/],
    [`satip://box/?${T}&fec=99`, /“fec=99”.*12, 23, 34/],
    [`satip://box/?${T}&gi=nan`, /“gi=nan”/],
    [`satip://box/?${T}&pids=0,8192`, /“pids=8192”/],
    [`satip://box/?${T}&freq=762`, /“freq” several/],
    [`satip://box/?${T}&pids=${'1,'.repeat(40_000)}`, /longer than 65536/],
  ])('names what is wrong (%#)', (address, cause) => expect(() => parseSatipAddress(address)).toThrow(cause))
})
