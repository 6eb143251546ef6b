import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Engine } from '../engine/host'

/** The transport stream among a start's arguments. A Linux desktop may give it as a file: address. */
export function fileAmong(args: string[], workingFolder: string): string | null {
  const given = args.slice(1).findLast((arg) => !arg.startsWith('-') && /\.(m2|m)?ts$/i.test(arg))
  if (given === undefined) return null
  return given.startsWith('file:') ? fileURLToPath(given) : resolve(workingFolder, given)
}

export async function openAsCapture(engine: Engine, path: string | null): Promise<void> {
  if (path === null) return
  engine.warn('openedFile', null)
  const reply = await engine.call('capture.open', { path })
  if (!reply.ok) engine.warn('openedFile', reply.error)
}
