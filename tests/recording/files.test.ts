import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  rmSync,
  readFileSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { basename, join, posix, win32 } from 'node:path'
import { checkTemplate, createNumberedFile, nameRecording } from '@main/recording/file-name'
import { FileTimeline } from '@main/recording/file-timeline'
import { Library } from '@main/recording/library'
import { createFile, RecordingFile } from '@main/recording/recording-file'
import { RollingBuffer } from '@main/recording/rolling-buffer'
import { writeSidecar } from '@main/recording/sidecar'
import { emptyTrash } from '@main/recording/trash'
import { FILE_NAME_PRESETS } from '@shared/file-name-template'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { scratchFolder } from '../support/scratch'
import { at, ScriptedMultiplex } from '../support/scripted'

describe('file names', () => {
  const facts = {
    title: 'Tatort: Köln',
    summary: 'Part 1/2',
    channel: 'One',
    start: new Date(2031, 2, 14, 20, 15).getTime(),
  }

  test('follow the template', () => {
    expect(nameRecording(FILE_NAME_PRESETS.plain, facts)).toEqual(['Tatort Köln 2031-03-14 20.15'])
    expect(nameRecording(FILE_NAME_PRESETS.mediaServer, facts)).toEqual([
      'Tatort Köln',
      'Season 2031',
      'Tatort Köln - 2031-03-14 - 20.15',
    ])
    expect(nameRecording('/../{Channel}\\{summary}', facts)).toEqual(['One', 'Part 1 2'])
    expect(() => checkTemplate('{titel}')).toThrow(/“titel”.*title, summary/)
  })

  test('no title leaves the folder, hides the file or names a device, on any system', () => {
    const hostile = fc.constantFrom(
      '..',
      '../..',
      '/',
      '\\',
      'C:',
      'CON',
      'nul.txt',
      'COM1 ',
      '.',
      ' ',
      '\0',
      '\n',
      '{title}',
      '-i',
      '語'.repeat(200),
      '\u202e',
      '\ud800',
    )
    const title = fc
      .array(fc.oneof(hostile, fc.string({ unit: 'binary', maxLength: 5 })), { maxLength: 5 })
      .map((parts) => parts.join(''))
    fc.assert(
      fc.property(
        title,
        fc.constantFrom('{title}', '{title}/{summary}', FILE_NAME_PRESETS.mediaServer),
        (text, template) => {
          const parts = nameRecording(template, { ...facts, title: text, summary: text })
          expect(posix.resolve('/tv', ...parts)).toBe(`/tv/${parts.join('/')}`)
          expect(win32.resolve('D:\\tv', ...parts)).toBe(`D:\\tv\\${parts.join('\\')}`)
          for (const part of parts) {
            expect(part).not.toMatch(/^[-. ]|^$|[. ]$|[<>:"|?*\p{Cc}]|^(con|nul|com\d)(\.|$)/iu)
            expect(Buffer.byteLength(part)).toBeLessThanOrEqual(200)
          }
        },
      ),
      { seed: 1, numRuns: 500 },
    )
  })

  test('a name that is taken, by a file or by a sidecar, gets a number', async () => {
    const folder = scratchFolder()
    writeFileSync(join(folder, 'Film.ts'), 'precious')
    writeFileSync(join(folder, 'Film (2).ts.json'), '{}')
    const files = await Promise.all([1, 2].map(() => createNumberedFile(folder, ['Film'])))
    await Promise.all(files.map(({ handle }) => handle.close()))
    expect(files.map(({ path }) => basename(path)).sort()).toEqual(['Film (3).ts', 'Film (4).ts'])
    expect(readFileSync(join(folder, 'Film.ts'), 'utf8')).toBe('precious')
  })
})

describe('the rolling buffer', () => {
  const MEGABYTE = 1 << 20
  const block = (second: number) => ({
    from: second * 1000,
    to: (second + 1) * 1000,
    size: MEGABYTE,
    bytes: Buffer.alloc(MEGABYTE, second),
    pcr: null,
    packets: 1,
    lostPackets: 0,
    scrambled: false,
  })

  async function secondsSince(buffer: RollingBuffer, time: number) {
    const { blocks, bytes } = buffer.since(time)
    const seconds: number[] = []
    for await (const chunk of bytes)
      for (let offset = 0; offset < chunk.length; offset += MEGABYTE) seconds.push(chunk[offset]!)
    expect(blocks.map(({ from }) => from / 1000)).toEqual(seconds)
    return seconds
  }

  test('keeps the last seconds on disk, gives them back in order, and leaves nothing', async () => {
    const folder = scratchFolder()
    const buffer = new RollingBuffer(folder)
    for (let second = 0; second < 35; second++) {
      buffer.add(block(second))
      buffer.dropBefore((second - 14) * 1000)
    }
    await buffer.settled()
    expect(readdirSync(join(folder, '.nownext-buffer'))).toHaveLength(2)
    expect(await secondsSince(buffer, 21_000)).toEqual(Array.from({ length: 14 }, (_, index) => 21 + index))
    await buffer.dispose()
    expect(readdirSync(folder)).toEqual([])
  })

  test('gives what is left when its files have gone', async () => {
    const folder = scratchFolder()
    const buffer = new RollingBuffer(folder)
    for (let second = 0; second < 10; second++) buffer.add(block(second))
    await buffer.settled()
    rmSync(join(folder, '.nownext-buffer'), { recursive: true })
    expect(await secondsSince(buffer, 0)).toEqual([8, 9])
  })

  test('falls back to memory where it cannot write', async () => {
    const notAFolder = join(scratchFolder(), 'file')
    writeFileSync(notAFolder, '')
    const buffer = new RollingBuffer(notAFolder)
    for (let second = 0; second < 10; second++) buffer.add(block(second))
    expect(await secondsSince(buffer, 6000)).toEqual([6, 7, 8, 9])
  })
})

describe('positions in a file', () => {
  const block = (time: number, pcrSeconds: number) => {
    const first = (pcrSeconds * 90_000) % 2 ** 33
    return {
      from: time * 1000,
      to: (time + 1) * 1000,
      size: 188,
      pcr: { first, last: (first + 90_000) % 2 ** 33 },
      packets: 1,
      lostPackets: 0,
      scrambled: false,
    }
  }
  const timelineOf = (...blocks: [number, number][]) => {
    const timeline = new FileTimeline()
    for (const [time, pcr] of blocks) timeline.add(block(time, pcr))
    return timeline
  }

  test('run on through a PCR wrap, a PCR reset and a step of the computer’s clock', () => {
    const wrap = 2 ** 33 / 90_000
    const timeline = timelineOf([0, wrap - 1.5], [1, wrap - 0.5], [2, 7000], [3603, 7001], [3604, 7002])
    expect([timeline.duration, timeline.health.gaps]).toEqual([5, []])
    expect(timeline.locate({ from: 2000, to: 3_604_000 })).toEqual({ from: 2, to: 4 })
  })

  test('count a gap at its true length', () => {
    expect(timelineOf([0, 50], [31, 81]).health.gaps).toEqual([{ from: 1, to: 31 }])
  })
})

describe('the library', () => {
  async function stocked() {
    const folder = scratchFolder()
    mkdirSync(join(folder, 'Series'))
    const path = join(folder, 'Series', 'Film.ts')
    writeFileSync(path, new ScriptedMultiplex(1, [{ serviceId: 1 }]).between(at('20:00'), at('20:00:05')))
    const details = {
      id: 'film',
      title: 'Film',
      channel: { id: '1', name: 'One', number: 1 },
      service: { originalNetworkId: 1, transportStreamId: 1, serviceId: 1 },
      event: null,
      bookingId: null,
      ruleId: null,
      startedAt: at('20:00'),
      duration: 5,
      status: 'complete' as const,
      programme: [{ from: 1, to: 4 }],
      timeline: [],
      health: { packets: 10, lostPackets: 0, gaps: [], scrambledSeconds: 0 },
    }
    await writeSidecar(path, details)
    const library = new Library(() => [folder])
    const scanned = async () => (await library.scan(), library.list())
    return { folder, path, details, library, scanned }
  }

  test('is rebuilt from the folder alone, with copies and bare files, and without other .ts files', async () => {
    const { folder, path, details, scanned } = await stocked()
    copyFileSync(path, join(folder, 'Bare.TS'))
    for (const suffix of ['', '.json']) copyFileSync(path + suffix, join(folder, `Z.ts${suffix}`))
    writeFileSync(join(folder, 'script.ts'), 'export {}\n'.repeat(99))
    const recordings = await scanned()
    expect(recordings).toMatchObject([{ ...details, path }, { title: 'Film' }, { title: 'Bare', status: 'partial' }])
    expect(new Set(recordings.map(({ id }) => id)).size).toBe(3)
  })

  test.for([
    ['{"version":', 'recording.damagedSidecar'],
    ['{"version":99}', 'storage.newer'],
  ])('a recording whose sidecar is %s is still listed, with the cause', async ([content, key]) => {
    const { path, scanned } = await stocked()
    writeFileSync(`${path}.json`, content!)
    expect(await scanned()).toMatchObject([{ path, status: 'partial', timeline: [{ message: { key } }] }])
    expect(readFileSync(`${path}.json`, 'utf8')).toBe(content)
  })

  test('one that a crash left is not shown as running', async () => {
    const { path, details, scanned } = await stocked()
    await writeSidecar(path, { ...details, status: 'recording' })
    utimesSync(path, 1000, 1000)
    expect(await scanned()).toMatchObject([{ status: 'partial' }])
  })

  test('a deleted recording can be brought back for a day, and never over another file', async () => {
    const { folder, path, library, scanned } = await stocked()
    await scanned()
    await library.delete('film')
    expect([await scanned(), existsSync(path)]).toEqual([[], false])
    writeFileSync(path, 'newcomer')
    await library.restore('film')
    expect(library.list()).toMatchObject([{ id: 'film', path: join(folder, 'Series', 'Film (2).ts') }])

    await library.delete('film')
    await emptyTrash(folder, 0)
    expect(readdirSync(folder, { recursive: true })).toEqual(['Series', join('Series', 'Film.ts')])
  })
})

test.for([false, true])('a file holds exactly what was written, from one buffer (blocking: %s)', async (blocking) => {
  const path = join(scratchFolder(), 'a.ts')
  const file = new RecordingFile(createFile(path).then((opened) => ({ ...opened, blocking })))
  const buffer = Buffer.alloc(188 * 4000)
  const written: Buffer[] = []
  for (let block = 1; block < 40; block++) {
    const bytes = buffer.subarray(0, 188 * ((block * 1777) % 4000)).fill(block)
    written.push(Buffer.from(bytes))
    file.write(bytes)
    if (block % 7 === 0) await file.settled()
  }
  await file.close()
  expect(readFileSync(path).equals(Buffer.concat(written))).toBe(true)
})
