import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { run } from '../simulator/support/picture'
import { runCli, startCli } from '../support/cli'
import { needTool } from '../support/needs'
import { scratchFolder } from '../support/scratch'

test('simulate prints addresses that ffprobe plays, and ends cleanly when interrupted', async (context) => {
  const ffprobe = needTool(context, 'ffprobe', 'ffmpeg')
  const folder = join(scratchFolder(), 'demo')
  const simulator = startCli(['simulate', '--data', folder])
  const [url, port] = await simulator.printed(/satip:\/\/127\.0\.0\.1:(\d+)\/\?freq=554\S+(?=\n)/)
  // The SDT comes once a second, and ffprobe may otherwise have seen enough before it.
  expect((await run(ffprobe, ['-fpsprobesize', '75', url])).stderr).toContain('Velvet Reel')

  const second = await runCli(['simulate', '--port', port])
  expect(second).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining(`port ${port}`) })

  simulator.child.kill('SIGINT')
  const { status, stdout } = await simulator.ended
  expect(status).toBe(0)
  expect(stdout).toMatch(/^(satip:\S+\n){3}$/)
  expect(existsSync(join(folder, 'epoch.json'))).toBe(true)
})
