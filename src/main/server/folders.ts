import { homedir } from 'node:os'
import { posix, win32 } from 'node:path'

export interface Folders {
  data: string
  recordings: string
}

/** Where this user's NowNext keeps things. The desktop app and `nownext serve` agree, so either can take over. */
export function defaultFolders(platform = process.platform, env = process.env, home = homedir()): Folders {
  const path = platform === 'win32' ? win32 : posix
  const data = (): string => {
    if (platform === 'darwin') return path.join(home, 'Library/Application Support/NowNext')
    if (platform === 'win32') return path.join(env.LOCALAPPDATA || path.join(home, 'AppData/Local'), 'NowNext')
    return path.join(env.XDG_DATA_HOME || path.join(home, '.local/share'), 'nownext')
  }
  const recordings = path.join(home, platform === 'darwin' ? 'Movies' : 'Videos', 'NowNext')
  return {
    data: path.resolve(env.NOWNEXT_DATA || data()),
    recordings: path.resolve(env.NOWNEXT_RECORDINGS || recordings),
  }
}
