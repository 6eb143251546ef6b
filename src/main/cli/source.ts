import { createReadStream, statSync } from 'node:fs'
import { blockingCapture } from '../sources/file/blocking-capture'
import { pipeCapture, type Capture } from '../sources/file/capture'

export const SOURCE_HELP =
  'a capture file, - for standard input, satip://host/?freq=…, hdhomerun://host/ch<Hz>, or an http, udp or rtp address'

function isWebAddress(text: string): boolean {
  return /^https?:\/\//i.test(text)
}

/** Whether a command's SOURCE is tuned to. Anything else, a web address included, is read as a capture. */
export function isAddress(text: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(text) && !isWebAddress(text)
}

/** A named pipe or a device gives its bytes once. What is wrong with any other path is told when it is read. */
function isPipe(path: string): boolean {
  // Asking Windows about a pipe would use up its connection.
  if (/^\\\\[.?]\\pipe\\/i.test(path)) return true
  try {
    const facts = statSync(path)
    return facts.isFIFO() || facts.isCharacterDevice()
  } catch {
    return false
  }
}

export async function captureNamed(source: string): Promise<Capture> {
  if (isWebAddress(source)) return (await import('../sources/http/http-capture')).httpCapture(source)
  if (source === '-') return pipeCapture('Standard input', process.stdin)
  return isPipe(source) ? pipeCapture(source, createReadStream(source)) : blockingCapture(source)
}
