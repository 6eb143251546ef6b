import { readElements, type XmlElement } from '@main/guide/xmltv/elements'
import { readProgramme } from '@main/guide/xmltv/programme'
import { xmltvText } from '@main/guide/xmltv/text'
import { parseXmltvTime } from '@main/guide/xmltv/times'
import { formatMessage } from '@shared/messages'
import { allowUserError, checkBookable } from '../checks'

const CHUNK_SIZE = 1024

async function* chunksOf(input: Buffer): AsyncIterable<Uint8Array> {
  for (let at = 0; at < input.length; at += CHUNK_SIZE) yield input.subarray(at, at + CHUNK_SIZE)
}

function onElement(element: XmlElement): void {
  const start = parseXmltvTime(element.attributes.start ?? '')
  if (start !== null) checkBookable(readProgramme(element, start, ['de', 'en']))
}

export async function fuzz(input: Buffer): Promise<void> {
  const text = xmltvText(chunksOf(input), 'guide', formatMessage)
  await readElements(text, 'guide', onElement, formatMessage).catch(allowUserError)
}
