/**
 * Compares decoded tables with TSDuck's XML, field by field. Every attribute and element of the XML must be found in
 * our tables with the same value, and every list and run of bytes of ours must be found in the XML. Names match
 * whatever their case and underscores; a dialect says the rest.
 */
import { readFileSync } from 'node:fs'
import { Multiplex, type DecodingOptions } from '@main/si/multiplex'
import type { Table } from '@main/si/tables'
import { fileCapture } from '@main/sources/file/capture'
import { playCapture } from '@main/sources/file/play-capture'
import { XMLParser } from 'fast-xml-parser'

type Fields = Record<string, unknown>

export interface Dialect {
  /** Our `kind` for a table's or descriptor's element, where it is not the name without `_descriptor`. */
  kinds: Record<string, string>
  /** Our names for an attribute or element. The first that the object has is used. */
  names: Record<string, string[]>
  /** Our values for the words that TSDuck prints, by attribute or `element.attribute`. */
  words: Record<string, Record<string, unknown>>
  /** By element: fields to lay over our object, where TSDuck arranges or scales it otherwise. */
  views: Record<string, (ours: never, table: never) => Fields>
  /** Tables and descriptors that the standards at hand do not define. Ours must be `unknown`. */
  undefinedHere: string[]
  /** Attributes and elements that tell of TSDuck's run and not of the stream. */
  ignored: string[]
  /** TSDuck prints times as they are broadcast: this many milliseconds ahead of UTC. */
  timeOffset?: number
}

export interface Comparison {
  differences: string[]
  /** How many values were compared, so that a test can show that it looked at something. */
  values: number
}

interface Element {
  name: string
  attributes: Record<string, string>
  children: Element[]
  text: string
}

function toElement({ ':@': attributes = {}, ...node }: Fields): Element {
  const [name, content] = Object.entries(node)[0] as [string, Fields[]]
  return {
    name,
    attributes: attributes as Element['attributes'],
    children: content.filter((child) => !('#text' in child)).map(toElement),
    text: content.map((child) => child['#text'] ?? '').join(''),
  }
}

function readXml(path: string): Element[] {
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    ignoreDeclaration: true,
    parseTagValue: false,
    trimValues: false,
    htmlEntities: true,
    processEntities: { enabled: true, maxTotalExpansions: Infinity },
  })
  const nodes: Fields[] = parser.parse(readFileSync(path, 'utf8'))
  return toElement(nodes.find((node) => 'tsduck' in node)!).children
}

/** Every new section of a capture, in the order of arrival. `pids` are read as well as the usual ones. */
export async function readCaptureTables(path: string, options: DecodingOptions = {}, pids: number[] = []) {
  const multiplex = new Multiplex(options)
  const tables: Table[] = []
  multiplex.contextChanged.on(() => (tables.length = 0))
  multiplex.tables.on((table) => tables.push(table))
  for (const pid of pids) multiplex.watchTables(pid)
  await playCapture(fileCapture(path), multiplex)
  return tables
}

/** TSDuck shows whole tables, so the lists of one version's sections are put end to end. */
function joinSections(tables: Table[]): Fields[] {
  const groups: Table[][] = []
  const open = new Map<string, Table[]>()
  for (const table of tables) {
    const { tableId, extension, version, sectionNumber } = table.section
    const { transportStreamId, originalNetworkId } = table as Fields & Table
    const key = [tableId, extension, version, transportStreamId, originalNetworkId].join()
    if (!open.has(key) || open.get(key)![sectionNumber]) groups.push(open.set(key, []).get(key)!)
    open.get(key)![sectionNumber] = table
  }
  return groups.map((group) => {
    const sections = group.filter(Boolean) as (Table & Fields)[]
    const { version, current } = sections[0]!.section
    const lists = Object.keys(sections[0]!).filter((key) => Array.isArray(sections[0]![key]))
    const joined = Object.fromEntries(lists.map((key) => [key, sections.flatMap((section) => section[key])]))
    return { version, current, ...sections[0], ...joined }
  })
}

const plain = (name: string) => name.replace(/[_-]/g, '').toLowerCase()
const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex')
const squeeze = (text: string) => text.replace(/\s+/g, ' ').trim()
const isDescriptor = ({ name }: Element) => name.includes('_descriptor')

class Comparer implements Comparison {
  differences: string[] = []
  values = 0

  constructor(
    private readonly dialect: Dialect,
    private readonly table?: Fields,
  ) {}

  kindOf({ name }: Element) {
    return plain(this.dialect.kinds[name] ?? name.replace(/^DVB_|_descriptor$/g, ''))
  }

  /** Whether the attributes alone agree. It pairs tables, and the entries that TSDuck sorts. */
  resembles(element: Element, ours: Fields, attributes = Infinity) {
    const trial = new Comparer(this.dialect, this.table ?? ours)
    const some = Object.fromEntries(Object.entries(element.attributes).slice(0, attributes))
    trial.compareAttributes('', { ...element, attributes: some }, trial.view(element, ours))
    return trial.differences.length === 0
  }

  compare(path: string, element: Element, original: unknown) {
    if (typeof original !== 'object' || original instanceof Uint8Array) {
      const [attribute, value] = Object.entries(element.attributes).at(-1) ?? [element.name, squeeze(element.text)]
      const ours = typeof original === 'string' && attribute === element.name ? squeeze(original) : original
      return this.compareValue(path, element.name, attribute, value, ours)
    }
    const ours = this.view(element, original as Fields)
    const used = this.compareAttributes(path, element, ours)
    const children = element.children.filter(({ name }) => !this.dialect.ignored.includes(name))
    for (const name of new Set(children.map((child) => (isDescriptor(child) ? 'descriptors' : child.name)))) {
      const key = this.keyFor(name, ours)
      const elements = children.filter((child) => (isDescriptor(child) ? 'descriptors' : child.name) === name)
      if (key === undefined) this.differences.push(`${path}/${name}: we have no such field`)
      else this.compareList(`${path}/${name}`, elements, [ours[key]].flat(), original === this.table)
      used.add(key)
    }
    const [bytesKey] = Object.keys(ours).filter((key) => ours[key] instanceof Uint8Array && !used.has(key))
    if (element.text.trim()) {
      this.compareValue(path, element.name, 'bytes', element.text, ours[bytesKey ?? ''])
      used.add(bytesKey)
    }
    for (const [key, value] of Object.entries(ours)) {
      const isList = Array.isArray(value) || value instanceof Uint8Array
      if (isList && value.length > 0 && !used.has(key)) this.differences.push(`${path}: TSDuck has no ${key}`)
    }
  }

  private view(element: Element, ours: Fields): Fields {
    return { ...ours, ...this.dialect.views[element.name]?.(ours as never, this.table as never) }
  }

  private keyFor(name: string, ours: Fields) {
    const candidates = [name, `${name}s`, ...(this.dialect.names[name] ?? []), name.replace(/_flag$/, '')].map(plain)
    const keys = Object.keys(ours).filter((key) => ours[key] !== undefined && key !== 'kind')
    return candidates.map((candidate) => keys.find((key) => plain(key) === candidate)).find(Boolean)
  }

  private compareAttributes(path: string, element: Element, ours: Fields) {
    const used = new Set<string | undefined>()
    for (const [name, value] of Object.entries(element.attributes)) {
      if (this.dialect.ignored.includes(name)) continue
      const key = this.keyFor(name, ours)
      this.compareValue(`${path}@${name}`, element.name, name, value, ours[key ?? ''])
      used.add(key)
    }
    return used
  }

  private compareList(path: string, elements: Element[], list: unknown[], sorted: boolean) {
    if (elements.length !== list.length) {
      return void this.differences.push(`${path}: TSDuck has ${elements.length}, and we have ${list.length}`)
    }
    const left = [...list] as Fields[]
    for (const [index, element] of elements.entries()) {
      const found = sorted && !isDescriptor(element) ? left.findIndex((ours) => this.resembles(element, ours, 1)) : 0
      const [ours] = left.splice(Math.max(found, 0), 1)
      if (isDescriptor(element)) this.compareDescriptor(`${path}[${index}]${element.name}`, element, ours!)
      else this.compare(`${path}[${index}]`, element, ours)
    }
  }

  private compareDescriptor(path: string, element: Element, ours: Fields) {
    const isDefined = !this.dialect.undefinedHere.includes(element.name)
    const kind = isDefined ? this.kindOf(element) : 'unknown'
    if (plain(ours.kind as string) !== kind || ours.malformed) this.differences.push(`${path}: we have ${ours.kind}`)
    else if (isDefined) this.compare(path, element, ours)
  }

  private compareValue(path: string, element: string, name: string, printed: string, ours: unknown) {
    this.values++
    const words = this.dialect.words[`${element}.${name}`] ?? this.dialect.words[name] ?? {}
    const agrees = Object.hasOwn(words, printed) ? words[printed] === ours : this.isPrintedAs(ours, printed)
    const shown = ours instanceof Uint8Array ? hex(ours) : JSON.stringify(ours)
    if (!agrees) this.differences.push(`${path}: TSDuck has "${printed}", and we have ${shown}`)
  }

  private isPrintedAs(ours: unknown, printed: string) {
    if (ours instanceof Uint8Array) return hex(ours) === printed.replace(/\s/g, '').toLowerCase()
    if (typeof ours !== 'number') return ours !== undefined && String(ours) === printed
    if (/^\d+-\d+-\d+ /.test(printed)) {
      return Date.parse(`${printed.replace(' ', 'T')}Z`) - (this.dialect.timeOffset ?? 0) === ours
    }
    if (printed.includes(':')) return printed.split(':').reduce((sum, part) => sum * 60 + Number(part), 0) === ours
    const number = Number(printed.replaceAll(',', '') || NaN)
    // Floating-point fields have 24 bits, and are printed with six decimals.
    return /[.]/.test(printed) ? Math.abs(number - ours) <= Math.max(Math.abs(number) * 2e-7, 5e-7) : number === ours
  }
}

/** Tables of ours that TSDuck lacks are passed over, since it leaves out those with a section missing. */
export function compareWithTsduck(tables: Table[], xmlPath: string, dialect: Dialect): Comparison {
  const result = new Comparer(dialect)
  const ours = joinSections(tables)
  const paired = new Set<Fields>()
  for (const [index, element] of readXml(xmlPath).entries()) {
    if (dialect.undefinedHere.includes(element.name)) continue
    const kind = result.kindOf(element)
    const isAlike = (table: Fields) => plain(table.kind as string) === kind && result.resembles(element, table)
    const table = ours.find((one) => !paired.has(one) && isAlike(one)) ?? ours.find(isAlike)
    if (!table) {
      result.differences.push(`no table like ${element.name} ${JSON.stringify(element.attributes)}`)
      continue
    }
    const comparer = new Comparer(dialect, table)
    comparer.compare(`${element.name}[${index}]`, element, table)
    paired.add(table)
    result.values += comparer.values
    result.differences.push(...comparer.differences)
  }
  return { differences: result.differences, values: result.values }
}

/** A dialect that adds to another. */
export function extendDialect(base: Dialect, more: Partial<Dialect>): Dialect {
  const names = { ...base.names }
  for (const [name, ours] of Object.entries(more.names ?? {})) names[name] = [...ours, ...(names[name] ?? [])]
  return {
    kinds: { ...base.kinds, ...more.kinds },
    names,
    words: { ...base.words, ...more.words },
    views: { ...base.views, ...more.views },
    undefinedHere: [...base.undefinedHere, ...(more.undefinedHere ?? [])],
    ignored: [...base.ignored, ...(more.ignored ?? [])],
    timeOffset: more.timeOffset ?? base.timeOffset,
  }
}
