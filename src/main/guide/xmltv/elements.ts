import { message, UserError, type Message } from '@shared/messages'
import sax from 'sax'

/** XMLTV nests four deep. */
const DEEPEST = 32
/** Characters in one channel or programme. */
const LARGEST_ELEMENT = 1_000_000
const MOST_FAULTS = 10_000

export interface XmlElement {
  name: string
  attributes: Record<string, string>
  text: string
  children: XmlElement[]
  line: number
}

/**
 * Calls back with each child of `<tv>` as it closes, so the document is never held. Only XML's five entities and
 * character references are read; one that the file declares stays as it is written.
 */
export async function readElements(
  text: AsyncIterable<string>,
  name: string,
  onElement: (element: XmlElement) => void,
  note: (note: Message) => void,
): Promise<void> {
  const parser = sax.parser(true, { strictEntities: true } as sax.SAXOptions)
  const open: XmlElement[] = []
  let seenRoot = false
  let elementStart = 0
  let inStartTag = false
  let faults = 0
  const line = (): number => parser.line + 1

  parser.onopentagstart = () => {
    inStartTag = true
    if (open.length <= 1) elementStart = parser.position
  }
  parser.onopentag = (tag) => {
    inStartTag = false
    const attributes = Object.fromEntries(
      Object.entries(tag.attributes as Record<string, string>).map(([key, value]) => [key.toLowerCase(), value]),
    )
    const element = { name: tag.name.toLowerCase(), attributes, text: '', children: [], line: line() }
    if (open.length === 0 && element.name !== 'tv') throw new UserError('xmltv.notXmltv', { name })
    if (open.length >= DEEPEST) throw new UserError('xmltv.tooDeep', { name, line: line(), limit: DEEPEST })
    if (open.length > 1) open.at(-1)!.children.push(element)
    seenRoot = true
    open.push(element)
  }
  parser.ontext = parser.oncdata = (characters) => {
    if (open.length > 1) open.at(-1)!.text += characters
  }
  parser.onclosetag = () => {
    const element = open.pop()
    if (element && open.length === 1) onElement(element)
  }
  parser.onerror = (error) => {
    if (!seenRoot) throw new UserError('xmltv.notXmltv', { name })
    const fault = message('xmltv.fault', { name, line: line(), cause: error.message.split('\n')[0]! })
    if (++faults > MOST_FAULTS) throw new UserError(fault.key, fault.params)
    note(fault)
    parser.resume()
  }

  for await (const characters of text) {
    parser.write(characters)
    if ((open.length > 1 || inStartTag) && parser.position - elementStart > LARGEST_ELEMENT) {
      throw new UserError('xmltv.hugeElement', { name, line: open[1]?.line ?? line(), limit: LARGEST_ELEMENT })
    }
  }
  if (!seenRoot) throw new UserError('xmltv.notXmltv', { name })
  if (open.length > 0) throw new UserError('xmltv.cutShort', { name, line: line() })
}
