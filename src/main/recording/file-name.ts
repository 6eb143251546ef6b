import { dirname, join } from 'node:path'
import { FILE_NAME_FIELDS } from '@shared/file-name-template'
import { UserError } from '@shared/messages'
import type { Instant } from '@shared/time'
import { exists, makeFolder } from '../storage/folders'
import { numberedPath } from '../storage/numbered-path'
import { createFile, type OpenedFile } from './recording-file'
import { sidecarPath } from './sidecar'

/** Of the 255 bytes that a name may have, this leaves room for a number, the extensions and a temporary suffix. */
const LONGEST_NAME = 180
/** Some system forbids each of these, and the recordings folder may be shared with it. */
const FORBIDDEN = /[<>:"/\\|?*\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069]/gu
const WINDOWS_DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i
const PLACEHOLDER = /\{([^{}]*)\}/g

export interface NameFacts {
  title: string
  summary: string
  channel: string
  start: Instant
}

type Field = (typeof FILE_NAME_FIELDS)[number]

export function checkTemplate(template: string): void {
  for (const [, name = ''] of template.matchAll(PLACEHOLDER)) {
    if (FILE_NAME_FIELDS.includes(name.toLowerCase() as Field)) continue
    throw new UserError('recording.unknownField', { name, known: FILE_NAME_FIELDS.join(', ') })
  }
}

function shorten(text: string, bytes: number): string {
  // The encoder stops before a character that does not fit whole.
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(bytes)).read)
}

export function safeName(text: string): string {
  const plain = text.normalize().replace(FORBIDDEN, ' ').replace(/\s+/g, ' ')
  // A leading dot hides a file or climbs a folder, and Windows drops trailing dots and spaces.
  const name = shorten(plain.replace(/^[-. ]+/, ''), LONGEST_NAME).replace(/[. ]+$/, '')
  return WINDOWS_DEVICE.test(name) ? `_${name}` : name
}

/** The folders and the name, without extension. Only the template's own slashes make folders. */
export function nameRecording(template: string, facts: NameFacts): string[] {
  const start = new Date(facts.start)
  const pad = (value: number): string => String(value).padStart(2, '0')
  const fields: Record<Field, string> = {
    title: shorten(facts.title || facts.channel, 100),
    summary: shorten(facts.summary, 60),
    channel: facts.channel,
    year: String(start.getFullYear()),
    date: `${start.getFullYear()}-${pad(start.getMonth() + 1)}-${pad(start.getDate())}`,
    time: `${pad(start.getHours())}.${pad(start.getMinutes())}`,
  }
  const fill = (part: string): string =>
    part.replace(PLACEHOLDER, (_, name: string) => fields[name.toLowerCase() as Field] ?? '')
  const parts = template.split(/[/\\]/).map((part) => safeName(fill(part)))
  return [...parts.slice(0, -1).filter(Boolean), parts.at(-1) || fields.date]
}

/** Makes a new file under the folder, numbered if its name or its sidecar's is taken. */
export async function createNumberedFile(folder: string, name: string[]): Promise<OpenedFile> {
  const stem = join(folder, ...name)
  await makeFolder(dirname(stem))
  for (let number = 1; ; number++) {
    const path = numberedPath(`${stem}.ts`, number)
    if (await exists(sidecarPath(path))) continue
    try {
      return await createFile(path)
    } catch (error) {
      if (!(await exists(path))) throw error
    }
  }
}
