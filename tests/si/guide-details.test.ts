import { join } from 'node:path'
import { Survey } from '@main/engine/offline/survey'
import { surveyCapture } from '@main/engine/offline/survey-source'
import { TextPreferences } from '@main/engine/text-preferences'
import { Guide } from '@main/guide/guide'
import { loadGuideCache, saveGuideCache } from '@main/guide/guide-cache'
import { previewText } from '@main/guide/text-preview'
import { Multiplex, type DecodingOptions } from '@main/si/multiplex'
import type { TextOptions } from '@main/si/text/dvb-text'
import * as si from '@main/simulator/tables'
import { fileCapture } from '@main/sources/file/capture'
import { isSameCrid } from '@shared/crid'
import { serviceKey } from '@shared/service'
import type { CharsetRule } from '@shared/text-settings'
import { describe, expect, test } from 'vitest'
import { needCapture } from '../support/needs'
import { scratchFolder } from '../support/scratch'
import { bat, bytes, compressed, descriptor, IDS, sized, TOY_TABLE } from './support'

const START = Date.UTC(2030, 0, 1, 20)

function receiver(options: DecodingOptions = {}) {
  const survey = new Survey(new Multiplex(options))
  const send = (...sections: Uint8Array[]) => sections.forEach((section) => survey.multiplex.pushSection(section))
  const sendEvent = (descriptors: Uint8Array[], serviceId = 1, fields: Partial<si.EitEvent> = {}) => {
    const event = { eventId: 7, start: START, duration: 3600, descriptors, ...fields }
    send(si.writeEitSection({ ...IDS, serviceId }, { tableId: 0x4e }, [event]))
  }
  return {
    survey,
    guide: survey.guide,
    send,
    sendEvent,
    event: (serviceId = 1) => survey.guide.events(`9.1.${serviceId}`)[0]!,
  }
}

function described(descriptors: Uint8Array[], text: TextOptions = {}) {
  const { sendEvent, event } = receiver({ textPolicy: () => text })
  sendEvent(descriptors)
  return event()
}

describe('an event', () => {
  test('is in the preferred language, as far as it is sent in it', () => {
    const descriptors = [
      si.shortEventDescriptor('fin', 'Uutiset'),
      si.shortEventDescriptor('swe', 'Nyheter'),
      si.shortEventDescriptor('eng', 'News'),
      ...si.extendedEventDescriptors('swe', 'I dag'),
      ...si.extendedEventDescriptors('fin', 'Tänään'),
    ]
    expect(described(descriptors)).toMatchObject({ title: 'Uutiset', description: 'Tänään' })
    expect(described(descriptors, { languages: ['de', 'sv'] })).toMatchObject({
      title: 'Nyheter',
      description: 'I dag',
    })
    expect(described(descriptors, { languages: ['en', 'fi'] })).toMatchObject({ title: 'News', description: 'Tänään' })
  })

  test('joins items and text across descriptors, in the order of their numbers', () => {
    const part = (number: string, name: string, item: string, text: string) =>
      descriptor(`4E ${number} 'ger' ${sized(sized(name) + sized(item))} ${sized(text)}`)
    expect(
      described([part('11', '', "15 BC 'ller'", '15 BC 42'), part('01', "'Regie'", "15 'M' C3", '15 41 C3')]),
    ).toMatchObject({
      description: 'AüB',
      items: [{ name: 'Regie', text: 'Müller' }],
    })
  })

  test('has the age rating of the user’s country, or else the first', () => {
    const ratings = [descriptor("55 'FRA' 10 'DEU' 0D 'che' 09")]
    const ageIn = (country?: string) => described(ratings, { country }).minimumAge
    expect([ageIn('CHE'), ageIn('DEU'), ageIn('FRA'), ageIn()]).toEqual([12, 16, 16, 16])
  })

  test.for([
    ['F50B', ['hd']],
    ['0905', ['uhd', 'hdr']],
    ['0910', ['uhd']],
    ['FB04', ['hdr']],
    ['F444', ['surround']],
    ['F4D2', ['audioDescription']],
    ['190A', ['surround', 'audioDescription']],
    ['EB06', ['audioDescription', 'surround']],
    ['F320', ['subtitles']],
    ['F330', ['signing']],
    ['F103', []],
    ['F443', []],
  ] as const)('with component %s has the badges %j', ([component, badges]) => {
    expect(described([descriptor(`50 ${component} 01 'eng'`)]).badges).toEqual(badges)
  })

  test.for([
    ['Rex', 'Le Tigre. Série policière. 2012. Saison 15. 1/12.', 15, { number: 1, of: 12 }],
    ['Drama', 'A body is found. (S2 Ep5/8) [AD]', 2, { number: 5, of: 8 }],
    ['Prairie', 'Saison 4. (10/22). Le retour.', 4, { number: 10, of: 22 }],
    ['Show S03E12', '', 3, { number: 12, of: null }],
    ['Krimi', '3. Staffel, Folge 12: Der Fall', 3, { number: 12, of: null }],
    ['Serie', 'Temporada 2', 2, undefined],
    ['Planet (3/6)', '', undefined, { number: 3, of: 6 }],
    ['Planet', '3/6. The deserts.', undefined, { number: 3, of: 6 }],
    ['News 24/7', 'Step 3 of the plan, on 12/05.', undefined, undefined],
    ['Derby (18/12)', 'Season 2019/20, World Series 2019', undefined, undefined],
  ] as const)('"%s", "%s" has its season and episode', ([title, summary, season, instalment]) => {
    const event = described([si.shortEventDescriptor('eng', title, summary)])
    expect([event.season, event.instalment]).toEqual([season, instalment])
  })

  test('has the UK’s guidance', () => {
    expect(described([descriptor('5F 0000233A'), descriptor("89 FC 'eng' 'Strong language.'")]).guidance).toBe(
      'Strong language.',
    )
  })
})

test('an NVOD showing takes its text from the reference event, whichever comes first', () => {
  const { survey, guide, send, sendEvent, event } = receiver()
  sendEvent([descriptor('4F 0005 0063')], 6)
  expect(event(6).title).toBe('')
  const changed: string[] = []
  guide.changed.on((service) => changed.push(service))
  sendEvent([si.shortEventDescriptor('eng', 'Film', 'A tale.'), si.contentDescriptor(0x10)], 5, {
    eventId: 0x63,
    start: null,
  })
  expect(changed).toContain('9.1.6')
  expect(event(6)).toMatchObject({ eventId: 7, start: START, title: 'Film', summary: 'A tale.', genres: ['drama'] })

  const cinema = [descriptor(`48 04 00 ${sized("'Cinema'")}`), descriptor('4B 0001 0009 0008 0001 0009 0006')]
  const services = [
    { serviceId: 5, descriptors: cinema },
    { serviceId: 6, descriptors: [descriptor('4C 0005')] },
  ]
  send(...si.writeSdt({ ...IDS, services }))
  expect(survey.services().map(({ name }) => name)).toEqual(['Cinema', 'Cinema 2'])
})

test('a channel has its name in the preferred language', () => {
  const descriptors = [descriptor(`48 01 00 ${sized("'One'")}`), descriptor(`5D 'cym' 00 ${sized("'Un'")}`)]
  const nameIn = (...languages: string[]) => {
    const { survey, send } = receiver({ textPolicy: () => ({ languages }) })
    send(...si.writeSdt({ ...IDS, services: [{ serviceId: 1, descriptors }] }))
    return survey.services()[0]!.name
  }
  expect([nameIn('cy'), nameIn('en')]).toEqual(['Un', 'One'])
})

describe('a CRID', () => {
  const authority = (name: string) => [si.defaultAuthorityDescriptor(name)]
  const listed = si.serviceListDescriptor([{ serviceId: 1, serviceType: 1 }])
  const crids = si.contentIdentifierDescriptor([
    { type: 0x31, crid: '/ABC#1' },
    { type: 0x32, crid: 'other.org/s' },
  ])

  test('is completed by the narrowest default authority, also after a restart', async () => {
    const { guide, send, sendEvent, event } = receiver()
    const nit = (stream: Uint8Array[]) =>
      si.writeNit({
        networkId: 9,
        descriptors: authority('Network.org'),
        transportStreams: [{ ...IDS, descriptors: stream }],
      })
    sendEvent([crids])
    const steps = [
      [],
      nit([]),
      [bat(1, authority('bouquet.org'), [listed])],
      nit(authority('stream.org')),
      [bat(2, [], [listed, ...authority('part.org')])],
      si.writeSdt({ ...IDS, services: [{ serviceId: 1, descriptors: authority('service.org') }] }),
    ]
    expect(steps.map((sections) => (send(...sections), event().programmeCrid))).toEqual(
      ['', 'network.org', 'bouquet.org', 'stream.org', 'part.org', 'service.org'].map((name) => `${name}/abc#1`),
    )
    expect(event().seriesCrid).toBe('other.org/s')

    const path = join(scratchFolder(), 'guide.cache')
    await saveGuideCache(path, guide)
    const restarted = new Guide()
    await loadGuideCache(path, restarted)
    expect(restarted.events('9.1.1')).toEqual(guide.events('9.1.1'))
    expect(restarted.directory.bouquets()).toHaveLength(2)
  })

  test('from before its authority was known is still the same', () => {
    expect([isSameCrid('/a', 'x.org/a'), isSameCrid('crid://x.org/a', '/a')]).toEqual([true, true])
    expect([isSameCrid('/a', 'x.org/b/a'), isSameCrid('x.org/a', 'y.org/a'), isSameCrid(null, null)]).toEqual([
      false,
      false,
      false,
    ])
  })
})

test('a bouquet has its services, and its name in the preferred language', () => {
  const { guide, send } = receiver({ textPolicy: () => ({ languages: ['fr'] }) })
  const names = [descriptor("47 'Family'"), descriptor(`5C 'fre' ${sized("'Famille'")}`)]
  send(bat(4, names, [descriptor('41 0001 01 0002 02')]))
  expect(guide.directory.bouquets()).toEqual([{ id: 4, name: 'Famille', services: ['9.1.1', '9.1.2'] }])
})

test('the French guide has seasons and episodes where its text gives them', async (context) => {
  const { guide } = await surveyCapture(fileCapture(needCapture(context, 'streams/france-t-guide.ts')))
  const events = guide.services().flatMap((ids) => guide.events(serviceKey(ids)))
  expect(events.find(({ summary }) => summary.startsWith('Le Tigre.'))).toMatchObject({
    season: 15,
    instalment: { number: 1, of: 12 },
  })
})

describe('text settings', () => {
  const report = () => expect.unreachable()

  test('are previewed, apply at once to what was received, and outlast a restart', async () => {
    const folder = scratchFolder()
    const preferences = await TextPreferences.open(folder, report)
    const { survey, guide, send, sendEvent, event } = receiver(preferences.decodingFor('dish'))
    sendEvent([si.shortEventDescriptor('eng', bytes('BD DE D2 D8 DD D8'), 'Plain')])
    send(...si.writeSdt({ ...IDS, services: [{ serviceId: 1, descriptors: [descriptor('48 01 00 02 C2 B2')] }] }))
    const before = event().title
    const path = join(folder, 'guide.cache')
    await saveGuideCache(path, guide)

    const rule: CharsetRule = { scope: { sourceId: 'dish' }, mode: 'assume', charset: 'iso-8859-5' }
    const charsetRules = [rule]
    const preview = (scope: CharsetRule['scope']) =>
      previewText(guide, scope, preferences.contexts(), preferences.contexts({ charsetRules }))
    expect(preview(rule.scope)).toEqual([
      { before, after: 'Новини' },
      { before: 'Plain', after: 'Plain' },
    ])
    expect(preview({ sourceId: 'cable' })).toEqual([])
    expect(event().title).not.toBe('Новини')

    await preferences.update({ charsetRules })
    await survey.decodeAgain(preferences.contexts())
    expect([survey.services()[0]!.name, event().title]).toEqual(['ТВ', 'Новини'])

    const restarted = new Guide()
    await loadGuideCache(path, restarted, (await TextPreferences.open(folder, report)).contexts())
    expect(restarted.events('9.1.1')[0]!.title).toBe('Новини')
  })

  test('a standard that is set for a source moves its cached times', async () => {
    const preferences = await TextPreferences.open(scratchFolder(), report)
    const { guide, sendEvent, event } = receiver(preferences.decodingFor('aerial'))
    sendEvent([])
    await preferences.update({ standards: { aerial: 'isdb-tb' } })
    await guide.decodeAgain(preferences.contexts())
    expect(event().start).toBe(Date.UTC(2030, 0, 1, 23))
  })

  test('compressed text names its missing table, and appears once that is given', async () => {
    const folder = scratchFolder()
    const preferences = await TextPreferences.open(folder, report)
    const { guide, sendEvent, event } = receiver(preferences.decodingFor(null))
    sendEvent([si.shortEventDescriptor('eng', compressed('0 1 0 1 0', 2))])
    expect([event().title, [...preferences.missingTables]]).toEqual(['', [2]])

    await preferences.setTable(2, 'freesat.t2', Buffer.from(TOY_TABLE, 'utf16le'))
    await expect(preferences.setTable(2, 'notes.txt', Buffer.from('Hello'))).rejects.toThrow('notes.txt')
    const restarted = await TextPreferences.open(folder, report)
    await guide.decodeAgain(restarted.contexts())
    expect([event().title, restarted.missingTables.size, restarted.value.tableNames]).toEqual([
      'News',
      0,
      { 2: 'freesat.t2' },
    ])
  })
})
