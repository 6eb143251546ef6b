import { message, UserError, type Message, type MessageKey } from '@shared/messages'

const CAUSES: Record<string, MessageKey> = {
  ENOENT: 'file.missing',
  EACCES: 'file.denied',
  EPERM: 'file.denied',
  EROFS: 'file.readOnly',
  ENOSPC: 'file.diskFull',
  EDQUOT: 'file.diskFull',
  EFBIG: 'file.tooLarge',
  EISDIR: 'file.isFolder',
  ENOTDIR: 'file.notFolder',
  EEXIST: 'file.exists',
  ENAMETOOLONG: 'file.nameTooLong',
  EIO: 'file.diskGone',
  ENODEV: 'file.diskGone',
  ESTALE: 'file.diskGone',
}

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error ? (error as NodeJS.ErrnoException).code : undefined
}

function cause(error: unknown): Message | string {
  const key = CAUSES[errorCode(error) ?? '']
  if (key) return message(key)
  return error instanceof Error ? error.message : String(error)
}

export function readError(path: string, error: unknown): UserError {
  return error instanceof UserError ? error : new UserError('file.cannotRead', { path, cause: cause(error) })
}

export function writeError(path: string, error: unknown): UserError {
  return error instanceof UserError ? error : new UserError('file.cannotWrite', { path, cause: cause(error) })
}
