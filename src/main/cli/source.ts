import { formatMessage, type Message } from '@shared/messages'
import { isWebAddress } from '../sources/address'
import { fileCapture, pipeCapture, type Capture } from '../sources/file/capture'
import { httpCapture } from '../sources/http/http-capture'

export const SOURCE_HELP =
  'a capture file, - for standard input, satip://host/?freq=…, hdhomerun://host/ch<Hz>, or an http, udp or rtp address'

export function captureNamed(source: string): Capture {
  if (isWebAddress(source)) return httpCapture(source)
  return source === '-' ? pipeCapture('Standard input', process.stdin) : fileCapture(source)
}

export function tell(message: Message | null): void {
  if (message) console.error(formatMessage(message))
}
