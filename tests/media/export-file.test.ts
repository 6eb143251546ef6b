import { linkSync, mkdirSync, readdirSync, readFileSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { XMLParser } from 'fast-xml-parser'
import { expect, test } from 'vitest'
import { event } from '../renderer/fixtures'
import { needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'
import { details, exportTo, inspect, tellingTime } from './export-helpers'

const stream = tellingTime({ length: 2 })

function folderWith(name = 'in.ts', bytes: Uint8Array = stream) {
  const folder = scratchFolder()
  writeFileSync(join(folder, name), bytes)
  return { folder, source: join(folder, name) }
}

const title = '-y "Ünï" $(x); <b>&amp;</b> 100% \0=\\'
const described = {
  ...details([], [], title),
  event: event(new Date(2031, 2, 4, 20, 15).getTime(), 30, {
    summary: 'Pilot ]]>',
    description: '[CHAPTER]\n#1; a=b',
    genres: ['drama', 'arts'],
    seriesCrid: 'crid://one/saga',
  }),
}

test.for(['MP4', 'mkv'])(
  'an %s is described, and what means something to ffmpeg or XML stays text',
  async (ending, context) => {
    const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
    const { folder, source } = folderWith('-i concat:a|b %d.ts')
    const name = "pipe:1 %03d 'é' #?"
    const path = await exportTo(source, { path: join(folder, `${name}.${ending}`), details: described, nfo: true })
    const description = 'Pilot ]]>\n\n[CHAPTER]\n#1; a=b'
    expect(inspect(ffprobe, path)).toMatchObject({
      languages: [expect.any(String), 'deu'],
      tags: { title: title.replace('\0', ' '), date: '2031-03-04', network: 'One', description },
      chapterStarts: [],
    })
    expect(new XMLParser().parse(readFileSync(join(folder, `${name}.nfo`)), true).episodedetails).toEqual({
      title: 'Pilot ]]>',
      showtitle: title.replace('\0', ''),
      aired: '2031-03-04',
      plot: description,
      studio: 'One',
      genre: ['Drama', 'Arts'],
    })
    expect(readdirSync(folder)).toHaveLength(3)
  },
)

test("a file with no sidecar gets a film's .nfo, and one that is there is kept", async () => {
  const { folder, source } = folderWith('Home video.ts')
  const nfo = join(folder, 'a.nfo')
  await exportTo(source, { path: join(folder, 'a.mkv'), nfo: true })
  expect(new XMLParser().parse(readFileSync(nfo), true).movie).toEqual({ title: 'Home video' })
  writeFileSync(nfo, 'mine')
  await exportTo(source, { path: join(folder, 'a.ts'), nfo: true })
  expect(readFileSync(nfo, 'utf8')).toBe('mine')
})

test('what a crashed export left is cleared away, but not the work of one that runs', async () => {
  const { folder, source } = folderWith()
  const [crashed, running] = ['a', 'b'].map((id) => join(folder, `.nownext-export-${id}.part`)) as [string, string]
  for (const work of [crashed, running]) {
    mkdirSync(work)
    writeFileSync(join(work, 'result'), 'half')
    utimesSync(work, 1000, 1000)
  }
  utimesSync(join(crashed, 'result'), 1000, 1000)
  await exportTo(source, { path: join(folder, 'out.mkv') })
  expect(readdirSync(folder).sort()).toEqual(['.nownext-export-b.part', 'in.ts', 'out.mkv'])
})

test('the recording is never the destination, under any of its names', async () => {
  const { folder, source } = folderWith()
  symlinkSync(source, join(folder, 'soft.ts'))
  linkSync(source, join(folder, 'hard.ts'))
  for (const name of ['in.ts', 'soft.ts', 'hard.ts']) {
    await expect(exportTo(source, { path: join(folder, name), replace: true })).rejects.toThrow('the recording itself')
  }
  expect(readFileSync(source).equals(stream)).toBe(true)
})

test('a file that is there is replaced only on request', async () => {
  const { folder, source } = folderWith()
  const path = join(folder, 'out.mp4')
  writeFileSync(path, 'mine')
  await expect(exportTo(source, { path })).rejects.toThrow('already exists')
  expect(readFileSync(path, 'utf8')).toBe('mine')
  await exportTo(source, { path, replace: true })
  expect(readFileSync(path).includes('moov')).toBe(true)
  expect(readdirSync(folder).sort()).toEqual(['in.ts', 'out.mp4'])
})

test.for([
  { what: 'an empty file', bytes: Buffer.alloc(0), says: 'is empty' },
  { what: 'a text file', bytes: Buffer.from('Good evening. '.repeat(999)), says: 'is not a transport stream' },
  { what: 'a stream cut short before any picture', bytes: stream.subarray(0, 188 * 3), says: 'no picture or sound' },
  { what: 'marks past the end', marks: [{ from: 50, to: 60 }], says: 'Nothing was received between the marks' },
  { what: 'an SRT of a file with no teletext', out: 'out.srt', says: 'no teletext subtitles' },
  { what: 'a folder that is missing', out: 'gone/out.mp4', says: /Cannot write to .*does not exist/ },
  { what: 'a name that is too long', out: `${'x'.repeat(300)}.mp4`, says: 'the name is too long' },
])('$what is refused with its cause, and leaves no file', async ({ bytes, marks = [], out = 'out.mp4', says }) => {
  const { folder, source } = folderWith('in.ts', bytes)
  await expect(exportTo(source, { path: join(folder, out), details: details(marks) })).rejects.toThrow(says)
  expect(readdirSync(folder)).toEqual(['in.ts'])
})

test('a missing recording, and a folder in its place, are named', async () => {
  const source = join(scratchFolder(), 'in.ts')
  await expect(exportTo(source)).rejects.toThrow(/Cannot read .*in\.ts: it does not exist/)
  mkdirSync(source)
  await expect(exportTo(source)).rejects.toThrow(/Cannot read .*in\.ts: it is a folder/)
})
