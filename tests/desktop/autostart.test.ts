import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setAutostart } from '@main/desktop/autostart'
import { expect, test, vi } from 'vitest'
import { needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'

test('GLib starts the entry with its arguments unchanged, and it can be removed', async (context) => {
  const gio = needTool(context, 'gio', 'libglib2.0-bin')
  const config = scratchFolder()
  const program = join(config, 'Now Next')
  writeFileSync(program, `#!/bin/sh\nprintf '%s\\0' "$@" > "$0.args"`, { mode: 0o755 })
  const args = ['--data=/a b/100% "TV" $HOME `id` \\n', "it's\nExec=other", 'é;%f']
  await setAutostart(config, [program, ...args])

  const entry = join(config, 'autostart', 'nownext.desktop')
  execFileSync(gio, ['launch', entry], { stdio: 'ignore', env: { ...process.env, LC_ALL: 'C.UTF-8' } })
  await vi.waitFor(() => expect(readFileSync(`${program}.args`, 'utf8').split('\0')).toEqual([...args, '']), 30_000)

  await setAutostart(config, null)
  expect(existsSync(entry)).toBe(false)
})
