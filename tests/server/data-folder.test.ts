import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { loadAccessToken } from '@main/server/access-token'
import { defaultFolders } from '@main/server/folders'
import { expect, test } from 'vitest'
import { scratchFolder } from '../support/scratch'

test("the token is made once for each data folder, for its owner's eyes only", async () => {
  const folder = scratchFolder()
  const token = await loadAccessToken(folder)
  expect(statSync(join(folder, 'access-token')).mode & 0o777).toBe(0o600)
  expect(await loadAccessToken(folder)).toBe(token)
  expect(await loadAccessToken(scratchFolder())).not.toBe(token)
})

test('a token that an editor has saved is kept and made private; a short one is replaced', async () => {
  const folder = scratchFolder()
  const path = join(folder, 'access-token')
  writeFileSync(path, `\ufeff${'k'.repeat(40)}\r\n`, { mode: 0o644 })
  expect(await loadAccessToken(folder)).toBe('k'.repeat(40))
  expect(statSync(path).mode & 0o777).toBe(0o600)
  writeFileSync(path, 'short')
  const token = await loadAccessToken(folder)
  expect(token).toHaveLength(32)
  expect(readFileSync(path, 'utf8')).toBe(`${token}\n`)
})

test.for([
  ['linux', {}, '/home/a', '/home/a/.local/share/nownext', '/home/a/Videos/NowNext'],
  ['linux', { XDG_DATA_HOME: '/x' }, '/home/a', '/x/nownext', '/home/a/Videos/NowNext'],
  ['linux', { NOWNEXT_DATA: '/d', NOWNEXT_RECORDINGS: '/r', XDG_DATA_HOME: '/x' }, '/home/a', '/d', '/r'],
  ['darwin', {}, '/Users/a', '/Users/a/Library/Application Support/NowNext', '/Users/a/Movies/NowNext'],
  ['win32', { LOCALAPPDATA: 'D:\\L' }, 'C:\\Users\\a', 'D:\\L\\NowNext', 'C:\\Users\\a\\Videos\\NowNext'],
] as const)('the folders on %s with %o', ([platform, env, home, data, recordings]) => {
  expect(defaultFolders(platform, env, home)).toEqual({ data, recordings })
})
