import { deflateSync } from 'node:zlib'
import { PacketType, Tag, writePacket } from '@main/sources/hdhomerun/packet'
import { airRecord, Carried } from '../../fuzz/air'
import { asPes, joinRecords, sectionRecord } from '../../fuzz/input'
import { hex } from '../arib/signals'
import * as air from '../datacast/air'
import { bytes, descriptor, loop, pattern, section, sized16, sized8, u16, u32, type Bytes } from '../datacast/air'
import * as carousel from '../datacast/carousel-air'
import { frameSections, ipv4, ipv6, mpeSection, parityOf, snap, udp } from '../datacast/ip-air'
import { rtcpReport, rtpPacket } from '../sources/rtp-packets'
import { packet830, vpsLine } from '../support/scripted'
import { chosen, descriptors, LABEL, multiplex, onAir, sections, text } from './broadcast-seeds'

const stream = bytes(air.packets(0x12, section(0x50, 1, pattern(500))), air.unitPackets(0x100, asPes(pattern(400))))
const withStride = (extra: number) =>
  bytes([0, 1, 2, 3, 4, 5].map((index) => [stream.subarray(index * 188, index * 188 + 188), Buffer.alloc(extra)]))
const packets = [0, 4, 16].map((extra) => bytes(20, withStride(extra), 'noise', withStride(extra)))

const { blocks, dii, directory, dsi, file, groups, objectModule, reference, remoteReference } = carousel
const objects = objectModule(1, [
  directory('srg', 0, [
    ['a', reference('dir', 1, 1)],
    ['b', remoteReference('x')],
  ]),
  directory('dir', 1, [['c.txt', reference('fil', 1, 2)]]),
  file(2, 'text'),
])
const packed = { id: 7, data: deflateSync('text'), info: [descriptor(0x02, 'a/b.txt'), descriptor(0x09, 8, u32(4))] }
const announced = (type: number, id: number) => [
  ...onAir(0, section(0x00, 7, [u16(5), u16(0xe100)])),
  ...onAir(0x100, section(0x02, 5, [u16(0xffff), loop(), air.component(type, 0x200, 1, descriptor(0x66, u16(id)))])),
]
const application = loop(u32(1), u16(2), 1, loop(descriptor(0x02, u16(3), 1, sized8('http://a.example/'), 0)))
const dsmcc = [
  [...announced(0x0b, 7), ...onAir(0x200, dsi(reference('srg', 1, 0)), dii(0x80000002, [objects]), ...blocks(objects))],
  onAir(0x200, groups([0x80000002, descriptor(0x02, 'g')]), dii(0x80000002, [packed]), ...blocks(packed)),
  onAir(0x200, section(0x74, 0x10, [loop(), application]), section(0x3d, 1, descriptor(0x1a, pattern(12)))),
  [...announced(0x06, 3), airRecord(Carried.pes, 0x200, bytes(0x21, 1, 0xc6, pattern(12)))],
].map(joinRecords)

const datagrams = [ipv4(udp(1, pattern(30))), ipv6(udp(2, pattern(30))), ipv4(udp(1, pattern(9)))]
const mpe = [
  [
    mpeSection(snap(0x86dd, datagrams[1]!), { flags: 2 }),
    mpeSection(datagrams[0]!, { last: 1 }),
    mpeSection('end', { number: 1, last: 1 }),
  ],
  frameSections(datagrams, parityOf(datagrams, 256).slice(0, 1)),
  [
    section(0x4c, 0x0104, [
      0,
      0,
      4,
      0,
      loop(),
      loop(descriptor(0x0f, 239, 1, 2, 3, 8)),
      loop(descriptor(0x13, pattern(9))),
    ]),
  ],
].map((list) => joinRecords(list.map(sectionRecord)))

const rtsp = [
  bytes('RTSP/1.0 200 OK\r\nCSeq: 1\r\nSession: 12;\r\n timeout=30\r\nContent-Length: 3\r\n\r\nv=0'),
  bytes('$', 0, sized16(rtpPacket(1)), 'RTSP/1.0 503 Busy\n\nNo-More: frontends'),
]

const satip = [
  bytes(0, 'src=1&freq=11493&pol=h&msys=dvbs2&mtype=8psk&sr=22000&fec=23&ro=0.35&plts=on&pids=0,16'),
  bytes(0, 'freq=506.25&bw=8&msys=dvbt2&tmode=32k&gi=19256&plp=1&pids=all'),
  bytes(0, 'freq=330&msys=dvbc&sr=6900&mtype=256qam&specinv=0'),
  bytes(
    1,
    'HTTP/1.1 200 OK\r\nLOCATION: http://127.0.0.1/d.xml\r\nST: urn:ses-com:device:SatIPServer:1\r\nUSN: uuid:1-2::x\r\n\r\n',
  ),
  bytes(2, '<?xml version="1.0" encoding="utf-8"?><root><device><friendlyName>A</friendlyName><UDN>uuid:1</UDN>', [
    '<s:X_SATIPCAP>DVBS2-2,DVBT-1</s:X_SATIPCAP><s:X_SATIPM3U>/a.m3u</s:X_SATIPM3U></device></root>',
  ]),
]

const rtp = [
  [65534, 0, 65535, 2, 2, 900, 901].map((sequence) => rtpPacket(sequence, [0x47, sequence & 0xff])),
  [rtpPacket(1, [1]), rtpPacket(2), rtpPacket(4), rtpPacket(5), rtpPacket(3, [1], 2)],
  [rtcpReport('ver=1.0;src=1;tuner=1,200,1,12,11493,h;pids=0')],
].map(joinRecords)

const hdhomerun = [
  writePacket(PacketType.discoverReply, [
    [Tag.deviceType, u32(1)],
    [Tag.deviceId, u32(0x12345678)],
    [Tag.tunerCount, bytes(2)],
    [Tag.baseUrl, 'http://127.0.0.1:80'],
  ]),
  ...[
    'ch=auto:506000000 lock=t8qam64 ss=80 snq=70 seq=100 bps=1',
    'channelmap: eu-bcast\nmodulation: t8dvbt2 8vsb',
  ].map((value) =>
    writePacket(PacketType.getSetReply, [
      [Tag.name, 'hdhomerun4_dvbt'],
      [Tag.value, value],
    ]),
  ),
].map((packet) => packet.subarray(0, -4))

const lists = [
  '[One]\nSERVICE_ID = 1\nVCHANNEL = 7.1\nDELIVERY_SYSTEM = DVBT2\nFREQUENCY = 506000000 # c\nBANDWIDTH_HZ = 8000000\nSTREAM_ID = 1',
  '[Two]\nDELIVERY_SYSTEM = DVBS2\nFREQUENCY = 11493000\nPOLARIZATION = HORIZONTAL\nSYMBOL_RATE = 22000000\nSAT_NUMBER = 1',
  ':@20 A\nOne,1;Us:11493:HC23M5O35P0S1:S19.2E:22000:1=27:2=deu@3:0:0:1:1:1:0\nTwo:330000:C0M256:C:6900:1:2:0:0:2:1:1:0',
  'Three:690000000:B8G19128M64P1S1T32:T:0:0:0:0:0:3:1:0:0\r\nFour:12188:v:1:27500:1:2:4\r\nFive:569028615:8VSB:1:2:5',
  'Six:394000000:INVERSION_AUTO:6900000:FEC_NONE:QAM_64:1:2:6',
  'Sev:177500000:INVERSION_AUTO:BANDWIDTH_7_MHZ:FEC_3_4:FEC_AUTO:QAM_16:TRANSMISSION_MODE_8K:GUARD_INTERVAL_1_16:HIERARCHY_NONE:1:2:7',
  'T 506000000 8MHz 2/3 NONE QAM64 8k 1/32 NONE # c\nS2 11493000 H 22000000 2/3 35 8PSK\nC 330000000 6900000 NONE QAM256\nA 57028615 8VSB',
  '#EXTM3U\n#EXTINF:0,12. One\nrtsp://sat.ip/?freq=506&bw=8&msys=dvbt\n#EXTINF:-1 a="b,c" tvg-chno="7.2",Two\nhttp://sat.ip/?freq=330&amp;msys=dvbc&amp;sr=6900',
].map((list) => bytes(list))

const guide = (details: string) =>
  `<?xml version="1.0" encoding="ISO-8859-1"?><tv><channel id="a"><display-name>A</display-name></channel>` +
  `<programme channel="a" start="20260101200000 +0100" stop="202601012100 GMT"><title lang="de">Café &amp; co</title>${details}</programme></tv>`
const xmltv = [
  bytes(
    guide('<sub-title>B</sub-title><desc lang="en"><![CDATA[C]]> d</desc><category>Film</category><date>1999</date>'),
  ),
  bytes(guide('<episode-num system="xmltv_ns">1 . 2/6 . 0/1</episode-num><length units="minutes">5</length><new/>')),
  Buffer.from(guide('<episode-num system="onscreen">S2E3</episode-num><credits><actor>E</actor></credits>'), 'latin1'),
  Buffer.from(guide('<rating system="FSK"><value>12</value></rating><subtitles/><previously-shown/>'), 'utf16le'),
]

/** Hamming 8/4, with its bits in the order in which they are sent. */
const HAMMING = hex('a8 40 92 7a 26 ce 1c f4 0b e3 31 d9 85 6d bf 57')
const row = (number: number, ...body: Bytes[]) =>
  bytes(
    3,
    44,
    0xe7,
    0xe4,
    HAMMING[1 | ((number & 1) << 3)]!,
    HAMMING[number >> 1]!,
    bytes(body, Buffer.alloc(40, 4)).subarray(0, 40),
  )
const header = (units: number) =>
  row(0, HAMMING[units]!, Buffer.alloc(4, HAMMING[0]), HAMMING[8]!, Buffer.alloc(2, HAMMING[0]))
const teletext = [
  [header(0), row(20, hex('b0 d0d0 80 83 4343 5151 89 fe 79')), row(26, HAMMING[0]!, hex('2efeff')), header(1)],
  [
    header(0),
    row(27, Buffer.alloc(40, HAMMING[0])),
    row(28, HAMMING[0]!, hex('d10100')),
    row(29, HAMMING[0]!),
    header(0),
  ],
  [packet830(LABEL), vpsLine(LABEL)],
].map((units) => joinRecords([bytes(0x10, units)]))

export const segment = (type: number, ...body: Bytes[]) => bytes(0x0f, type, u16(1), sized16(body))
export const displaySet = (...segments: Bytes[]) => bytes(0x20, 0, segment(0x10, hex('0a 08 0000 0010 0020')), segments)
const dvbSubtitles = ['10 4980 00 f0 12 008342 0000', '20 0123 11 12 0e 11 00'].map((pixels) =>
  displaySet(
    segment(0x14, hex('08 077f 0437 0064 0700 0032 0400')),
    segment(0x11, hex('00 08 0008 0002 6c 00 05 00 0007 0000 0000')),
    segment(0x12, hex('00 00 01 e1 80808000 02 e0 8000')),
    segment(0x13, hex('0007 00'), u16(hex(pixels).length), u16(0), hex(pixels)),
  ),
)

const sized24 = (...body: Bytes[]) => bytes(0, sized16(body))
const group = (id: number, ...body: Bytes[]) => bytes(0x80, 0xff, 0xf0, id << 2, 0, 0, sized16(body), 0, 0)
export const statement = (...units: [kind: number, data: Bytes][]) =>
  group(1, 0, sized24(units.map(([kind, data]) => [0x1f, kind, sized24(data)])))
const layout = ['7 S', '620;480 V', '170;30 _', '36;36 W', '4 X', '24 Y', '10;90 a'].map((code) => [0x9b, code])
const aribCaptions = [
  chosen(
    0,
    statement(
      [0x30, hex('01 4121 01 00 00 08 02 f00f')],
      [0x20, [0x0c, layout, hex('88 1c4d44 a4 8a 83 902044 9051 467c 9843 4b5c 1b292041 0e 21 9d2054 0d 1642 0c')]],
    ),
  ),
  chosen(1, group(0, 0, 1, 0x1a, 'por', 0x80, 0, 0, 0), statement([0x20, [0x0c, 'A', 0xe7]])),
]

/** By target. */
export const SEEDS: Record<string, Buffer[]> = {
  packets,
  sections,
  descriptors,
  text,
  multiplex,
  dsmcc,
  mpe,
  rtsp,
  satip,
  rtp,
  hdhomerun,
  lists,
  xmltv,
  teletext,
  'dvb-subtitles': dvbSubtitles,
  'arib-captions': aribCaptions,
}
