import * as si from '@main/simulator/tables'
import { airRecord, Carried } from '../../fuzz/air'
import { joinRecords, sectionRecord } from '../../fuzz/input'
import * as isdb from '../arib/signals'
import * as atsc from '../atsc/psip'
import { bytes, descriptor, section, u16, u32 } from '../datacast/air'
import { bat, compressed, TOY_TABLE } from '../si/support'
import { eitEvent, packet830, serviceCode, vpsLine } from '../support/scripted'

const START = Date.UTC(2026, 0, 1, 20)
const IDS = { originalNetworkId: 9, transportStreamId: 1, serviceId: 1 }
export const LABEL = { day: 1, month: 1, hour: 20, minute: 0 }
const [PMT_PID, VIDEO_PID, VBI_PID] = [0x100, 0x101, 0x102]

export const chosen = (choice: number, ...records: Uint8Array[]) => bytes(choice, joinRecords(records))
export const sectionsInput = (standard: number, ...sections: Uint8Array[]) =>
  chosen(standard, ...sections.map(sectionRecord))
export const onAir = (pid: number, ...sections: Uint8Array[]) =>
  sections.map((one) => airRecord(Carried.section, pid, sectionRecord(one)))

const listed = (eventId: number, status: number) =>
  eitEvent({
    eventId,
    start: START + (eventId - 1) * 60_000,
    duration: 60,
    title: `Café ${eventId}`,
    summary: 'New. (S2 Ep3/6) A story. [AD,S]',
    status,
    pdc: { ...LABEL, minute: eventId - 1 },
    crid: `/p${eventId}`,
  })
const detailed = eitEvent({
  eventId: 3,
  start: START + 120_000,
  duration: 600,
  title: 'Film...',
  seriesCrid: '/s',
  descriptors: [
    ...si.extendedEventDescriptors('eng', 'More words'),
    si.contentDescriptor(0x10),
    si.parentalRatingDescriptor('GBR', 12),
    si.componentDescriptor({ streamContent: 2, componentType: 3, componentTag: 1, language: 'eng' }),
  ],
})
const pat = si.writePat({ ...IDS, programs: [{ serviceId: 1, pmtPid: PMT_PID }] })
const pmt = si.writePmt({
  serviceId: 1,
  pcrPid: VIDEO_PID,
  streams: [
    { streamType: 2, pid: VIDEO_PID },
    { streamType: 6, pid: VBI_PID, descriptors: [descriptor(0x56, 'eng', 0x10, 0x88)] },
    { streamType: 3, pid: 0x103, descriptors: [si.languageDescriptor('eng')] },
  ],
})
const sdt = (version: number, serviceId = 1) =>
  si.writeSdt({
    ...IDS,
    version,
    services: [
      {
        serviceId,
        descriptors: [
          si.serviceDescriptor({ serviceType: 1, provider: 'Us', name: 'One' }),
          si.defaultAuthorityDescriptor('one.example'),
        ],
      },
    ],
  })
const listing = [
  si.serviceListDescriptor([{ serviceId: 1, serviceType: 1 }]),
  si.privateDataSpecifierDescriptor(si.EACEM_SPECIFIER),
  si.logicalChannelDescriptor([{ serviceId: 1, number: 7 }]),
]
const deliveries = [
  descriptor(0x5a, u32(50_600_000), 0x1f, 0x80, 0x02, u32(0xffffffff)),
  descriptor(0x43, u32(0x01149300), u16(0x0192), 0x86, u32(0x02200002)),
  descriptor(0x44, u32(0x03300000), u16(0xfff2), 5, u32(0x0069000f)),
  descriptor(0x7f, 4, 1, u16(1), 0x03, 0x20, u16(1), u32(69_000_000), 0),
]
const nit = (delivery: Uint8Array) =>
  si.writeNit({
    networkId: 9,
    descriptors: [si.networkNameDescriptor('Net')],
    transportStreams: [
      { ...IDS, descriptors: listing },
      { ...IDS, transportStreamId: 2, descriptors: [delivery] },
    ],
  })
const presentFollowing = (version: number, present: number, status = 4) =>
  si.writePresentFollowing({ ...IDS, version }, listed(present, status), listed(present + 1, 1))
const schedule = si.writeEitSection(IDS, { tableId: 0x50 }, [listed(2, 0), detailed])
const tot = si.writeTot(START, [
  si.localTimeOffsetDescriptor({ country: 'GBR', offset: 0, changeAt: START, nextOffset: 60 }),
])
const rst = bytes(0x71, u16(0x7009), u16(1), u16(9), u16(1), u16(1), 0xfb)

const isdbEit = isdb.eit(0x4e, 1, [
  {
    eventId: 1,
    start: START,
    duration: 60,
    descriptors: [
      isdb.shortEvent('News', 'Today'),
      isdb.extendedItem(0, 0, isdb.letters('Cast'), isdb.letters('Us')),
      isdb.series(1, 2, 3),
      isdb.eventGroup(1, [1, 1], [2, 1]),
    ],
  },
])
const vct = atsc.vct([{ name: 'ONE', major: 7, minor: 1, programme: 1, sourceId: 3 }])
const atscEit = atsc.eit(3, [{ eventId: 1, start: START, minutes: 30, title: 'News' }])
const mgt = atsc.mgt({ 0x100: 0x1d00, 0x200: 0x1e00 })
const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, index) => from + index)

export const sections = [
  sectionsInput(0, pat, pmt, ...sdt(0), ...presentFollowing(0, 1)),
  sectionsInput(1, ...sdt(0), schedule, tot, rst),
  sectionsInput(1, ...nit(deliveries[0]!), bat(1, [descriptor(0x47, 'All')], listing)),
  sectionsInput(
    2,
    ...[isdbEit].flat(),
    isdb.pmt(1, 0, [isdb.emergency(1, true, 0, [0x34d])]),
    isdb.cdt(isdb.TOKYO, {}),
  ),
  sectionsInput(3, ...[isdbEit].flat()),
  sectionsInput(4, mgt, vct, atsc.stt(START), atscEit, atsc.ett(3, 1, 'More')),
  ...[1, 2, 4].map((standard) =>
    sectionsInput(
      standard,
      ...[1, 3, 0x4d, 0x7e, 0x7f, ...range(0xc3, 0xd2)].map((id) => section(id, 1, Buffer.alloc(12))),
    ),
  ),
]

const zeros = Buffer.alloc(12)
export const descriptors = [0, 1, 3].flatMap((standard) => [
  ...[0x28, 0x29, 0x233a].map((specifier) =>
    chosen(standard, bytes(0x5f, u32(specifier)), ...range(0x80, 0x8b).map((tag) => bytes(tag, zeros))),
  ),
  ...range(0, 15).map((high) => chosen(standard, ...range(0, 15).map((low) => bytes(high * 16 + low, zeros)))),
  chosen(standard, ...range(0, 0x25).map((tag) => bytes(0x7f, tag, zeros))),
])

export const text = [
  chosen(0, bytes('Caf', 0xc2, 'e', 0x86, 'N', 0x87, 0x8a), bytes(0x15, 'é'), bytes(0x10, 0, 2, 0xb9)),
  ...[0x11, 0x12, 0x13, 0x14].map((table) => chosen(0, bytes(table, 0xb0, 0xa1, 0, 'a'))),
  chosen(1, isdb.hex('467c 4b5c 0e 41 0f 1b243b 7a50 89 a4 1b7c b1 9b 37 2053')),
  chosen(2, bytes('A', 0xe7, 0xe3, 'o')),
  chosen(
    3,
    bytes(atsc.strings({ eng: 'News' })),
    bytes(1, 'eng', 2, 1, 0xff, 3, 0x43, 0x28, 0xdc, 0, 0x3f, 2, 0x30, 0x42),
  ),
  chosen(4, bytes(TOY_TABLE), compressed('0 1 0 1 0')),
]

const pcr = (second: number) =>
  airRecord(Carried.packet, VIDEO_PID, bytes(0, 0x30 | (second & 15), 7, 0x10, u32(second * 45_000), 0x7e, 0))
const vbi = (unit: Uint8Array) => airRecord(Carried.pes, VBI_PID, bytes(0x10, unit))
const opening = [...onAir(0, pat), ...onAir(PMT_PID, pmt), ...onAir(0x11, ...sdt(0))]

export const multiplex = [
  ...deliveries.map((delivery) => [...opening, ...onAir(0x10, ...nit(delivery)), ...onAir(0x11, ...sdt(1, 2))]),
  [
    ...opening,
    ...onAir(0x12, ...presentFollowing(0, 1, 2)),
    ...[0, 1, 2].map(pcr),
    ...onAir(0x14, si.writeTdt(START)),
    ...onAir(0x12, ...presentFollowing(1, 1)),
    ...[3, 4].map(pcr),
    ...onAir(0x13, rst),
    ...[5, 70].map(pcr),
    ...onAir(0x12, ...presentFollowing(2, 2)),
    pcr(71),
  ],
  [
    ...opening,
    ...onAir(0x12, presentFollowing(0, 1)[0]!),
    ...[packet830(LABEL), vpsLine(serviceCode(29)), vpsLine(LABEL), packet830(serviceCode(30))].flatMap(
      (unit, index) => [vbi(unit), pcr(index * 30), vbi(unit), pcr(index * 30 + 1)],
    ),
  ],
  [
    ...onAir(0, pat),
    ...onAir(0x1ffb, mgt, vct, atsc.stt(START)),
    ...onAir(0x1d00, atscEit),
    ...onAir(PMT_PID, pmt),
    pcr(0),
  ],
  [...onAir(0, pat), ...onAir(0x12, ...[isdbEit].flat()), ...onAir(PMT_PID, pmt), pcr(0), pcr(1)],
].map(joinRecords)
