import { mkdir, rm } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import writeFileAtomic from 'write-file-atomic'

/** Desktop Entry Specification §7: quoted as an argument, then escaped as a string (§4). */
function quoteArgument(argument: string): string {
  const quoted = `"${argument.replace(/["`$\\]/g, '\\$&').replaceAll('%', '%%')}"`
  return quoted.replaceAll('\\', '\\\\').replaceAll('\n', '\\n').replaceAll('\r', '\\r')
}

/** Writes the XDG autostart entry that runs this command at login; null removes it. */
export async function setAutostart(configFolder: string, command: string[] | null): Promise<void> {
  const path = join(configFolder, 'autostart', 'nownext.desktop')
  if (command === null) return rm(path, { force: true })
  const lines = ['[Desktop Entry]', 'Type=Application', 'Name=NowNext', `Exec=${command.map(quoteArgument).join(' ')}`]
  await mkdir(dirname(path), { recursive: true })
  await writeFileAtomic(path, `${lines.join('\n')}\n`)
}
