import { gpsToInstant } from '@main/si/atsc/as-dvb'
import type { MultipleString } from '@main/si/atsc/strings'
import type { AtscEvent, Stt } from '@main/si/atsc/tables'
import { expect, test } from 'vitest'
import { needCapture } from '../support/needs'
import { compareWithTsduck, extendDialect, readCaptureTables } from '../support/tsduck'
import { DVB_DIALECT } from '../support/tsduck-dvb'

const strings = (key: string) => (ours: Record<string, MultipleString>) => ({
  [key]: ours[key]!.length > 0 ? { strings: ours[key] } : undefined,
})
const slots = (name: string, first: number) => Object.fromEntries([0, 1, 2, 3].map((k) => [`${name}-${k}`, first + k]))
/** A table with any other protocol_version is not read at all. */
const version0 = () => ({ protocolVersion: 0 })

const ATSC_DIALECT = extendDialect(DVB_DIALECT, {
  kinds: { TVCT: 'vct', ATSC_EIT: 'atscEit', ATSC_AC3_audio_stream_descriptor: 'atscAc3' },
  names: {
    version_number: ['version'],
    number_bytes: ['size'],
    major_channel_number: ['majorNumber'],
    minor_channel_number: ['minorNumber'],
    channel_TSID: ['transportStreamId'],
    component_name_string: ['name'],
    bsmod: ['serviceType'],
    num_channels: ['channels'],
    full_svc: ['fullService'],
    rc_information: ['information'],
    digital_cc: ['digital'],
    line21_field: ['secondField'],
    caption_service_number: ['serviceNumber'],
    length_in_seconds: ['duration'],
    title_text: ['title'],
    rating_region: ['region'],
    rating_dimension_j: ['dimension'],
    rating_value: ['value'],
    rating_description: ['description'],
  },
  words: {
    'table.type': { 'TVCT-current': 0, ETT: 4, ...slots('EIT', 0x100), ...slots('ETT', 0x200), 'RRT-1': 0x301 },
    modulation_mode: { '8-VSB': 4 },
    service_type: { dtv: 2 },
  },
  views: {
    MGT: version0,
    TVCT: version0,
    ATSC_EIT: version0,
    STT: ({ daylightSaving }: Stt) => ({ ...version0(), dsStatus: daylightSaving.active }),
    // TSDuck prints GPS time as if it were UTC, 18 leap seconds late. guide.test.ts has the times that we give.
    event: (ours: AtscEvent) => ({ start: gpsToInstant(ours.gpsStart, 0), ...strings('title')(ours as never) }),
    region: strings('description'),
    component_name_descriptor: strings('name'),
  },
})

test.for([
  ['atsc-tables', 200],
  ['atsc-eit', 1000],
] as const)('%s.bin is told to be ATSC, and agrees with TSDuck in every field', async ([name, atLeast], context) => {
  const tables = await readCaptureTables(needCapture(context, `sections/${name}.bin`))
  const { differences, values } = compareWithTsduck(
    tables,
    needCapture(context, `sections/${name}.expected.xml`),
    ATSC_DIALECT,
  )
  expect(differences).toEqual([])
  expect(values).toBeGreaterThan(atLeast)
})
