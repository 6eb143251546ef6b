import { execFileSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { bytes, packets } from '../datacast/air'
import { directory, file, objectCarousel, objectModule, reference } from '../datacast/carousel-air'
import { framesIn, ipv4, mpeSection, udp } from '../datacast/ip-air'
import { runCli } from '../support/cli'
import { needCapture, needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'

async function reportOf(...args: string[]) {
  const { status, stdout, stderr } = await runCli(['data', ...args, '--json'])
  expect(status, stderr).toBe(0)
  return JSON.parse(stdout)
}

test('object-carousel.ts gives its three files, and a second run leaves the first alone', async (context) => {
  const capture = needCapture(context, 'streams/object-carousel.ts')
  const out = scratchFolder()
  const first = await runCli(['data', capture, '--out', out])
  expect(first).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Object carousel; complete; modules: 3 of 3; files: 3 of 3'),
  })
  writeFileSync(join(out, 'carousel-076a-a', 'index.html'), 'edited')
  await runCli(['data', '-', '--out', out], { input: readFileSync(capture) })

  const folder = join(out, 'carousel-076a-a (2)')
  const sums = readdirSync(folder)
    .sort()
    .map(
      (name) =>
        `${createHash('sha256')
          .update(readFileSync(join(folder, name)))
          .digest('hex')}  ${name}\n`,
    )
  expect(sums.join('')).toBe(readFileSync(needCapture(context, 'streams/object-carousel.expected.sha256'), 'utf8'))
  expect(readFileSync(join(out, 'carousel-076a-a', 'index.html'), 'utf8')).toBe('edited')
})

test('mpe.ts gives 660 datagrams that tshark reads, with the expected payload', async (context) => {
  const out = scratchFolder()
  const { ipStreams, saved } = await reportOf(
    needCapture(context, 'streams/mpe.ts'),
    '--out',
    out,
    '--payload',
    '127.0.0.1:4000',
  )
  expect(ipStreams).toMatchObject([{ pid: 1001, datagrams: 660, flows: [{ destination: '127.0.0.1:4000' }] }])
  expect(saved).toEqual([join(out, 'ip-03e9.pcap'), join(out, 'ip-03e9-udp-127.0.0.1-4000.bin')])

  const args = [
    '-n',
    '-r',
    saved[0],
    '--disable-protocol',
    'mp2t',
    '-o',
    'ip.check_checksum:TRUE',
    '-Y',
    'ip.checksum.status == 1',
    '-T',
    'fields',
    '-e',
    'udp.payload',
  ]
  const lines = String(execFileSync(needTool(context, 'tshark'), args, { maxBuffer: 2 ** 24, stdio: 'pipe' }))
    .trim()
    .split('\n')
  const payload = Buffer.from(lines.join(''), 'hex')
  expect(lines).toHaveLength(660)
  expect(payload.subarray(0, -940).equals(readFileSync(needCapture(context, 'streams/mpe.expected-payload.ts')))).toBe(
    true,
  )
  expect(readFileSync(saved[1]).equals(payload)).toBe(true)
})

test('uk-news-mpeg2.ts lists its incomplete carousels and its applications, and saves only whole files', async (context) => {
  const { carousels, applications, saved } = await reportOf(
    needCapture(context, 'streams/uk-news-mpeg2.ts'),
    '--out',
    scratchFolder(),
  )
  expect(carousels).toMatchObject([0x1c21, 0x1c33].map((pid) => ({ pid, kind: 'object', complete: false })))
  expect(carousels[0].modules).toContainEqual({
    moduleId: 4,
    version: 240,
    size: 7621,
    received: 4066,
    complete: false,
    problem: null,
  })
  expect(applications).toContainEqual(
    expect.objectContaining({ name: 'BBC', type: 0x10, addresses: ['dvb://current.77/index.html'] }),
  )

  const files = carousels[0].entries.filter(({ kind }) => kind === 'file')
  const whole = files.filter(({ state }) => state === 'complete').map(({ path }) => join(saved[0], ...path))
  const onDisk = readdirSync(saved[0], { recursive: true, withFileTypes: true }).filter((one) => one.isFile())
  expect([files.length, whole.length]).toEqual([1546, 455])
  expect(onDisk.map(({ parentPath, name }) => join(parentPath, name)).sort()).toEqual(whole.sort())
  // A picture that was put together wrongly would not end where its format says.
  const pictures = whole.filter((path) => path.endsWith('.png')).map((path) => readFileSync(path))
  expect(new Set(pictures.map((one) => one.toString('latin1', 1, 4) + one.subarray(-8, -4)))).toEqual(
    new Set(['PNGIEND']),
  )
})

test('a recording keeps its data streams only when asked to', async (context) => {
  const capture = needCapture(context, 'streams/uk-news-mpeg2.ts')
  const [plain, kept] = await Promise.all(
    [[], ['--keep-data']].map(async (option) => {
      const out = join(scratchFolder(), 'news.ts')
      expect(await runCli(['record', capture, '--service', '4352', '--out', out, ...option])).toMatchObject({
        status: 0,
      })
      return reportOf(out, '--list')
    }),
  )
  expect(plain).toMatchObject({ components: [], carousels: [], applications: [] })
  expect(kept.components.map(({ pid }) => pid)).toEqual([0x1bbf, 0x1bc1, 0x1c21, 0x1c33])
  expect([kept.carousels.length, kept.applications.length]).toEqual([2, 4])
})

test('--resolve names the service and component of an address, and tables shows the sections of data', async (context) => {
  const input = bytes(
    ['hotbird-mpe-signalling', 'int'].map((name) => readFileSync(needCapture(context, `sections/${name}.bin`))),
  )
  const resolve = (address: string) => runCli(['data', '-', '--resolve', address], { input })
  const [known, unknown, tables] = await Promise.all([
    resolve('224.20.20.14'),
    resolve('224.0.0.1'),
    runCli(['tables', needCapture(context, 'streams/france-arte-h264.ts')]),
  ])
  expect(known).toMatchObject({ status: 0, stdout: 'service 10 (CANALETTO), component 0x02, PID 0x07D2\n' })
  expect(unknown).toMatchObject({ status: 1, stderr: 'nownext: No INT gives a place for 224.0.0.1.\n' })
  const lines = tables.stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(lines).toContainEqual(expect.objectContaining({ table: 'ait', pid: 0x172, applicationType: 0x10 }))
  expect(lines).toContainEqual(
    expect.objectContaining({ table: 'dsi', gateway: expect.objectContaining({ carouselId: 0xf1 }) }),
  )
  expect(lines).toContainEqual(
    expect.objectContaining({
      table: 'dii',
      modules: expect.arrayContaining([expect.objectContaining({ moduleId: 1, size: 8907 })]),
    }),
  )
})

test('a stream with no end and no clock is left after --duration, with what it brought', async () => {
  const stream = packets(0x300, ...Array.from({ length: 64 }, () => mpeSection(ipv4(udp(4000, 'x')))))
  const server = createServer((_, response) => {
    const timer = setInterval(() => response.write(stream), 50)
    response.on('close', () => clearInterval(timer))
  }).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  const { ipStreams, saved } = await reportOf(
    `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    '--duration',
    '1.5',
    '--out',
    scratchFolder(),
  )
  expect(ipStreams[0].datagrams).toBeGreaterThan(0)
  expect(framesIn(readFileSync(saved[0]))).toHaveLength(ipStreams[0].datagrams)
})

test('names cannot steer the terminal, and bad input or usage is told in a line', async () => {
  const input = objectCarousel(
    objectModule(1, [directory('srg', 0, [['\x1b[2J\nx', reference('fil', 1, 1)]]), file(1, 'a')]),
  )
  const [listing, garbage, usage, flow] = await Promise.all([
    runCli(['data', '-', '--list'], { input }),
    runCli(['data', '-', '--list'], { input: Buffer.alloc(5000, 1) }),
    runCli(['data', '-']),
    runCli(['data', '-', '--out', scratchFolder(), '--payload', '1.2.3.4:5'], {
      input: packets(0x300, mpeSection(ipv4(udp(4000, 'x')))),
    }),
  ])
  expect(listing.stdout).toContain('\n  \ufffd[2J\ufffdx; bytes: 1\n')
  expect(garbage).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^nownext: Standard input is not a transport stream.*\n$/),
  })
  expect(usage).toMatchObject({ status: 2, stderr: expect.stringContaining('--out') })
  expect(flow).toMatchObject({
    status: 1,
    stderr: 'nownext: No UDP flow goes to 1.2.3.4:5. These do: 239.1.2.3:4000.\n',
  })
})
