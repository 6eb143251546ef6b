import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { runCli } from '../support/cli'
import { scratchFolder } from '../support/scratch'
import {
  at,
  packet830,
  running,
  ScriptedMultiplex,
  serviceCode,
  stretchesIn,
  vpsLine,
  type Listed,
  type ServiceScript,
} from '../support/scripted'

const label = { day: 14, month: 3, hour: 21, minute: 15 }
const news: Listed = { eventId: 99, start: at('20:00'), duration: 900, title: 'News', pdc: { ...label, minute: 0 } }
const film: Listed = { eventId: 100, start: at('20:15'), duration: 900, title: 'Film', pdc: label }
const talk: Listed = { eventId: 101, start: at('20:30'), duration: 1800, title: 'Talk', pdc: { ...label, minute: 30 } }
const flash: Listed = { eventId: 500, start: at('20:21'), duration: 120, title: 'News flash' }

const aired = (from: string, to: string, event = film, statuses?: number[]) =>
  running(
    [
      [0, news],
      [at(from), event],
      [at(to), talk],
    ],
    statuses,
  )

function changing<Value>(...steps: [from: string, value: Value][]) {
  return (time: number) => steps.findLast(([from]) => at(from) <= time)![1]
}

interface Evening {
  script: Omit<ServiceScript, 'serviceId'>
  options?: string[]
  /** With margins of one minute before and two after. */
  file: [string, string]
  marks: [string, string][]
  status?: string
  says: RegExp
}

const byClock: Pick<Evening, 'file' | 'marks'> = { file: ['20:14', '20:32'], marks: [['20:14', '20:32']] }

const evenings: Record<string, Evening> = {
  'on time': {
    script: { presentFollowing: aired('20:15', '20:30') },
    file: ['20:14', '20:32'],
    marks: [['20:15', '20:30']],
    says: /Announced 20:15 to 20:30\..*signalled the start at 20:15:00.*signalled the end at 20:30:00/,
  },
  late: {
    script: { presentFollowing: aired('20:19:07', '20:34:07') },
    file: ['20:14', '20:36:07'],
    marks: [['20:19:07', '20:34:07']],
    says: /signalled the start at 20:19:07/,
  },
  'so late that it starts after the padded window': {
    script: { presentFollowing: aired('20:35', '20:50') },
    file: ['20:14', '20:52'],
    marks: [['20:35', '20:50']],
    says: /signalled the start at 20:35:00/,
  },
  early: {
    script: { presentFollowing: aired('20:09', '20:24') },
    file: ['20:08', '20:32'],
    marks: [['20:09', '20:24']],
    says: /began early/,
  },
  'overrun past the margin': {
    script: { presentFollowing: aired('20:15', '20:47:30') },
    file: ['20:14', '20:49:30'],
    marks: [['20:15', '20:47:30']],
    says: /signalled the end at 20:47:30/,
  },
  'overrun past the cap': {
    script: { presentFollowing: aired('20:15', '20:50') },
    options: ['--overrun-cap', '600'],
    file: ['20:14', '20:40'],
    marks: [['20:15', '20:40']],
    status: 'partial',
    says: /limit for overruns.*had not ended/,
  },
  'status always 0': {
    script: { presentFollowing: aired('20:18', '20:36', film, [0, 0]) },
    file: ['20:14', '20:38'],
    marks: [['20:18', '20:36']],
    says: /signalled the start at 20:18:00/,
  },
  'changed id and time': {
    script: {
      presentFollowing: aired('20:18', '20:33', { ...film, eventId: 200, start: at('20:18'), pdc: undefined }),
    },
    file: ['20:14', '20:35'],
    marks: [['20:18', '20:33']],
    says: /changed from 100 to 200.*Now announced 20:18 to 20:33/,
  },
  'PDC only, in the EIT': {
    script: { presentFollowing: aired('20:26', '20:41', { ...film, eventId: 7, title: 'Cinema', start: at('20:26') }) },
    file: ['20:14', '20:43'],
    marks: [['20:26', '20:41']],
    says: /changed from 100 to 7/,
  },
  'PDC only, in teletext, with an interruption and a continuation code': {
    script: {
      vbi: changing(
        ['19:00', packet830(news.pdc!)],
        ['20:17', packet830(label, { prepare: true })],
        ['20:18', packet830(label)],
        ['20:22', packet830(serviceCode(29))],
        ['20:25', packet830(label)],
        ['20:28', packet830(serviceCode(28))],
        ['20:37', packet830(serviceCode(30))],
      ),
    },
    file: ['20:14', '20:39'],
    marks: [
      ['20:18', '20:22'],
      ['20:25', '20:37'],
    ],
    says: /start at 20:18:00 \(PDC\).*interruption at 20:22:00/,
  },
  'VPS that is finer than present/following': {
    script: {
      presentFollowing: aired('20:15', '20:30'),
      vbi: changing(['19:00', vpsLine(news.pdc!)], ['20:17:30', vpsLine(label)], ['20:34', vpsLine(talk.pdc!)]),
    },
    file: ['20:14', '20:36'],
    marks: [['20:17:30', '20:34']],
    says: /end at 20:34:00 \(PDC\)/,
  },
  'RST ahead of present/following': {
    script: {
      presentFollowing: aired('20:17:30', '20:33:30'),
      rst: (time) =>
        time === at('20:17') ? { eventId: 100, status: 4 } : time === at('20:33') ? { eventId: 101, status: 4 } : null,
    },
    file: ['20:14', '20:35'],
    marks: [['20:17', '20:33']],
    says: /start at 20:17:00/,
  },
  'news break': {
    script: {
      presentFollowing: running([
        [0, news],
        [at('20:15'), film],
        [at('20:21'), flash],
        [at('20:24'), film],
        [at('20:33'), talk],
      ]),
    },
    file: ['20:14', '20:35'],
    marks: [
      ['20:15', '20:21'],
      ['20:24', '20:33'],
    ],
    says: /interruption at 20:21:00.*went on at 20:24:00/,
  },
  'a pause that outlasts the padded window': {
    script: {
      presentFollowing: running([
        [0, news],
        [at('20:15'), film],
        [at('20:27'), { ...film, status: 3 }],
        [at('20:40'), film],
        [at('20:43'), talk],
      ]),
    },
    file: ['20:14', '20:45'],
    marks: [
      ['20:15', '20:27'],
      ['20:40', '20:43'],
    ],
    says: /went on at 20:40:00/,
  },
  'split around the news': (() => {
    const first = { ...film, pdc: undefined, crid: '/x#1' }
    const between = { ...flash, start: at('20:30'), duration: 300 }
    const second = { ...first, eventId: 102, start: at('20:35'), duration: 600 }
    const after = { ...talk, start: at('20:45') }
    const order = [news, first, between, second, after]
    return {
      script: {
        schedule: () => order,
        presentFollowing: running(order.map((event) => [event.start! + 30_000, event])),
      },
      file: ['20:14', '20:47:30'],
      marks: [
        ['20:15:30', '20:30:30'],
        ['20:35:30', '20:45:30'],
      ],
      says: /Announced 20:15 to 20:45/,
    }
  })(),
  'no present/following': { script: {}, ...byClock, says: /never signalled/ },
  'present/following that stops in mid-programme': {
    script: { presentFollowing: (time) => (time < at('20:20') ? aired('20:16', '20:31')!(time) : null) },
    // It began a minute late, so it is taken to end a minute late.
    file: ['20:14', '20:33'],
    marks: [['20:16', '20:33']],
    says: /signal has stopped.*end was never signalled/,
  },
  'present/following stuck on yesterday': {
    script: {
      presentFollowing: running([[0, { ...news, eventId: 5, pdc: undefined, start: at('20:00') - 86_400_000 }]]),
    },
    ...byClock,
    says: /never signalled/,
  },
  'present/following stuck on the programme before': {
    script: { presentFollowing: aired('23:00', '23:30') },
    options: ['--overrun-cap', '1500'],
    // The news might be overrunning, until it has had the cap.
    file: ['20:14', '20:42'],
    marks: byClock.marks,
    says: /never signalled/,
  },
  'present/following stuck on the programme itself': {
    script: { presentFollowing: aired('20:15', '23:59') },
    options: ['--overrun-cap', '3660'],
    file: ['20:14', '21:31'],
    marks: [['20:15', '20:32']],
    says: /seems stuck/,
  },
  'a false end after one minute': {
    script: { presentFollowing: aired('20:15', '20:16') },
    ...byClock,
    says: /less than half/,
  },
  'replaced by another programme': {
    script: {
      presentFollowing: running([
        [0, news],
        [at('20:15'), { eventId: 8, start: at('20:15'), duration: 900, title: 'Tribute' }],
        [at('20:30'), talk],
      ]),
    },
    ...byClock,
    status: 'partial',
    says: /signalled “Tribute” at this time/,
  },
}

describe('nownext record --event', () => {
  test.for(Object.entries(evenings))('%s', async ([, evening]) => {
    const folder = scratchFolder()
    const [capture, out] = [join(folder, 'evening.ts'), join(folder, 'film.ts')]
    const multiplex = new ScriptedMultiplex(1, [
      { serviceId: 1, schedule: () => [news, film, talk], ...evening.script },
    ])
    writeFileSync(capture, multiplex.between(at('20:04'), at(evening.file[1]) + 120_000))

    const margins = ['--before', '60', '--after', '120', ...(evening.options ?? [])]
    const args = ['record', capture, '--service', '1', '--event', '0x64', '--out', out, '--json', ...margins]
    const { status, stdout } = await runCli(args, { env: { TZ: 'UTC' } })
    const result = JSON.parse(stdout)
    const within2s = (time: string) => expect.toSatisfy((actual) => Math.abs(actual - at(time)) <= 2000, time)

    expect([status, result.status]).toEqual([0, evening.status ?? 'complete'])
    const held = stretchesIn(out)
    expect(held).toEqual([{ from: within2s(evening.file[0]), to: within2s(evening.file[1]) }])
    const moment = (seconds: number) => held[0]!.from + seconds * 1000
    expect(result.programme.map(({ from, to }: { from: number; to: number }) => [moment(from), moment(to)])).toEqual(
      evening.marks.map((mark) => mark.map(within2s)),
    )
    expect(result.log.map(({ message }: { message: string }) => message).join(' ')).toMatch(evening.says)
    expect(JSON.parse(readFileSync(`${out}.json`, 'utf8'))).toMatchObject({ version: 1, programme: result.programme })
  })
})
