import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { surveyCapture } from '@main/engine/offline/survey-source'
import { NO_SERVICE_EXTRAS, ServiceExtras } from '@main/guide/service-extras'
import { SERVICE_EXTRAS_FORMAT } from '@main/guide/service-extras-format'
import { Multiplex } from '@main/si/multiplex'
import { fileCapture } from '@main/sources/file/capture'
import { playCapture } from '@main/sources/file/play-capture'
import { StateFile } from '@main/storage/state-file'
import { isdbFacts } from '@renderer/isdb/facts'
import { formatMessage } from '@shared/messages'
import { expect, test, type TestContext } from 'vitest'
import { needCapture, needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'
import { guideEvent } from '../support/scripted'
import { logoPng } from './logo-png'
import { cdt, descriptor, emergency, hex, pmt } from './signals'

const AKITA = 0x7ed0
const [MAIN, SUB] = [0x4800, 0x4801]
const key = (serviceId: number) => `${AKITA}.${AKITA}.${serviceId}`
const japan = (context: TestContext) => fileCapture(needCapture(context, 'sections/japan-isdb-t.bin'))

test('a logo gets its palette, so that ffmpeg shows its colours, on each service that names it', async (context) => {
  const ffmpeg = needTool(context, 'ffmpeg')
  const { multiplex, extras } = await surveyCapture(japan(context))
  multiplex.pushSection(cdt(AKITA, { png: logoPng([[1, 8, 12, 16, 30, 64, 65, 72, 127]]) }))
  const logos = [MAIN, SUB, 0x4980].map((id) => extras.byService()[key(id)]?.logo ?? null)
  expect(logos).toEqual([expect.stringMatching(/^data:image\/png;base64,/), logos[0], null])

  const input = Buffer.from(logos[0]!.split(',')[1]!, 'base64')
  const options = '-v error -err_detect crccheck+explode -i - -f rawvideo -pix_fmt rgba -'.split(' ')
  expect(execFileSync(ffmpeg, options, { input })).toEqual(
    hex('ff0000ff 00000000 0000aaff 000055ff 555555ff ffffaaff 00000080 ffffff80 ffff5580'),
  )
})

test('the best size of the newest logo stands, a bad one is passed over, and a restart keeps it', async (context) => {
  const path = join(scratchFolder(), 'extras.json')
  const open = async () =>
    new ServiceExtras(await StateFile.open(path, SERVICE_EXTRAS_FORMAT, NO_SERVICE_EXTRAS, () => {}))
  const extras = await open()
  const multiplex = new Multiplex()
  extras.listen(multiplex)
  await playCapture(japan(context), multiplex)
  const width = (from: ServiceExtras) =>
    Buffer.from(from.byService()[key(MAIN)]!.logo!.split(',')[1]!, 'base64').readUInt32BE(16)
  const widthAfter = (type: number, version: number, png: Buffer) => {
    multiplex.pushSection(cdt(AKITA, { type, version, png }))
    return width(extras)
  }
  expect([
    widthAfter(0, 1, logoPng([[1]], 48)),
    widthAfter(5, 1, logoPng([[1]], 64)),
    widthAfter(3, 1, logoPng([[1]], 72)),
    widthAfter(5, 2, logoPng([[1]], 50_000)),
    widthAfter(5, 3, Buffer.from('<svg onload="alert(1)"></svg>'.repeat(2))),
    widthAfter(1, 4, logoPng([[1]], 36)),
  ]).toEqual([48, 64, 64, 64, 64, 36])
  await extras.settled()
  expect(width(await open())).toBe(36)
})

test('a warning names its areas and channel, is listed once, and goes when it is over', async (context) => {
  const { multiplex, emergencies } = await surveyCapture(japan(context))
  let version = 0
  const after = (...descriptors: Uint8Array[]) => {
    for (const serviceId of [MAIN, SUB]) multiplex.pushSection(pmt(serviceId, version++, descriptors))
    return emergencies.list().map(([, message]) => formatMessage(message))
  }
  expect(after(emergency(MAIN, true, 1, [0xac6, 0x467]))).toEqual([
    'Tsunami warning for Akita, Aomori: turn to NHK総合1・秋田.',
  ])
  expect(after(emergency(MAIN, true, 0, [0xac6, 0x34d]))).toEqual(['Emergency warning: turn to NHK総合1・秋田.'])
  expect(after(emergency(MAIN, false, 0, [0xac6]))).toEqual([])
  expect(after(emergency(MAIN, true, 0, []))).toHaveLength(1)
  expect(after()).toEqual([])
})

test("the PMT's copy flags are shown for what is on air, under the event's own", async (context) => {
  const { multiplex, extras } = await surveyCapture(japan(context))
  const facts = (isOnAir: boolean, fields = {}) =>
    isdbFacts(guideEvent(fields), extras.byService()[key(MAIN)], isOnAir, []).map(({ text }) => text)
  expect(facts(true)).toEqual(['One generation'])
  multiplex.pushSection(pmt(MAIN, 1, [descriptor(0xc1, hex('84')), descriptor(0xde, hex('ee'))]))
  expect(facts(true)).toEqual(['A limited number of copies', 'Protected digital output'])
  expect(facts(true, { copyControl: { copying: 'never' } })[0]).toMatch(/^Not allowed, but may be held for 1.*30/)
  expect(facts(false, { copyControl: { copying: 'free' } })).toEqual(['Allowed'])
})
