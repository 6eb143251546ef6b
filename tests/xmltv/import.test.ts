import { readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { LARGEST_XMLTV } from '@main/guide/xmltv/bytes'
import { importXmltv } from '@main/guide/xmltv/import'
import { parseXmltvTime } from '@main/guide/xmltv/times'
import { formatMessage } from '@shared/messages'
import iconv from 'iconv-lite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Bench } from '../engine/bench'
import { needCapture } from '../support/needs'
import { scratchFolder } from '../support/scratch'
import { at, running, ScriptedMultiplex } from '../support/scripted'

const channel = (serviceId: number, name: string, more = {}) => ({
  id: name,
  name,
  number: null,
  minorNumber: null,
  service: { originalNetworkId: 1, transportStreamId: 1, serviceId },
  ...more,
})
const stamp = (time: string) => `20310314${time.replace(':', '')}00 +0000`
const programme = (from: string, to: string | null, title: string, more = '', id = 'a') =>
  `<programme start="${stamp(from)}"${to ? ` stop="${stamp(to)}"` : ''} channel="${id}"><title>${title}</title>${more}</programme>\n`
const guide = (body: string, encoding = 'UTF-8', name = 'One') =>
  `<?xml version="1.0" encoding="${encoding}"?>\n<tv>\n<channel id="a"><display-name>${name}</display-name></channel>\n${body}</tv>\n`

function file(content: string | Uint8Array) {
  const path = join(scratchFolder(), 'guide.xml')
  writeFileSync(path, content)
  return path
}

async function read(location: string, more = {}) {
  const options = {
    channels: [channel(1, 'One')],
    chosen: {},
    now: at('12:00'),
    languages: [],
    abort: new AbortController().signal,
  }
  const { events, outcome } = await importXmltv(location, { ...options, ...more })
  return {
    ...outcome,
    events,
    first: events.get('1.1.1') ?? [],
    said: outcome.notes.map((note) => formatMessage(note)).join(' '),
  }
}

async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close().closeAllConnections())
  await new Promise((resolve) => server.once('listening', resolve))
  return `127.0.0.1:${(server.address() as AddressInfo).port}`
}

test('a real UK guide is read whole, and matched by name, by ATSC number or by choice', async (context) => {
  const path = needCapture(context, 'lists/uk.xmltv.xml')
  const channels = [
    channel(1, 'BBC ONE'),
    channel(2, 'BBC Two HD'),
    channel(3, 'Mine'),
    channel(4, 'Channel 4 HD'),
    channel(5, 'Channel 5'),
    channel(6, 'Channel 5+1'),
    channel(7, 'KXYZ', { number: 7, minorNumber: 1 }),
  ]
  const { matches, events, first, notes } = await read(path, {
    channels,
    chosen: { Mine: 'UK_RT_2118' },
    now: Date.parse('2015-11-26T00:00Z'),
  })
  expect(matches).toEqual({
    'BBC ONE': 'UK_RT_2667',
    'BBC Two HD': 'UK_RT_105',
    Mine: 'UK_RT_2118',
    'Channel 4 HD': 'UK_RT_2056',
    'Channel 5': 'UK_RT_134',
    KXYZ: 'UK_RT_2667',
  })
  const starts = new Set(
    readFileSync(path, 'latin1')
      .match(/<programme [^>]*>/g)!
      .map((tag) => tag.replace(/stop="[^"]*"/, '')),
  )
  expect([[1, 2, 3, 4, 5].flatMap((id) => events.get(`1.1.${id}`)).length, notes]).toEqual([starts.size, []])
  expect(first[1]).toMatchObject({
    title: 'Fake Britain',
    start: Date.parse('2015-11-26T09:15Z'),
    duration: 2700,
    description: expect.stringMatching(/^The 'edible' glitter/),
    items: [
      { name: 'Director', text: 'Jago Smith' },
      { name: 'Cast', text: 'Presenter - Matt Allwright' },
    ],
    genres: ['factual'],
    season: 6,
    instalment: { number: 4, of: 10 },
  })
})

describe('encodings', () => {
  const titled = (title: string, encoding: string) => guide(programme('20:00', '21:00', title), encoding)

  test.for<[string, string, (title: string) => Uint8Array]>([
    ['ISO 8859-2', 'Łódź', (title) => iconv.encode(titled(title, 'ISO-8859-2'), 'iso-8859-2')],
    ['Shift_JIS', 'ニュース７', (title) => iconv.encode(titled(title, 'Shift_JIS'), 'shift_jis')],
    ['UTF-16 with a mark', 'Köln', (title) => iconv.encode(titled(title, 'UTF-8'), 'utf-16')],
    ['UTF-16BE with none', 'Köln', (title) => iconv.encode(titled(title, 'UTF-16'), 'utf-16be')],
    ['UTF-8 that still declares Latin-1', 'Köln', (title) => Buffer.from(titled(title, 'ISO-8859-1'))],
    [
      'gzip, with a mark and CRLF',
      'Köln',
      (title) => gzipSync(`\ufeff${titled(title, 'UTF-8').replaceAll('\n', '\r\n')}`),
    ],
  ])('%s', async ([, title, encode]) => {
    expect(await read(file(encode(title)))).toMatchObject({ first: [{ title }], said: '' })
  })

  test('one stray byte costs one character', async () => {
    const bytes = Buffer.from(titled('Grüße aus Köln_ Café', 'UTF-8'))
    bytes[bytes.indexOf('_')] = 0x92
    expect(await read(file(bytes))).toMatchObject({ first: [{ title: 'Grüße aus Köln\ufffd Café' }] })
  })

  test('an undeclared code page is guessed, and the guess is told', async () => {
    expect(await read(file(Buffer.from(titled('Köln', 'UTF-8'), 'latin1')))).toMatchObject({
      first: [{ title: 'Köln' }],
      said: expect.stringMatching(/read as Windows-1252/),
    })
  })
})

test.for([
  ['20310314200000 +0530', '14:30'],
  ['203103140600 -0800', '14:00'],
  ['20310314200000', '20:00'],
  ['20310314200000 bst', '19:00'],
  ['2031-03-14T20:00:00+01:00', '19:00'],
  ['20310231200000', null],
  ['20310314200000 XYZ', null],
])('the time %s', ([text, utc]) => expect(parseXmltvTime(text!)).toBe(utc && at(utc)))

test('a missing end comes from the next start, a language is chosen, and a bad line costs only itself', async () => {
  const body = [
    programme('21:00', '22:00', 'Fish & Chips'),
    programme('20:00', null, 'Weather', '<title lang="de">Wetter</title>'),
    '<programme start="soon" channel="a"><title>Lost</title></programme>\n',
  ]
  const { first, said } = await read(file(guide(body.join(''))), { languages: ['de'] })
  expect(first).toMatchObject([{ title: 'Wetter', duration: 3600 }, { title: 'Fish & Chips' }])
  expect(said).toMatch(/line 4: .*line 6: “soon” is not a start time/)
})

test('past the limit on programmes, the earliest are kept whatever their order in the file', async () => {
  const body = [21, 13, 20, 14, 19, 15, 18, 16].map((hour) => programme(`${hour}:00`, `${hour}:30`, `At ${hour}`))
  const { first, said } = await read(file(guide(body.join(''))), { most: 4 })
  expect(first.map(({ title }) => title)).toEqual(['At 13', 'At 14', 'At 15', 'At 16'])
  expect(said).toMatch(/over 4 programmes/)
})

test('entities are not expanded, and name no file', async () => {
  const secret = file('secret')
  const doctype = `<!DOCTYPE tv [<!ENTITY a "ha"><!ENTITY b "&a;&a;&a;"><!ENTITY c SYSTEM "file://${secret}">]>\n<tv>`
  const { first } = await read(file(guide(programme('20:00', '21:00', '&b; &c; &lt;&#233;')).replace('<tv>', doctype)))
  expect(first).toMatchObject([{ title: '&b; &c; <é' }])
})

test.for<[string, () => string, RegExp]>([
  ['a missing file', () => '/no/such.xml', /does not exist/],
  ['an empty file', () => file(''), /not an XMLTV guide/],
  ['a web page', () => file('<!DOCTYPE html><html></html>'), /not an XMLTV guide/],
  ['a file cut short', () => file(guide(programme('20:00', '21:00', 'Film')).slice(0, -20)), /breaks off at line 4/],
  ['gzip cut short', () => file(gzipSync(guide('')).subarray(0, -12)), /gzip file that is damaged/],
  ['deep nesting', () => file(guide('<a>'.repeat(100_000))), /more than 32 deep/],
  [
    'an endless element',
    () => file(guide(programme('20:00', '21:00', 'x'.repeat(2_000_000)))),
    /more than 1000000 characters/,
  ],
  [
    'a file past the limit',
    () => {
      const path = file('')
      truncateSync(path, LARGEST_XMLTV + 1)
      return path
    },
    /larger than the limit of 1024 MB/,
  ],
])('%s is refused with its cause', async ([, location, cause]) => {
  await expect(read(location())).rejects.toThrow(cause)
})

test('an address is fetched with its login, which no message repeats; one past the limit is refused by its header', async () => {
  const host = await serve((request, response) => {
    if (request.url === '/huge') response.writeHead(200, { 'content-length': LARGEST_XMLTV + 1 }).write('<tv>')
    else if (request.headers.authorization !== `Basic ${btoa('me:right')}`) response.writeHead(401).end()
    else response.end(gzipSync(guide(programme('20:00', '21:00', 'Film'))))
  })
  expect((await read(`http://me:right@${host}/guide`)).first).toMatchObject([{ title: 'Film' }])
  await expect(read(`http://me:wrong@${host}/guide?key=secret`)).rejects.toThrow(
    `The server of http://${host}/guide answered with status 401`,
  )
  await expect(read(`http://${host}/huge`)).rejects.toThrow(/larger than the limit/)
})

test('in a station it fills gaps, never displaces the broadcast, outlives a restart and a failure, and can be recorded by', async () => {
  const listed = (eventId: number, title: string, start: string, minutes: number) => ({
    eventId,
    title,
    start: at(start),
    duration: minutes * 60,
  })
  const events = [
    listed(1, 'News', '19:00', 50),
    listed(2, 'Special', '19:50', 10),
    listed(3, 'The Quiz Night', '20:00', 2),
    listed(4, 'Close', '20:02', 60),
  ]
  const presentFollowing = running(events.map((event) => [event.start + 20_000, event]))
  const bench = await Bench.start(at('19:45'), [new ScriptedMultiplex(1, [{ serviceId: 1, presentFollowing }])])
  const body = [
    programme('19:05', '19:50', 'NEWS', '<desc>Headlines</desc>'),
    programme('19:50', '20:00', 'Cartoon'),
    programme('20:00', '20:02', 'Pub Quiz'),
  ]
  const path = file(guide(body.join(''), 'UTF-8', 'channel-1 HD'))
  await bench.station.xmltv.import(path)
  const shown = () => bench.station.listings.events(bench.channel(1).id)
  const expected = [
    { eventId: 1, title: 'News', start: at('19:00'), description: 'Headlines' },
    { title: 'Special' },
    { title: 'Pub Quiz' },
  ]
  expect(shown()).toMatchObject(expected)

  writeFileSync(path, 'gone')
  await bench.restartAt(at('19:46'))
  await expect(bench.station.xmltv.import(path)).rejects.toThrow(/not an XMLTV guide/)
  expect(shown()).toMatchObject(expected)

  await bench.book(1, shown()[2]!.eventId)
  await bench.runTo(at('20:03:30'))
  expect(bench.recordings()).toMatchObject([
    { status: 'complete', programme: [{ from: expect.closeTo(50, -0.6), to: expect.closeTo(170, -0.6) }] },
  ])
  await bench.station.xmltv.remove()
  expect(shown()[0]).toMatchObject({ title: 'News', description: '' })
})
