import { formatMessage, type Message } from '@shared/messages'
import { fileCapture, pipeCapture, type Capture } from '../sources/file/capture'

export const SOURCE_HELP = 'a capture file, - for standard input, or an address such as satip://host/?freq=…'

export function captureNamed(source: string): Capture {
  return source === '-' ? pipeCapture('Standard input', process.stdin) : fileCapture(source)
}

export function tell(message: Message | null): void {
  if (message) console.error(formatMessage(message))
}
