import { explain } from '@shared/messages'
import { t } from '../i18n'
import { say } from '../i18n/say'
import { Refusal } from './bridge'
import { ConnectionLost } from './socket-bridge'

/** A fault in a form that the interface finds itself. Its message is ready to show. */
export class InputError extends Error {}

export function errorText(error: unknown): string {
  if (error instanceof InputError) return error.message
  if (error instanceof ConnectionLost) return t('shell.connection.requestLost')
  return say(error instanceof Refusal ? error.detail : explain(error))
}
