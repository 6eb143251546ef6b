import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { bandPlan } from '@main/lineup/band-plans'
import { homeTransponders } from '@main/lineup/home-transponders'
import { summarise, withDishes } from '@main/lineup/lists/list-tunings'
import { readList } from '@main/lineup/lists/read-list'
import { sameAttempt, sameChannel } from '@main/lineup/same-tuning'
import { formatMessage, UserError } from '@shared/messages'
import { LIST_SIZE_LIMIT, SATELLITES, type Band } from '@shared/scan'
import { tuningSchema } from '@shared/tuning'
import fc from 'fast-check'
import iconv from 'iconv-lite'
import { describe, expect, test, type TestContext } from 'vitest'
import { needCapture, needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'

const read = (text: string) => readList('list', Buffer.from(text))
const readFile = (path: string) => readList(path, readFileSync(path))

const SAMPLES = {
  dvbv5: {
    text: `[Télé Un]
\tSERVICE_ID = 257
\tVCHANNEL = 7
\tDELIVERY_SYSTEM = DVBT2
\tFREQUENCY = 506000000 # UHF 25
\tBANDWIDTH_HZ = 8000000
\tMODULATION = QAM/256
\tGUARD_INTERVAL = 19/256
\tSTREAM_ID = 1`,
    entries: [
      {
        name: 'Télé Un',
        serviceId: 257,
        number: 7,
        tuning: {
          system: 'dvbt2',
          frequency: 506e6,
          bandwidth: 8e6,
          modulation: '256qam',
          guardInterval: '19/256',
          plp: 1,
        },
      },
    ],
  },
  vdr: {
    text: `:@20 Süd
Süd| Eins,S1;Anbieter:11493:HC23M5O35P0S1:S19.2E:22000:5101=27:5102=deu@3;5106=deu@106:5104:0:10301:1:1019:0
Kabel:330000:C0M256:C:6900:101:102:0:0:28106:1:1101:0
Antenne:690000000:B8G19128M64P1S1T32:T:0:0:0:0:0:769:8468:0:0`,
    entries: [
      {
        name: 'Süd: Eins',
        serviceId: 10301,
        number: 20,
        satellite: '19.2E',
        tuning: {
          system: 'dvbs2',
          frequency: 11493e6,
          polarisation: 'h',
          symbolRate: 22e6,
          position: 1,
          modulation: '8psk',
          codeRate: '2/3',
          rollOff: '0.35',
        },
      },
      {
        name: 'Kabel',
        serviceId: 28106,
        number: 21,
        tuning: { system: 'dvbc', frequency: 330e6, symbolRate: 6.9e6, modulation: '256qam' },
      },
      {
        name: 'Antenne',
        serviceId: 769,
        number: 22,
        tuning: {
          system: 'dvbt2',
          frequency: 690e6,
          bandwidth: 8e6,
          modulation: '64qam',
          guardInterval: '19/128',
          transmissionMode: '32k',
          plp: 1,
        },
      },
    ],
  },
  zap: {
    text: `Día: 24:12188:v:1:27500:163:104:12003
Cable:394000000:INVERSION_AUTO:6900000:FEC_NONE:QAM_64:101:102:7
Aerial:177500000:INVERSION_AUTO:BANDWIDTH_7_MHZ:FEC_3_4:FEC_AUTO:QAM_16:TRANSMISSION_MODE_8K:GUARD_INTERVAL_1_16:HIERARCHY_NONE:1:2:3
KQED:569028615:8VSB:49:52:1`,
    entries: [
      {
        name: 'Día: 24',
        serviceId: 12003,
        tuning: { system: 'dvbs', frequency: 12188e6, polarisation: 'v', symbolRate: 27.5e6, position: 2 },
      },
      {
        name: 'Cable',
        serviceId: 7,
        tuning: { system: 'dvbc', frequency: 394e6, symbolRate: 6.9e6, modulation: '64qam' },
      },
      {
        name: 'Aerial',
        serviceId: 3,
        tuning: {
          system: 'dvbt',
          frequency: 177.5e6,
          bandwidth: 7e6,
          modulation: '16qam',
          codeRate: '3/4',
          transmissionMode: '8k',
          guardInterval: '1/16',
        },
      },
      { name: 'KQED', serviceId: 1, tuning: { system: 'atsc', frequency: 569028615, modulation: '8vsb' } },
    ],
  },
  m3u: {
    text: `#EXTM3U
#EXTINF:0,12. Zwölf, HD
rtsp://sat.ip/?freq=506&bw=8&msys=dvbt&pids=0
#EXTINF:-1 group-title="a,b" tvg-chno="7.2",Sieben
http://10.0.0.1:8080/?freq=330&amp;msys=dvbc&amp;sr=6900`,
    entries: [
      { name: 'Zwölf, HD', number: 12, tuning: { system: 'dvbt', frequency: 506e6, bandwidth: 8e6 } },
      { name: 'Sieben', number: 7, minorNumber: 2, tuning: { system: 'dvbc', frequency: 330e6, symbolRate: 6.9e6 } },
    ],
  },
}

describe.for(Object.entries(SAMPLES))('a %s list', ([, { text, entries }]) => {
  test('is the same in every encoding and with any line ends, comments and blank lines', () => {
    for (const lineEnd of ['\n', '\r\n', '\r', ' \n\n# a: comment\n']) {
      const spelled = `${text}\n`.replaceAll('\n', lineEnd)
      for (const encoding of ['utf-8', 'latin1', 'utf-16le', 'utf-16be']) {
        for (const addBOM of [false, true]) {
          expect(readList('list', iconv.encode(spelled, encoding, { addBOM }))).toEqual({ entries, problems: [] })
        }
      }
    }
  })

  test('is the same in either case', () => {
    const tunings = entries.map(({ tuning }) => tuning)
    for (const spelled of [text.toLowerCase(), text.toUpperCase()]) {
      expect(read(spelled).entries.map(({ tuning }) => tuning)).toEqual(tunings)
    }
  })

  test('reports a bad line by its number, and imports the rest', () => {
    const [head, ...tail] = text.split('\n')
    const list = read([head, '', 'what is this', ...tail].join('\r\n'))
    expect(list.entries).toEqual(entries)
    expect(list.problems.map(({ line, cause }) => [line, formatMessage(cause)])).toEqual([
      [3, expect.stringContaining('“what is this”')],
    ])
  })

  test('however damaged, gives sound tunings or a user’s error', () => {
    const damage = fc.array(
      fc.tuple(
        fc.nat(text.length),
        fc.nat(6),
        fc.constantFrom('', ':', '\n', '=', '0', '999999999999', '[', 'x', '\0'),
      ),
    )
    const property = fc.property(damage, (cuts) => {
      const damaged = cuts.reduce((all, [at, length, put]) => all.slice(0, at) + put + all.slice(at + length), text)
      let list
      try {
        list = read(damaged)
      } catch (error) {
        return error instanceof UserError
      }
      return list.entries.every(({ tuning }) => tuningSchema.safeParse(tuning).success)
    })
    fc.assert(property, { seed: 4, numRuns: 300 })
  })
})

test('a file with nothing to use, or too large, is refused with its cause', () => {
  expect(() => read('# only\n')).toThrow('list lists no channel')
  expect(() => read('\nT 12 8MHz')).toThrow('Line 2: “12” is not a frequency')
  expect(() => read(`T 506 8MHz\n${'x\n'.repeat(6000)}`)).toThrow('more than 5000 lines that cannot be used. Line 2')
  expect(() => read('\n'.repeat(300_001))).toThrow('more than 300000 lines')
  expect(() => readList('big', new Uint8Array(LIST_SIZE_LIMIT + 1))).toThrow('big is larger than 4 MiB')
})

test('a list of several satellites needs their positions, and leaves out those with no dish', () => {
  const line = (source: string) => `A:11000:h:${source}:22000:0:0:0:0:1:1:1:0\n`
  const list = read(line('S19.2E') + line('S13.0E') + line('S28.2E'))
  expect(summarise(list)).toMatchObject({ multiplexCount: 3, satellites: ['19.2E', '13E', '28.2E'] })
  expect(() => withDishes('list', list.entries, [])).toThrow('several satellites (19.2E, 13E, 28.2E)')
  const placed = withDishes('list', list.entries, [{ satellite: '13E', position: 2 }])
  expect(placed).toMatchObject([{ satellite: '13E', tuning: { position: 2 } }])
})

test('the Astra list of a SAT>IP server imports whole', (context) => {
  const list = readFile(needCapture(context, 'lists/astra-19.2e.m3u'))
  expect([list.entries.length, list.problems]).toEqual([196, []])
  expect(list.entries[2]).toMatchObject({
    name: '3sat HD',
    tuning: { frequency: 11347e6, polarisation: 'v', pilots: true },
  })
})

test.for(['ZAP', 'VDR'])('reads the %s file that dvb-format-convert writes', (format, context) => {
  const [from, to] = [join(scratchFolder(), 'in'), join(scratchFolder(), 'out')]
  const properties =
    'SERVICE_ID = 9\nVIDEO_PID = 1\nAUDIO_PID = 2\nDELIVERY_SYSTEM = DVBT\nFREQUENCY = 177500000\nBANDWIDTH_HZ = 7000000'
  const signal = 'CODE_RATE_HP = 3/4\nMODULATION = QAM/16\nTRANSMISSION_MODE = 8K\nGUARD_INTERVAL = 1/16'
  writeFileSync(from, `[Nine]\n${properties}\n${signal}\nCODE_RATE_LP = NONE\nINVERSION = AUTO\nHIERARCHY = NONE\n`)
  const tool = needTool(context, 'dvb-format-convert', 'dvb-tools')
  execFileSync(tool, ['-I', 'DVBV5', '-O', format, '-s', 'DVBT', from, to], { stdio: 'ignore' })
  const [{ name, serviceId, tuning }] = readFile(from).entries as [ReturnType<typeof read>['entries'][0]]
  expect(readFile(to)).toMatchObject({ entries: [{ name, serviceId, tuning }], problems: [] })
})

describe('dtv-scan-tables', () => {
  const ROOT = '/usr/share/dvb'
  function tables({ skip }: TestContext, pattern: RegExp) {
    skip(!existsSync(ROOT), 'needs the scan tables (Debian: apt-get install dtv-scan-tables)')
    const names = readdirSync(ROOT, { recursive: true, encoding: 'utf8' }).filter((name) => pattern.test(name))
    return names.map((name) => join(ROOT, name)).filter((path) => statSync(path).isFile())
  }
  const tuningsIn = (paths: string[]) => paths.flatMap((path) => readFile(path).entries.map(({ tuning }) => tuning))

  test('every file imports with an entry for each multiplex, but for the values that are impossible', (context) => {
    const paths = tables(context, /./)
    const refused: Record<string, number> = {}
    for (const path of paths) {
      const { entries, problems } = readFile(path)
      const heads = readFileSync(path, 'latin1').match(/^[ \t]*(\[|[ACST]2? )/gm)!
      expect(entries.length + problems.length, path).toBe(heads.length)
      if (problems.length > 0) refused[relative(ROOT, path)] = problems.length
    }
    expect(paths.length).toBeGreaterThan(4000)
    // A symbol rate of 201.5 million, and frequencies of 5 MHz and 1.6 GHz for an aerial.
    const impossible = Object.entries({ 'dvb-s/Anik-F3-119.0W': 1, 'dvb-t/ke-Nairobi': 5 })
    expect(refused).toEqual(
      Object.fromEntries(
        impossible.flatMap(([name, count]) => [
          [name, count],
          [`dvb-legacy/${name}`, count],
        ]),
      ),
    )
  })

  test.for<[Band, RegExp]>([
    ['dvbt-europe', /^dvb-t\/(de|uk|se|cz)-/],
    ['dvbt-australia', /^dvb-t\/au-(Sydney|Melbourne|Brisbane|Perth|Adelaide)/],
    ['dvbt-6mhz', /^dvb-t\/(tw|co)-/],
    ['isdbt-brazil', /^isdb-t\/br-(sp|rj)/],
    ['atsc', /^atsc\/us-(CA|NY)/],
    ['atsc-cable', /^atsc\/us-Cable-Standard/],
  ])('the band plan %s has the frequencies in use', ([band, pattern], context) => {
    const used = tuningsIn(tables(context, pattern))
    const { tunings } = bandPlan(band)
    expect(used.length).toBeGreaterThan(5)
    expect(used.filter((one) => !tunings.some((planned) => sameChannel(planned, { ...one, plp: 0 } as never)))).toEqual(
      [],
    )
  })

  test('has every home transponder', (context) => {
    for (const satellite of Object.keys(SATELLITES)) {
      const [, degrees, side] = /(.*)(.)/.exec(satellite)!
      const position = satellite === '28.2E' ? '28.[25]' : Number(degrees).toFixed(1)
      const listed = tuningsIn(tables(context, new RegExp(`^dvb-s/.*-${position}${side}$`)))
      const unknown = homeTransponders(satellite, 1).filter((home) => !listed.some((one) => sameAttempt(one, home)))
      expect(unknown, satellite).toEqual([])
    }
  })
})
