import { message, type Message } from '@shared/messages'
import type { Instant } from '@shared/time'
import type { XmltvChannel } from '@shared/xmltv'
import { nameOf, xmltvBytes } from './bytes'
import { readElements, type XmlElement } from './elements'
import { childrenNamed, readProgramme, textOf, type Programme } from './programme'
import { xmltvText } from './text'
import { parseXmltvTime } from './times'

const MOST_NOTES = 5

export interface XmltvReader {
  abort: AbortSignal
  /** The user's, best first. */
  languages: readonly string[]
  /** Also called for a channel that only its programmes name. */
  onChannel(channel: XmltvChannel): void
  /** Asked before any work is spent on a programme. */
  wants(channelId: string, start: Instant): boolean
  onProgramme(channelId: string, programme: Programme): void
}

/** Streams an XMLTV file or address. Returns the first few faults that were passed over. */
export async function readXmltv(location: string, reader: XmltvReader): Promise<Message[]> {
  const name = nameOf(location)
  const notes: Message[] = []
  const seen = new Set<string>()
  let faults = 0
  const note = (fault: Message): void => void (++faults <= MOST_NOTES && notes.push(fault))

  const onElement = (element: XmlElement): void => {
    const { attributes, line } = element
    const id = textOf({ ...element, text: attributes.channel ?? attributes.id ?? '' })
    if (element.name === 'channel' || (element.name === 'programme' && !seen.has(id))) {
      seen.add(id)
      reader.onChannel({ id, names: childrenNamed(element, 'display-name').map(textOf).filter(Boolean) })
    }
    if (element.name !== 'programme') return
    const start = parseXmltvTime(attributes.start ?? '')
    if (start === null) note(message('xmltv.badTime', { name, line, value: (attributes.start ?? '').slice(0, 40) }))
    else if (reader.wants(id, start)) reader.onProgramme(id, readProgramme(element, start, reader.languages))
  }

  await readElements(xmltvText(xmltvBytes(location, reader.abort), name, note), name, onElement, note)
  return faults > MOST_NOTES ? [...notes, message('xmltv.moreFaults', { count: faults - MOST_NOTES })] : notes
}
