import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { lockFolder } from '@main/storage/folder-lock'
import { StateFile } from '@main/storage/state-file'
import type { Message } from '@shared/messages'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { scratchFolder } from '../support/scratch'

const format = { version: 1, schema: z.object({ names: z.array(z.string()) }) }

async function saved() {
  const folder = scratchFolder()
  const path = join(folder, 'state.json')
  const reports: Message[] = []
  const open = async () => {
    const file = await StateFile.open(path, format, { names: [] }, (problem) => reports.push(problem))
    await file.settled()
    return file
  }
  const file = await open()
  await Promise.all([file.set({ names: ['first'] }), file.set({ names: ['Köln'] })])
  return { folder, path, reports, open, file }
}

test.for(['', '{"version":1,"nam', '{"version":1,"names":5}', '[]'])(
  'the damaged file %j falls back to the last good copy, and is kept',
  async (content) => {
    const { folder, path, reports, open } = await saved()
    writeFileSync(path, content)
    expect((await open()).value).toEqual({ names: ['Köln'] })
    expect(reports).toMatchObject([{ key: 'storage.restored' }])
    expect(
      readFileSync(
        join(
          folder,
          readdirSync(folder).find((name) => name.includes('damaged'))!,
        ),
        'utf8',
      ),
    ).toBe(content)
    expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual({ version: 1, names: ['Köln'] })
  },
)

test('with no good copy it starts empty, says so, and keeps both files', async () => {
  const { folder, path, reports, open } = await saved()
  for (const name of [path, `${path}.bak`]) writeFileSync(name, 'x')
  expect((await open()).value).toEqual({ names: [] })
  expect(reports).toMatchObject([{ key: 'storage.startedEmpty' }])
  expect(readdirSync(folder).filter((name) => name.includes('damaged'))).toHaveLength(2)
})

test('only its owner may read it, or its copy', async () => {
  const { path } = await saved()
  expect([path, `${path}.bak`].map((name) => statSync(name).mode & 0o777)).toEqual([0o600, 0o600])
})

test('a file from a newer version is refused untouched', async () => {
  const { path, open } = await saved()
  writeFileSync(path, '{"version":2,"people":[]}')
  await expect(open()).rejects.toThrow(/newer NowNext \(format 2/)
  expect(readFileSync(path, 'utf8')).toBe('{"version":2,"people":[]}')
})

test.for<[string, (text: string) => Buffer]>([
  ['a byte-order mark and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE with no mark', (text) => Buffer.from(text, 'utf16le').swap16()],
])('saved by an editor with %s, it reads the same', async ([, encode]) => {
  const { path, reports, open } = await saved()
  writeFileSync(path, encode(readFileSync(path, 'utf8')))
  expect([(await open()).value, reports]).toEqual([{ names: ['Köln'] }, []])
})

test('a write that fails says why, and a later one still works', async () => {
  const { folder, file, open } = await saved()
  rmSync(folder, { recursive: true })
  await expect(file.set({ names: ['lost'] })).rejects.toThrow(/Cannot write to .*state\.json/)
  mkdirSync(folder)
  await file.set({ names: ['kept'] })
  expect((await open()).value).toEqual({ names: ['kept'] })
})

test.for([['short'], ['x'.repeat(150)]])('a data folder has one engine at a time (%#)', async ([name]) => {
  const folder = join(scratchFolder(), name!)
  mkdirSync(folder)
  const release = await lockFolder(folder)
  await expect(lockFolder(folder)).rejects.toThrow(/Another NowNext is using/)
  await release()
  await (
    await lockFolder(folder)
  )()
})
