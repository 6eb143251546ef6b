import { hex } from '@shared/data'
import { message, type Message, type MessageKey } from '@shared/messages'
import { t } from '../i18n'
import { formatBytes } from '../i18n/numbers'
import { say } from '../i18n/say'

export function onPid(what: MessageKey, pid: number): string {
  return t('data.onPid', { what: say(message(what)), pid: hex(pid, 4) })
}

export function joinFacts(...facts: (Message | string)[]): string {
  return facts
    .map((fact) => (typeof fact === 'string' ? fact : say(fact)))
    .filter(Boolean)
    .join(' · ')
}

/** Many files of a carousel would round to no kilobytes at all. */
export function formatSize(bytes: number): string {
  return bytes < 1000 ? t('data.bytes', { count: bytes }) : formatBytes(bytes)
}
