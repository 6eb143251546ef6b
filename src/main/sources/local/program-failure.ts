import { UserError, type MessageKey } from '@shared/messages'
import type { Tuning } from '@shared/tuning'
import { describeTuning } from '../describe-tuning'
import type { ProgramEnd } from './program'

/** The C library's words for errors, and those of dvbv5-zap, recpt1 and recisdb. The first that matches counts. */
const CAUSES: [RegExp, MessageKey][] = [
  [/permission denied|operation not permitted|access is denied/i, 'source.noPermission'],
  [/\bbusy\b|\bin use\b|cannot open tuner device/i, 'source.busy'],
  [/no such device|no such file|couldn't find .*device|device .*not found/i, 'source.deviceMissing'],
  [/no (lock|signal)|(doesn't|does not|failed to|cannot) (lock|tune)|tuning failed/i, 'source.noLock'],
]

/** Says why a tuner's program ended. Its status tells little: dvbv5-zap gives 0 after a failure too. */
export function programFailure(source: string, program: string, tuning: Tuning, end: ProgramEnd): UserError {
  const { status, lines } = end
  for (const [pattern, key] of CAUSES) {
    const answer = lines.findLast((line) => pattern.test(line))
    if (answer) return new UserError(key, { source, server: source, multiplex: describeTuning(tuning), answer })
  }
  const cause = lines.at(-1)
  if (cause === undefined) return new UserError('source.programEnded', { program, status })
  return new UserError('source.programFailed', { program, status, cause })
}
