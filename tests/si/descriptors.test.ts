import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createContext } from '@main/si/standards'
import { readTable } from '@main/si/tables'
import { describe, expect, test } from 'vitest'
import { needCapture } from '../support/needs'
import { bytes, decodeLoop, sized } from './support'

const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, index) => first + index)

describe('coverage', () => {
  /** EN 300 468 V1.19 tables 12 and 109. */
  const TAGS = range(0x40, 0x7e)
  const EXTENSION_TAGS = [...range(0x00, 0x11), ...range(0x13, 0x19), ...range(0x20, 0x24)]
  const { descriptors, tables } = createContext().profile

  test('every tag of the standard has a decoder of its own, and no reserved one has any', () => {
    const found = [
      ...TAGS.map((tag) => descriptors.find(tag, 0, 0)?.kind),
      ...EXTENSION_TAGS.map((tag) => descriptors.find(0x7f, tag, 0)?.kind),
    ]
    expect(found).not.toContain(undefined)
    expect(new Set(found).size).toBe(93)
    expect(range(0, 0xff).filter((tag) => descriptors.find(0x7f, tag, 0))).toEqual(EXTENSION_TAGS)
  })

  test('those are the tags in the standard’s text', (context) => {
    const folder = needCapture(context, '../specs')
    const texts = existsSync(folder) ? readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8')) : []
    const text = texts.find((one) => one.includes('S2Xv2_satellite_delivery_system_descriptor'))
    context.skip(!text, 'needs the text of EN 300 468 in ../shared/specs')
    const tagsBetween = (from: string, to: string) => {
      const rows = text!.slice(text!.indexOf(`| ${from}`), text!.indexOf(`| ${to}`)).split('\n')
      const cells = rows.filter((row) => !row.includes('reserved')).map((row) => row.split('|')[2] ?? '')
      return [
        ...new Set(
          cells
            .join()
            .match(/0x\w\w/g)!
            .map(Number),
        ),
      ].sort((a, b) => a - b)
    }
    expect(tagsBetween('network_name_descriptor', 'extension_descriptor')).toEqual(TAGS)
    expect(tagsBetween('image_icon_descriptor', 'NOTE: Only found in Partial')).toEqual([...EXTENSION_TAGS, 0x80, 0xff])
  })

  test('every table_id of table 2 that the standard defines has a decoder', () => {
    const ids = [0x00, 0x01, 0x02, 0x03, 0x40, 0x41, 0x42, 0x46, 0x4a, ...range(0x4d, 0x73), 0x7e, 0x7f]
    expect(range(0, 0xff).filter((id) => tables.find(id))).toEqual(ids)
  })
})

// TSDuck's samples have none of these, so the bytes are written from the syntax tables.
test.for([
  ["49 FF 'FRA' 'BEL'", { kind: 'countryAvailability', available: true, countries: ['FRA', 'BEL'] }],
  ['53 0100 1811', { kind: 'caIdentifier', caSystemIds: [0x0100, 0x1811] }],
  ['6B 42', { kind: 'ancillaryData', ancillaryDataIdentifier: 0x42 }],
  ['70 04', { kind: 'adaptationFieldData', adaptationFieldDataIdentifier: 4 }],
  ["73 'bbc.co.uk'", { kind: 'defaultAuthority', authority: 'bbc.co.uk' }],
  [
    '7D 233A 1044 2A',
    { kind: 'xaitLocation', originalNetworkId: 0x233a, serviceId: 0x1044, versionNumber: 5, updatePolicy: 2 },
  ],
  [`48 01 00 ${sized("86 'BBC' 87 ' One'")}`, { kind: 'service', name: 'BBC One', shortName: 'BBC' }],
  [
    "58 'BRA' 07 0300 E4D0 020000 0200",
    {
      regions: [{ country: 'BRA', regionId: 1, offset: -180, timeOfChange: Date.UTC(2019, 3, 3, 2), nextOffset: -120 }],
    },
  ],
  [
    '5A 02F34470 3B 9A 53 FFFFFFFF',
    {
      frequency: 494_972_000,
      bandwidth: 7e6,
      highPriority: true,
      timeSlicing: false,
      mpeFec: true,
      constellation: 2,
      hierarchyInformation: 3,
      codeRateHpStream: 2,
      codeRateLpStream: 2,
      guardInterval: 2,
      transmissionMode: 1,
      otherFrequency: true,
    },
  ],
  [
    '4A 0001 0002 0003 08 1E 0004 0005 AA',
    { mobileHandOver: { handOverType: 1, originType: 0, networkId: 4, initialServiceId: 5 }, privateData: bytes('AA') },
  ],
  [
    '4A 0001 0002 0003 0D 1234 BF',
    { transportStreamId: 1, event: { targetEventId: 0x1234, targetListed: true, eventSimulcast: false } },
  ],
  [
    `4A 0001 0002 0003 0E ${sized('0010 D7 0011 0012 0013  0020 0C 0021')}`,
    {
      extendedEvents: [
        {
          targetEventId: 0x10,
          eventSimulcast: true,
          linkType: 1,
          targetTransportStreamId: 0x11,
          targetOriginalNetworkId: 0x12,
          targetServiceId: 0x13,
        },
        { targetEventId: 0x20, targetIdType: 3, userDefinedId: 0x21 },
      ],
    },
  ],
  ['7F 01 01 AABB', { kind: 'cpcmDeliverySignalling', cpcmVersion: 1, selector: bytes('AABB') }],
  ["7F 06 87 'eng'", { kind: 'supplementaryAudio', mixType: 1, editorialClassification: 1, language: 'eng' }],
  ["7F 08 05 'eng' 'Retune'", { kind: 'message', messageId: 5, language: 'eng', text: 'Retune' }],
  ['7F 0C FF00', { kind: 'xaitPid', pid: 0x1f00 }],
  ['7F 11 02 03 01', { kind: 't2mi', t2miStreamId: 2, streamCount: 4, pcrIscrCommonClock: true }],
  [
    `7F 20 'eng' 41 C2 00 01 00000009 01 05 ${sized("'HoH'")}`,
    {
      kind: 'ttmlSubtitling',
      subtitlePurpose: 0x10,
      ttsSuitability: 1,
      profiles: [0, 1],
      qualifier: 9,
      essentialFontIds: [5],
      text: 'HoH',
    },
  ],
  [
    '7F 21 06 45 AA',
    {
      kind: 'dtsUhd',
      decoderProfileCode: 1,
      frameDurationCode: 2,
      maxPayloadCode: 2,
      streamIndex: 5,
      codecSelector: bytes('AA'),
    },
  ],
  [
    `7F 22 ${sized(`F005 1234 ${sized("FE 'DEU' 01 02")} 1FFF`)} AA`,
    {
      services: [
        {
          sogi: true,
          priority: 5,
          serviceId: 0x1234,
          regions: [{ country: 'DEU', primaryRegionCode: 1, secondaryRegionCode: 2 }],
        },
        { sogi: false, priority: 0xfff, regions: [] },
      ],
      privateData: bytes('AA'),
    },
  ],
  [
    `7F 23 C1 07 09 02 ${sized("'Signer'")}`,
    {
      defaultServiceMode: true,
      subpictures: [{ componentTag: 7, subpictureId: 9 }],
      processingMode: 2,
      serviceDescription: 'Signer',
    },
  ],
  [
    '7F 24 00000007 2C 35 E1 000192 01175725 00274500 03 012345 09 01 00000008 00000009',
    {
      deliverySystemId: 7,
      mode: 2,
      rollOff: 4,
      ncrReference: 1,
      ncrVersion: 1,
      channelBond: 1,
      polarisation: 1,
      tsGsS2xMode: 3,
      receiverProfiles: 1,
      satelliteId: 0x192,
      frequency: 11_757_250_000,
      symbolRate: 27_450_000,
      inputStreamIdentifier: 3,
      scramblingSequenceIndex: 0x12345,
      timesliceNumber: 9,
      secondaryDeliverySystemIds: [8, 9],
    },
  ],
  [
    '7F 24 00000007 40 00 61 000192 01175725 00274500 05 C12345 6ABCDE 00000011 1C',
    {
      mode: 4,
      superframe: {
        sosfWhSequenceNumber: 5,
        referenceScramblingIndex: 0x12345,
        sffi: 6,
        payloadScramblingIndex: 0xabcde,
        beamhoppingTimePlanId: 0x11,
        pilotsWhSequenceNumber: 3,
        postamblePli: 4,
      },
    },
  ],
] as const)('decodes %s', ([text, fields]) => expect(decodeLoop(text)).toMatchObject([fields]))

test('a private tag means what the specifier before it says', () => {
  const kindUnder = (specifier: string, text: string) => decodeLoop(`5F 0000${specifier}`, text)[1]!.kind
  expect(['0028', '233A', '0029'].map((specifier) => kindUnder(specifier, '86 0001 FF'))).toEqual([
    'eacemStreamIdentifier',
    'serviceAttribute',
    'unknown',
  ])
  const numberUnder = (specifier: string) => decodeLoop(`5F 0000${specifier}`, '83 0001 C405')[1]
  expect(numberUnder('320F')).toMatchObject({ channels: [{ number: 5 }] })
  expect(numberUnder('0029')).toMatchObject({ channels: [{ number: 1029 }] })
  expect(numberUnder('0002')).toEqual({ kind: 'unknown', tag: 0x83, bytes: bytes('0001 C405') })
  expect(decodeLoop('88 0001 FC05')[0]!.kind).toBe('unknown')
})

test.for([254, 255])('a descriptor of %i bytes is followed by the next', (length) => {
  const text = '41'.repeat(length - 6)
  expect(decodeLoop(`4E 00 'eng' 00 ${sized(text)}`, '52 07')).toMatchObject([
    { text: bytes(text) },
    { componentTag: 7 },
  ])
})

test('reads the RST and a stuffing table of either form, and keeps an unknown table as bytes', () => {
  const read = (text: string) => readTable(bytes(text), createContext())
  expect(read('71 7009 0001 0002 0003 0004 FB')).toMatchObject({
    events: [{ transportStreamId: 1, originalNetworkId: 2, serviceId: 3, eventId: 4, runningStatus: 3 }],
  })
  expect([read('72 7002 FFFF')?.kind, read('72 F002 FFFF')?.kind]).toEqual(['st', 'st'])
  expect(read('90 7002 ABCD')).toMatchObject({ kind: 'unknown', section: { bytes: bytes('90 7002 ABCD') } })
})
