import { fstatSync, writeSync } from 'node:fs'
import { explain, formatMessage, type Message } from '@shared/messages'
import { writeError } from '../storage/file-error'

const [STDOUT, STDERR] = [1, 2]
/** A pipe that is not full takes so much without waiting for its reader. */
const SHORT_TEXT = 4096

/** Those whose stream may hold text back, which nothing must overtake. */
const streamed = new Set<number>()

export function standardOutput(): NodeJS.WriteStream {
  if (streamed.has(STDOUT)) return process.stdout
  streamed.add(STDOUT)
  // A reader such as `head` may leave before the end, which is no failure.
  return process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code === 'EPIPE') process.exit()
    printFailure(writeError('standard output', error))
    process.exit(1)
  })
}

/** Windows' console does not read UTF-8, and no signal is heard while a write waits for a reader. */
function takesAtOnce(descriptor: number, size: number): boolean {
  if (process.platform === 'win32' || streamed.has(descriptor)) return false
  if (size <= SHORT_TEXT) return true
  const facts = fstatSync(descriptor)
  return !facts.isFIFO() && !facts.isSocket()
}

/** Node's streams take 10 ms to load, so they get only what this leaves unwritten. */
function writeAtOnce(descriptor: number, text: string): Buffer {
  let rest = Buffer.from(text)
  try {
    while (rest.length > 0 && takesAtOnce(descriptor, rest.length)) rest = rest.subarray(writeSync(descriptor, rest))
  } catch {
    // The stream waits, or meets the same error and reports it.
  }
  return rest
}

export function printLine(line: string): void {
  const rest = writeAtOnce(STDOUT, `${line}\n`)
  if (rest.length > 0) standardOutput().write(rest)
}

function standardError(): NodeJS.WriteStream {
  // A command goes on when nobody reads its remarks.
  if (!streamed.has(STDERR)) process.stderr.on('error', () => undefined)
  streamed.add(STDERR)
  return process.stderr
}

/** It never waits for a full pipe, which would cost a tuner's packets. */
export function tell(message: Message | null): void {
  if (message) standardError().write(`${formatMessage(message)}\n`)
}

/** Like `tell`, but quicker, for when nothing is being received any more. */
export function tellAtEnd(message: Message | null, prefix = ''): void {
  if (!message) return
  const rest = writeAtOnce(STDERR, `${prefix}${formatMessage(message)}\n`)
  if (rest.length > 0) standardError().write(rest)
}

export function printFailure(error: unknown): void {
  tellAtEnd(explain(error), 'nownext: ')
}
