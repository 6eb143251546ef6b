import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pacedList } from '@main/engine/requests/recordings'
import { measureFile } from '@main/media/grab-frame'
import { Thumbnails } from '@main/media/thumbnails'
import { Library } from '@main/recording/library'
import { readSidecar } from '@main/recording/read-sidecar'
import type { Recording } from '@shared/recording'
import { expect, onTestFinished, test, vi } from 'vitest'
import { needCapture } from '../support/needs'
import { scratchFolder } from '../support/scratch'
import { DELAY, details, exportTo, ffmpeg, oldFfmpeg, recording, seconds, tellingTime } from './export-helpers'

const stream = tellingTime({ length: 12, clock: 5000 })

async function libraryOf(path: string) {
  const library = new Library(() => [dirname(path)], measureFile)
  await library.scan()
  await vi.waitFor(() => expect(library.list().every(({ duration }) => duration > 0)).toBe(true), 170_000)
  return library
}

test('a file with no sidecar has its real length, and its exported .ts is no recording', async () => {
  const path = recording(stream)
  await exportTo(path, { path: join(dirname(path), 'in (trimmed).ts'), details: details([seconds(2, 4)]) })
  expect((await libraryOf(path)).list()).toMatchObject([{ path, duration: expect.closeTo(12, 0) }])
})

test('marks are saved beside the first ones and the viewing, whatever the order, and the .ts is not touched', async () => {
  const path = recording(stream)
  const library = await libraryOf(path)
  const viewing = { position: 3, watched: true }
  const last = [seconds(2, 3), seconds(5, 6)]
  await Promise.all([
    library.setMarks(path, [seconds(1, 9)]),
    library.setViewing(path, viewing),
    library.scan(),
    library.setMarks(path, last),
  ])
  for (const one of [library, await libraryOf(path)]) {
    expect(one.list()).toMatchObject([{ programme: last, recordedProgramme: [], viewing }])
  }
  await expect(library.setMarks(path, [seconds(1, 99)])).rejects.toThrow('past the end')
  await library.setMarks(path, null)
  expect(await readSidecar(path)).toMatchObject({ programme: [], viewing })
  expect(library.get(path)).not.toHaveProperty('recordedProgramme')
  expect(readFileSync(path).equals(stream)).toBe(true)
})

test('a damaged sidecar is not written over', async () => {
  const path = recording(stream)
  writeFileSync(`${path}.json`, '{"version":')
  const library = await libraryOf(path)
  await expect(library.setMarks(path, [seconds(1, 2)])).rejects.toMatchObject({
    detail: { key: 'recording.damagedSidecar' },
  })
  await library.setViewing(path, { position: 0, watched: true })
  expect(readFileSync(`${path}.json`, 'utf8')).toBe('{"version":')
})

test('none of many is deleted while one of them is being exported', async () => {
  const path = recording(stream)
  const other = join(dirname(path), 'other.ts')
  writeFileSync(other, stream)
  const library = await libraryOf(path)
  library.exporting = new Set([other])
  await expect(library.delete(path, other)).rejects.toThrow('“other” is being exported')
  expect(existsSync(path)).toBe(true)
  library.exporting = new Set()
  await library.delete(path, other)
  expect(library.list()).toEqual([])
  await library.restore(path, other)
  expect(library.list()).toHaveLength(2)
})

test('a long list is not sent anew each time that a running recording grows, but is when one ends', () => {
  const library = new Library(() => [])
  const hold = (id: string, status: string, size: number) => library.hold({ id, path: id, status, size } as Recording)
  for (let number = 0; number < 1000; number++) hold(`old ${number}`, 'complete', 1)
  hold('new', 'recording', 1)
  let now = 0
  const read = pacedList(library, () => now)
  const sizeSent = () => read().find(({ id }) => id === 'new')!.size
  hold('new', 'recording', 2)
  now = 1000
  expect([sizeSent(), library.running()[0]!.size]).toEqual([1, 2])
  now = 20_000
  expect(sizeSent()).toBe(2)
  hold('new', 'complete', 3)
  expect(sizeSent()).toBe(3)
})

function thumbnailsIn(folder: string, program: string | null = oldFfmpeg) {
  const thumbnails = new Thumbnails(folder, async () => program)
  onTestFinished(() => thumbnails.close())
  return thumbnails
}

function pixelsOf(jpeg: Buffer | null): Buffer {
  const path = join(scratchFolder(), 'frame.jpg')
  writeFileSync(path, jpeg!)
  return ffmpeg('-i', path, '-pix_fmt', 'yuv420p', '-f', 'rawvideo', '-')
}

const secondShown = (jpeg: Buffer | null) => Math.round((pixelsOf(jpeg)[0]! - 20) / 5)

test('an exact frame is the one at its position, also after a gap; the poster is from the programme, and cached', async () => {
  const path = recording(stream, tellingTime({ from: 30, length: 12, clock: 70 }))
  const marked = {
    ...details([seconds(32, 42)], [{ from: 12, to: 30 }]),
    id: 'a',
    path,
    size: 1,
    duration: 42,
  } as Recording
  const folder = scratchFolder()
  const thumbnails = thumbnailsIn(folder)
  const at = (second: number) => thumbnails.frame(marked, second + DELAY, true)
  expect((await Promise.all([6.94, 6.98, 37.5].map(at))).map(secondShown)).toEqual([6, 7, 37])
  expect(await at(20)).toBeNull()

  const poster = await thumbnails.poster(marked)
  expect([33, 34]).toContain(secondShown(poster))
  expect(readdirSync(folder)).toHaveLength(1)
  expect(await thumbnailsIn(folder, null).poster(marked)).toEqual(poster)
})

test.for(['germany-t2.ts', 'france-arte-h264.ts', 'uk-news-mpeg2.ts'])(
  '%s has a poster of 16:9',
  async (name, context) => {
    const path = needCapture(context, `streams/${name}`)
    const found = { ...details([]), id: name, path, size: 1, duration: await measureFile(path) } as Recording
    const pixels = pixelsOf(await thumbnailsIn(scratchFolder()).poster(found))
    expect(pixels).toHaveLength(320 * 180 * 1.5)
    expect(new Set(pixels).size).toBeGreaterThan(50)
  },
)
