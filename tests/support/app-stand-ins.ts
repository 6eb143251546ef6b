import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { scratchFolder } from './scratch'

/** Programs to put on PATH in place of those that set the wake alarm. They only write down how they were called. */
export function wakeStandIns() {
  const folder = scratchFolder()
  const log = join(folder, 'calls')
  const complaint = join(folder, 'complaint')
  const script = [
    '#!/bin/sh',
    `echo "\${0##*/} $*" >> '${log}'`,
    `if [ -e '${complaint}' ]; then read -r words < '${complaint}'; echo "$words" >&2; exit 1; fi`,
  ].join('\n')
  for (const name of ['rtcwake', 'pmset', 'schtasks', 'sudo'])
    writeFileSync(join(folder, name), script, { mode: 0o755 })
  return {
    folder,
    calls: () => (existsSync(log) ? readFileSync(log, 'utf8').trimEnd().split('\n') : []),
    failWith: (words: string) => writeFileSync(complaint, `${words}\n`),
  }
}
