import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { openFileExternally, streamExternally } from '@main/media/player/external-player'
import { expect, it, vi } from 'vitest'
import { needCapture } from '../support/needs'
import { scratchFolder } from '../support/scratch'
import { openFile } from './helpers'

/** A stand-in that notes its input and then its arguments, one a line. */
function standIn(name: string) {
  const program = join(scratchFolder(), name)
  writeFileSync(program, '#!/bin/sh\ncat > "$0.input"\nprintf "%s\\n" "$@" > "$0.part"\nmv "$0.part" "$0.args"\n', {
    mode: 0o755,
  })
  const args = () => vi.waitFor(() => readFileSync(`${program}.args`, 'utf8').trimEnd().split('\n'), 30_000)
  return { program, args, input: () => readFileSync(`${program}.input`) }
}

it.skipIf(process.platform === 'win32')(
  'passes a file name as it is, with the position in each player’s way',
  async () => {
    const path = '/films/$(echo no) "a; b".ts'
    const [mpv, vlc] = [standIn('mpv'), standIn('VLC')]
    for (const { program } of [mpv, vlc]) await openFileExternally(program, path, 61.7)
    expect(await mpv.args()).toEqual(['--force-window=yes', '--start=+61', path])
    expect(await vlc.args()).toEqual(['--start-time=61', path])
    await expect(openFileExternally(`${mpv.program}-gone`, path, 0)).rejects.toThrow('could not be started')
  },
)

it.skipIf(process.platform === 'win32')('pipes one service of a multiplex', async (context) => {
  const { showing } = await openFile(needCapture(context, 'streams/astra-two-services.ts'), { serviceId: 8810 })
  const vlc = standIn('vlc')
  await (
    await streamExternally(vlc.program, showing.tape, 0, new AbortController().signal)
  ).ended
  expect((await vlc.args()).at(-1)).toBe('-')
  const input = vlc.input()
  const pids = new Set(
    Array.from({ length: input.length / 188 }, (_, index) => input.readUInt16BE(index * 188 + 1) & 0x1fff),
  )
  expect([0, 0x3f2, 0x3fd, 0xd2].map((pid) => pids.has(pid))).toEqual([true, true, true, false])
})
