import { createHash, randomBytes, timingSafeEqual } from 'node:crypto'
import { chmod, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { UserError } from '@shared/messages'
import writeFileAtomic from 'write-file-atomic'

const OWNER_ONLY = 0o600
const TOKEN = /^[\w-]{32,256}$/

/** The token stays the same across restarts, so that bookmarks and open tabs go on working. */
export async function loadAccessToken(dataFolder: string): Promise<string> {
  const path = join(dataFolder, 'access-token')
  try {
    const kept = (await readFile(path, 'utf8').catch(() => '')).trim()
    if (TOKEN.test(kept)) {
      await chmod(path, OWNER_ONLY)
      return kept
    }
    const token = randomBytes(24).toString('base64url')
    await writeFileAtomic(path, `${token}\n`, { mode: OWNER_ONLY })
    return token
  } catch (error) {
    throw new UserError('serve.tokenUnusable', { path, cause: (error as NodeJS.ErrnoException).code ?? String(error) })
  }
}

export function isSameToken(offered: string, token: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest()
  return timingSafeEqual(digest(offered), digest(token))
}
