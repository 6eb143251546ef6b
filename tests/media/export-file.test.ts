import { linkSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'
import { details, exportTo, inspect, tellingTime } from './export-helpers'

const stream = tellingTime({ length: 2 })

function folderWith(name = 'in.ts', bytes: Uint8Array = stream) {
  const folder = scratchFolder()
  writeFileSync(join(folder, name), bytes)
  return { folder, source: join(folder, name) }
}

test('names and titles that mean something to ffmpeg stay text', async (context) => {
  const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
  const { folder, source } = folderWith('-i concat:a|b %d.ts')
  const title = '-y "Ünï" $(x); 100% \0='
  const path = await exportTo(source, { path: join(folder, "pipe:1 %03d 'é'.MP4"), details: details([], [], title) })
  expect(inspect(ffprobe, path)).toMatchObject({ codecs: ['h264', 'aac'], tags: { title: title.replace('\0', ' ') } })
  expect(readdirSync(folder)).toHaveLength(2)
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
